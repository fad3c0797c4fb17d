export type { InlineSource, Target } from './source/target.js';
export { findUnusedVars, lexicalsOf, showlex, testVars, xref } from './vars/api.js';
export type { Lexical, LexicalListing, ShowlexOptions } from './vars/showlex/types.js';
export type { TestVarsResult, UnusedVar, UnusedVarsOptions } from './vars/unused/types.js';
export type { XrefEntry, XrefOptions } from './vars/xref/types.js';
export { allVarsOk, varsOk } from './vitest/vars-ok.js';
