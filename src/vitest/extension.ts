import type * as Vitest from 'vitest';
import { type ComparisonName, COMPARISONS } from './comparisons.js';
import { installExplanations } from './explaining.js';
import { assertionOf, flagsOf, type Method, trackAssertions } from './internals.js';
import { ADDED_MATCHERS } from './matchers/index.js';

type Matcher = (
  this: { isNot?: boolean },
  received: unknown,
  ...args: unknown[]
) => { pass: boolean; message: () => string };

/** What `expect.extend` takes. */
export type Extension = typeof ADDED_MATCHERS & Record<(typeof COMPARISONS)[number], Matcher>;

/** One of Vitest's comparisons, explained, in the form of a custom matcher. */
function asMatcher(vitest: typeof Vitest, explained: Method): Matcher {
  return function (received, ...args) {
    const passed = { pass: !this.isNot, message: () => '' };
    const assertion = assertionOf(this);
    if (assertion) {
      explained.apply(assertion, args);
      return passed;
    }
    // As an asymmetric matcher, `expect.toEqual(x)`, it must give a verdict and not throw.
    const standIn = vitest.chai.expect(received);
    flagsOf(standIn).negate = this.isNot;
    try {
      explained.apply(standIn, args);
      return passed;
    } catch (error) {
      if (!(error instanceof vitest.chai.AssertionError)) throw error;
      return { pass: !passed.pass, message: () => error.message };
    }
  };
}

/**
 * The comparisons are getters. `expect.extend` reads them just before it overwrites the built-ins,
 * which is the moment to take those, and to wrap Chai's own methods, which it cannot register.
 */
export function createExtension(vitest: typeof Vitest | undefined): Extension {
  const matcherFor = (name: ComparisonName): Matcher => {
    const explained = vitest && installExplanations(vitest)[name];
    if (vitest) trackAssertions(vitest, COMPARISONS);
    if (explained) return asMatcher(vitest, explained);
    return () => {
      throw new Error(
        vitest ? `${name} is not a matcher of this version of Vitest.` : `${name} needs a running Vitest.`,
      );
    };
  };
  const comparisons = COMPARISONS.map(
    (name) => [name, { enumerable: true, get: () => matcherFor(name) }] as const,
  );
  return Object.defineProperties({ ...ADDED_MATCHERS }, Object.fromEntries(comparisons)) as Extension;
}
