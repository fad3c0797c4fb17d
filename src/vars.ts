export type { InlineSource, Target } from './source/target.js';
export { findUnusedVars } from './vars/unused/find.js';
export { testVars } from './vars/unused/test-vars.js';
export type { TestVarsResult, UnusedVar, UnusedVarsOptions } from './vars/unused/types.js';
export { allVarsOk, varsOk } from './vitest/vars-ok.js';
