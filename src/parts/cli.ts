export { runCommand } from '../cli/commands.js';
export { isEngineTuned } from '../cli/tune-engine.js';
