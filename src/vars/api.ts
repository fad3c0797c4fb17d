import { varsPart } from '../parts/vars-part.js';
import type { Target } from '../source/target.js';
import type { LexicalListing, ShowlexOptions } from './showlex/types.js';
import type { TestVarsHandler, UnusedVar, UnusedVarsOptions } from './unused/types.js';
import type { XrefEntry, XrefOptions } from './xref/types.js';

/** In Vitest's vm pools those modules live in another realm, whose objects `toStrictEqual` would reject. */
function inThisRealm<Item>(items: Item[]): Item[] {
  return items instanceof Array ? items : (JSON.parse(JSON.stringify(items)) as Item[]);
}

/** Lets `String(results)` give the command's text, without showing up in comparisons or JSON. */
function printable<Item>({ items, print }: { items: Item[]; print: (items: Item[]) => string }): Item[] {
  const results = inThisRealm(items);
  return Object.defineProperty(results, 'toString', { value: () => print(results) });
}

/**
 * The unused variables of a target, in source order. If any file cannot be checked this throws,
 * and the error's `findings` holds those of the other files.
 */
export function findUnusedVars(target: Target, options?: UnusedVarsOptions): UnusedVar[] {
  return inThisRealm(varsPart().findIn(target, options));
}

/** Checks a file without declaring a test, calls the handler once, and returns what that returns. */
export function testVars<Returned>(
  file: Target,
  handler: TestVarsHandler<Returned>,
  options?: UnusedVarsOptions,
): Returned {
  if (typeof handler !== 'function')
    throw new TypeError('testVars needs a handler(filename, exitCode, results) as its second argument.');
  const { filename, exitCode, results } = varsPart().resultsFor(file, options);
  return handler(filename, exitCode, inThisRealm(results));
}

/**
 * Every definition and use of each name in a target. `String(result)` is the command's report.
 * Throws if any file cannot be read.
 */
export function xref(target: Target, options?: XrefOptions): XrefEntry[] {
  return printable(varsPart().xrefOf(target, options));
}

/**
 * The lexicals of each file's top level, or of the named functions. `String(result)` is the command's
 * listing. Throws if any file cannot be read, or a function is unknown.
 */
export function showlex(target: Target, options?: ShowlexOptions): LexicalListing[] {
  return printable(varsPart().showlexOf(target, options));
}

/**
 * The variables that the caller can see, or those that the closure `fn` holds, with their current values.
 * The innermost of two namesakes wins. A variable whose value V8 has not kept is left out.
 * @throws Error where node:inspector is not available.
 */
export function lexicalsOf(...args: [] | [fn: CallableFunction | NewableFunction]): Record<string, unknown> {
  const [fn] = args;
  if (args.length > 0 && typeof fn !== 'function') {
    const given = fn === null || fn === undefined ? String(fn) : `a value of type ${typeof fn}`;
    throw new TypeError(
      `lexicalsOf was given ${given}. Pass a function, or nothing for the caller's variables.`,
    );
  }
  const variables = varsPart().liveVariables(fn, { name: lexicalsOf.name, global: globalThis });
  return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
}
