export { sourceLineFinder } from '../vitest/source-lines/index.js';
