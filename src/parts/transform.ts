export { noteOperands } from '../vitest/plugin/operands/transform.js';
