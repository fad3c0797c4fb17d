import { type CompareOptions, settingsForCall } from './explain/options.js';
import type { Comparison } from './explain/types.js';
import { engine } from './parts/engine-part.js';
import { createExtension, type Extension } from './vitest/worker/extension.js';
import { runningVitest } from './vitest/worker/internals.js';

export { type CompareOptions, configure, type Options } from './explain/options.js';
export type { Cause, CauseId, Comparison, Difference, DifferenceKind } from './explain/types.js';
export type { AddedMatchers } from './vitest/types.js';

const vitest = await runningVitest();

/** For `expect.extend(matchers)`: the explained comparisons, and the variable and age matchers. */
export const matchers: Extension = createExtension(vitest);

/** Says where two values differ and why, or that they are equal. Only a wrong option makes it throw. */
export function explain(received: unknown, expected: unknown, options?: CompareOptions): string {
  return engine().explain(received, expected, settingsForCall(options), vitest && engine().hostOf(vitest));
}

/** What `explain` says, as plain data that survives `JSON.stringify`. */
export function compare(received: unknown, expected: unknown, options?: CompareOptions): Comparison {
  const comparison = engine().compare(
    received,
    expected,
    settingsForCall(options),
    vitest && engine().hostOf(vitest),
  );
  // In Vitest's vm pools the engine lives in another realm, whose objects `toStrictEqual` would reject.
  return JSON.parse(JSON.stringify(comparison)) as Comparison;
}
