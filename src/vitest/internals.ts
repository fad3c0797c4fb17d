// Everything that the matchers know of Vitest and Chai beyond their documented API. If any of it
// changes, the worst outcome is Vitest's own failure in place of ours; no verdict rests on it.
import type * as Vitest from 'vitest';
import type { Outcome } from '../explain/assertions/mocks.js';

type Chai = typeof Vitest.chai;
export type Assertion = object;
export type Method = (this: Assertion, ...args: unknown[]) => unknown;

/** Vitest, when this code runs in one of its workers. A plain script is spared the import. */
export async function runningVitest(): Promise<typeof Vitest | undefined> {
  return '__vitest_worker__' in globalThis ? import('vitest') : undefined;
}

/** Under `--root`, and in a monorepo, the project is not the working directory. */
export function projectRoot(): string {
  const worker = (globalThis as { __vitest_worker__?: { config?: { root?: string } } }).__vitest_worker__;
  return worker?.config?.root ?? process.cwd();
}

/** Vitest adds its matchers to Chai's prototype, where every `expect` finds them. */
export function assertionMethods(chai: Chai): Record<string | symbol, unknown> {
  return chai.Assertion.prototype as unknown as Record<string | symbol, unknown>;
}

interface Flags {
  /** The received value. */
  object?: unknown;
  /** The custom message. */
  message?: string;
  negate?: boolean;
  soft?: boolean;
  poll?: boolean;
  deep?: boolean;
  promise?: string;
  /** Under `.resolves`, `.rejects` and `poll`: an error that holds the stack of the user's call. */
  error?: Error;
  /** The function that the user called, where Chai cuts the stack. */
  ssfi?: unknown;
  'vitest-test'?: { result?: { errors?: unknown[] } };
}

/** An assertion's live flags. */
export function flagsOf(assertion: unknown): Flags {
  return (assertion as { __flags?: Flags } | undefined)?.__flags ?? {};
}

/** Whether an assertion passes. Made through `chai.expect`, it does not count towards `expect.assertions`. */
export function holds(assertion: () => unknown): boolean {
  try {
    assertion();
    return true;
  } catch {
    return false;
  }
}

let running: Assertion | undefined;
let tracking = false;

/**
 * Vitest 4.0, which has no `defineHelper` either, does not give a custom matcher its assertion.
 * There the named methods note it, once `expect.extend` has put them in place.
 */
export function trackAssertions(vitest: typeof Vitest, names: readonly string[]): void {
  if (tracking || 'defineHelper' in vitest.vi) return;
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

/**
 * Hands a failure to `expect.soft`, by throwing it from inside a built-in matcher.
 * Throws it here if Vitest did not record it.
 */
export function failSoftly(assertion: Assertion, toSatisfy: Method, error: unknown): unknown {
  const recorded = (): number => flagsOf(assertion)['vitest-test']?.result?.errors?.length ?? 0;
  const before = recorded();
  const result = toSatisfy.call(assertion, () => {
    throw error;
  });
  if (recorded() === before) throw error;
  return result;
}

export function isAssertionError(error: unknown): error is Error {
  return error instanceof Error && error.name === 'AssertionError';
}

interface Mock {
  getMockName: () => string;
  mock: { calls: unknown[][]; results: Outcome[]; settledResults: Outcome[] };
}

export function isMock(value: unknown): value is Mock {
  return typeof value === 'function' && '_isMockFunction' in value && 'mock' in value;
}

/**
 * The same mock, but with lists that map to nothing. A failing mock matcher maps each call to a diff
 * for its message, which can take minutes or throw; its verdict comes from `some` and `length`.
 */
export function withoutCallDiffs(mock: Mock): Mock {
  const state = mock.mock;
  const quiet = (name: keyof Mock['mock']): PropertyDescriptor => ({
    get: () => Object.assign(state[name].slice(), { map: () => [] }),
  });
  const lists = { calls: quiet('calls'), results: quiet('results'), settledResults: quiet('settledResults') };
  const standIn = Object.setPrototypeOf(() => {}, mock) as Mock;
  return Object.defineProperty(standIn, 'mock', { value: Object.create(state, lists) });
}

export type Tester = (
  this: object,
  first: unknown,
  second: unknown,
  testers: Tester[],
) => boolean | undefined;

interface MatcherContext {
  equals: unknown;
  customTesters: Tester[];
  utils: { iterableEquality: Tester; subsetEquality: Tester };
}

/** What a custom matcher gets as `this`. Every asymmetric matcher can give it. */
export function matcherContext(vitest: Pick<typeof Vitest, 'expect'>): MatcherContext {
  return (vitest.expect.anything() as { getMatcherContext: () => MatcherContext }).getMatcherContext();
}
