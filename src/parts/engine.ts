export * from '../vitest/worker/failure/index.js';
