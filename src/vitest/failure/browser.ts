// The build bundles this entry with its dependencies. They are CommonJS, which a browser cannot
// import, and Vite does not convert what a file inside node_modules imports.
export * from './index.js';
