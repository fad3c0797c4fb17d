export { judgeAge, judgeLeastAge } from '../age/assert/verdicts.js';
