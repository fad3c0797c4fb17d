export { liveVariables } from '../vars/live/lexicals-of.js';
export { testLocals } from '../vars/live/test-locals.js';
export { showlexOf } from '../vars/showlex/showlex.js';
export { assertNoUnusedVars, assertUnusedVars } from '../vars/unused/assertions.js';
export { findIn } from '../vars/unused/find.js';
export { planProject, planTarget } from '../vars/unused/planned-checks.js';
export { resultsFor } from '../vars/unused/test-vars.js';
export { xrefOf } from '../vars/xref/xref.js';
