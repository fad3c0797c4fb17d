import type * as Vitest from 'vitest';
import { ADDED_MATCHERS } from '../matchers/index.js';
import { COMPARISONS } from './comparisons.js';
import { install } from './install.js';
import { flagsOf, type Method } from './internals.js';
import { assertionOf, trackAssertions } from './running-assertion.js';

type Matcher = (
  this: { isNot?: boolean },
  received: unknown,
  ...args: unknown[]
) => { pass: boolean; message: () => string };

/** What `expect.extend` takes. */
export type Extension = typeof ADDED_MATCHERS & Record<(typeof COMPARISONS)[number], Matcher>;

const DETOUR_FRAMES = 6;

/** One of Vitest's comparisons, wrapped, in the form of a custom matcher. */
function asMatcher(vitest: typeof Vitest, wrapper: Method, runsUserCode: boolean): Matcher {
  return function (received, ...args) {
    const passed = { pass: !this.isNot, message: () => '' };
    const assertion = assertionOf(this);
    if (assertion) {
      // The stack is still to be cut at the method that the test called.
      const flags = flagsOf(assertion);
      const { lockSsfi } = flags;
      flags.lockSsfi = true;
      // Where it is not, the frames of this detour must not push the test's line past the stack's limit.
      const added = runsUserCode ? 0 : DETOUR_FRAMES;
      Error.stackTraceLimit += added;
      try {
        wrapper.apply(assertion, args);
      } finally {
        flags.lockSsfi = lockSsfi;
        Error.stackTraceLimit -= added;
      }
      return passed;
    }
    // As an asymmetric matcher, `expect.toEqual(x)`, it must give a verdict and not throw.
    const standIn = vitest.chai.expect(received);
    flagsOf(standIn).negate = this.isNot;
    try {
      wrapper.apply(standIn, args);
      return passed;
    } catch (error) {
      if (!(error instanceof vitest.chai.AssertionError)) throw error;
      return { pass: !passed.pass, message: () => error.message };
    }
  };
}

/**
 * The comparisons are getters. `expect.extend` reads them just before it overwrites the built-ins,
 * which is the moment to take those, and to wrap all the other matchers.
 */
export function createExtension(vitest: typeof Vitest | undefined): Extension {
  const matcherFor = (name: string): Matcher => {
    const wrapper = vitest && install(vitest)(name);
    if (vitest) trackAssertions(vitest, COMPARISONS);
    if (wrapper) return asMatcher(vitest, wrapper, name.startsWith('toThrow'));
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
