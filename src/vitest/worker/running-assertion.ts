// How a matcher that `expect.extend` has registered finds the assertion that it runs in.
import type * as Vitest from 'vitest';
import { type Assertion, assertionMethods, isOldest, type Method } from './internals.js';

let running: Assertion | undefined;
let tracking = false;

/**
 * Vitest 4.0 does not give a custom matcher its assertion.
 * There the named methods note it, once `expect.extend` has put them in place.
 */
export function trackAssertions(vitest: typeof Vitest, names: readonly string[]): void {
  if (tracking || !isOldest(vitest)) return;
  tracking = true;
  const methods = assertionMethods(vitest.chai);
  void Promise.resolve().then(() => {
    tracking = false;
    for (const name of names) {
      const method = methods[name] as Method;
      methods[name] = function (this: Assertion, ...args: unknown[]): unknown {
        // oxlint-disable-next-line typescript/no-this-alias -- noting `this` is the whole job
        running = this;
        return method.apply(this, args);
      };
    }
  });
}

/** The assertion behind a matcher's `this`. An asymmetric use has none, and no `promise` field. */
export function assertionOf(state: object): Assertion | undefined {
  const { assertion = running } = state as { assertion?: Assertion };
  running = undefined;
  return 'promise' in state ? assertion : undefined;
}
