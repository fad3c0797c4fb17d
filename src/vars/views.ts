// These load on first call, so that a test that only looks for unused variables does not wait for them.
import { onDemand } from '../source/on-demand.js';
import type { Target } from '../source/target.js';
import type * as Showlex from './showlex/showlex.js';
import type { LexicalListing, ShowlexOptions } from './showlex/types.js';
import type { XrefEntry, XrefOptions } from './xref/types.js';
import type * as Xref from './xref/xref.js';

const xrefModule = onDemand<typeof Xref>('./xref/xref.js', import.meta.url);
const showlexModule = onDemand<typeof Showlex>('./showlex/showlex.js', import.meta.url);

/**
 * Every definition and use of each name in a target. `String(result)` is the command's report.
 * Throws if any file cannot be read.
 */
export function xref(target: Target, options?: XrefOptions): XrefEntry[] {
  return xrefModule().xrefOf(target, options);
}

/**
 * The lexicals of each file's top level, or of the named functions. `String(result)` is the command's
 * listing. Throws if any file cannot be read, or a function is unknown.
 */
export function showlex(target: Target, options?: ShowlexOptions): LexicalListing[] {
  return showlexModule().showlexOf(target, options);
}
