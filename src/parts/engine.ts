export * from '../vitest/failure/index.js';
