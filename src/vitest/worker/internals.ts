// What the worker reads of Vitest and Chai beyond their documented API.
import type * as Vitest from 'vitest';
import type { Outcome } from '../../explain/assertions/mocks.js';
import { isMock as isAnyMock } from '../../explain/values/kinds.js';
import { stackHere } from './error-stack.js';
import type { Evaluation } from './notes.js';

type Chai = typeof Vitest.chai;
export type Assertion = object;
export type Method = (this: Assertion, ...args: unknown[]) => unknown;

/** Vitest, when this code runs in one of its workers. A plain script is spared the import. */
export async function runningVitest(): Promise<typeof Vitest | undefined> {
  return '__vitest_worker__' in globalThis ? import('vitest') : undefined;
}

interface Worker {
  config?: { root?: string };
  current?: Vitest.RunnerTask;
  /** The connection to the main process, which Vitest looks up for each message. */
  rpc?: Record<PropertyKey, unknown>;
}

export function workerState(): Worker {
  return (globalThis as { __vitest_worker__?: Worker }).__vitest_worker__ ?? {};
}

/** Undefined outside a test, and where several may be running at once. */
export function runningTest(): Vitest.RunnerTestCase | undefined {
  const { current } = workerState();
  for (let task = current; task; task = task.suite) if (task.concurrent) return undefined;
  return current?.type === 'test' ? current : undefined;
}

export type Tries = Pick<Vitest.RunnerTaskResult, 'retryCount' | 'repeatCount'>;

/** Tells apart each try of each test, with its hooks. Undefined where `runningTest` is. */
export function runningTry(): string | undefined {
  const test = runningTest();
  return test && tryOf(test.id, test.result);
}

export function tryOf(id: string, { retryCount = 0, repeatCount = 0 }: Tries = {}): string {
  return `${id} ${retryCount} ${repeatCount}`;
}

export function fakeTimersLeft({ vi }: typeof Vitest): number {
  return vi.isFakeTimers() ? vi.getTimerCount() : 0;
}

interface FakeTimer {
  callAt: number;
  interval?: number;
}

interface FakeClock {
  now: number;
  performance?: { now: () => number };
  timers?: Record<string, FakeTimer> | Map<number, FakeTimer>;
}

const fakeClock = (): FakeClock | undefined => (setTimeout as { clock?: FakeClock }).clock;

/** By how many milliseconds a fake clock has been moved. Undefined if none is installed. */
export const fakeTimePassed = (): number | undefined => fakeClock()?.performance?.now();

/** In milliseconds. Undefined if no fake timeout is waiting. An interval always is. */
export function timeToNextFakeTimer(): number | undefined {
  const { now = 0, timers = {} } = fakeClock() ?? {};
  const all = timers instanceof Map ? [...timers.values()] : Object.values(timers);
  const next = all
    .filter(({ interval }) => interval === undefined)
    .reduce((least, { callAt }) => Math.min(least, callAt), Infinity);
  return Number.isFinite(next) ? next - now : undefined;
}

/** While a test is aborted: false if it has already ended, and has only been found too slow. */
export function isTimedOutByTimer(): boolean {
  const frames = stackHere(40).stack?.split('\n') ?? [];
  const index = frames.findIndex((frame) => /\brejectTimeoutError\b/.test(frame));
  return index >= 0 && !/\bresolve\b/.test(frames[index + 1] ?? '');
}

/** Under `--root`, and in a monorepo, the project is not the working directory. */
export function projectRoot(): string {
  return workerState().config?.root ?? process.cwd();
}

/** Vitest adds its matchers to Chai's prototype, where every `expect` finds them. */
export function assertionMethods(chai: Chai): Record<string | symbol, unknown> {
  return chai.Assertion.prototype as unknown as Record<string | symbol, unknown>;
}

/** Two of Vitest's own that it registers as custom matchers. Their errors are not Chai's. */
export const REGISTERED_AS_CUSTOM: readonly string[] = ['toBeOneOf', 'toSatisfy'];

