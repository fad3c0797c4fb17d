export type { InlineSource, Target } from './source/target.js';
export { findUnusedVars } from './vars/unused/find.js';
export { testVars } from './vars/unused/test-vars.js';
export type { TestVarsResult, UnusedVar, UnusedVarsOptions } from './vars/unused/types.js';
export { allVarsOk, varsOk } from './vitest/vars-ok.js';
export { showlex, xref } from './vars/views.js';
export type { Lexical, LexicalListing, ShowlexOptions } from './vars/showlex/types.js';
export type { XrefEntry, XrefOptions } from './vars/xref/types.js';