/** Vitest's own matchers. What `expect.extend` has added is told by its asymmetric twin. */
export function builtInMatcherNames({ expect }: typeof Vitest): string[] {
  const registry = Reflect.get(globalThis, Symbol.for('$$jest-matchers-object')) as
    | { matchers?: object }
    | undefined;
  return Object.keys(registry?.matchers ?? {}).filter(
    (name) => !name.startsWith('with') && (!(name in expect) || REGISTERED_AS_CUSTOM.includes(name)),
  );
}

/** An inline snapshot finds its place by counting stack frames, so it must get no further one. */
export function isWrappable(name: string, method: Method): boolean {
  return !/snapshot/i.test(name) && !Object.hasOwn(method, '__vitest_poll_takeover__');
}

/** Vitest 4.0 is the one without `defineHelper`. */
export function isOldest(vitest: typeof Vitest): boolean {
  return !('defineHelper' in vitest.vi);
}

/** Vitest 4.0 takes an error's values for its diff before it reads `diffOptions`, which is our cue. */
export const diffsBeforeOurCue: typeof isOldest = isOldest;

/** Undefined outside that function. Vitest exports it, so a test may be calling it to see Vitest's own diff. */
export function callerOfProcessError(): 'vitest' | 'test' | undefined {
  const frames = new Error().stack?.split('\n') ?? [];
  const index = frames.findLastIndex((frame) => /\bprocessError\b/.test(frame));
  if (index < 0) return undefined;
  const caller = frames[index + 1] ?? '';
  return /:\d+:\d+/.test(caller) && !/node_modules|__vitest_browser__|\/dist\//.test(caller)
    ? 'test'
    : 'vitest';
}

export interface Flags {
  /** The received value. */
  object?: unknown;
  /** The custom message. */
  message?: string;
  negate?: boolean;
  soft?: boolean;
  poll?: boolean;
  deep?: boolean;
  promise?: string;
  /** The function that the user called, where Chai cuts the stack. */
  ssfi?: unknown;
  /** Keeps inner methods from changing `ssfi`. */
  lockSsfi?: boolean;
  'vitest-test'?: { fails?: boolean };
  /** Ours: where the assertion is written. */
  evaluation?: Evaluation;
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

export interface MockState {
  calls: unknown[][];
  results: Outcome[];
  settledResults: Outcome[];
}

export interface Mock {
  getMockName: () => string;
  getMockImplementation: () => unknown;
  mock: MockState;
}

export function isMock(value: unknown): value is Mock {
  return isAnyMock(value) && 'mock' in value;
}

// Taken before any test can spy on them.
const { defineProperty, getOwnPropertyDescriptor } = Reflect;

/** A mock adds each call to `calls` and then to `invocationCallOrder`. `called` runs between the two, and `cleared` when the mock gets new lists. */
export function overhearCalls(
  { mock: state }: Mock,
  { called, cleared }: { called: (args: unknown[], index: number) => void; cleared: () => void },
): void {
  // `vi.spyOn` gives the same mock again.
  let order = getOwnPropertyDescriptor(state, 'invocationCallOrder')?.value as number[] | undefined;
  if (!order) return;
  defineProperty(state, 'invocationCallOrder', {
    get(): unknown {
      const { calls } = state;
      if (order && calls?.length === order.length + 1) called(calls[order.length] as unknown[], order.length);
      return order;
    },
    set(list: number[]): void {
      order = list;
      cleared();
    },
  });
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
  utils: {
    iterableEquality: Tester;
    subsetEquality: Tester;
  };
}

/** What a custom matcher gets as `this`. Every asymmetric matcher can give it. */
export function matcherContext(vitest: Pick<typeof Vitest, 'expect'>): MatcherContext {
  return (vitest.expect.anything() as { getMatcherContext: () => MatcherContext }).getMatcherContext();
}
