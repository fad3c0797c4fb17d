// Vitest keeps a mock's arguments, but not who called it or in which test. For the mocks that a test file makes, we do.
import type * as Vitest from 'vitest';
import { stackHere } from './error-stack.js';
import { type Mock, type MockState, overhearCalls, runningTest, runningTry } from './internals.js';

export interface Origin {
  /** Made during the call, for its stack. */
  error: Error;
  /** What `runningTry` was. */
  during: string | undefined;
}

/** One call of a mock, with what would be gone once the mock is cleared. */
export interface Heard extends Origin {
  mock: Mock;
  /** What the test file calls the mock. */
  name: string;
  args: unknown[];
  /** The call's place among the mock's calls and results. */
  index: number;
  results: MockState['results'];
  /** Its place among the calls of all mocks. */
  order: number;
  /** Nothing had been given that the mock could run or return. */
  isBare: boolean;
}

/** The first call of the console that a mock has kept from the terminal, and how many like it there were. */
export interface Silenced {
  mock: Mock;
  method: 'error' | 'warn';
  args: unknown[];
  count: number;
}

/** What the mocks have heard in one try of one test. */
export interface Trace {
  /** A list for each mock. */
  calls: Heard[][];
  silenced?: Silenced;
}

/** A test that makes more calls than this is not about any one of them. */
const MOST_IN_A_TEST = 20;
/** Enough to get through a framework's frames, to the line of the test. */
const DEPTH = 50;

// This runs in passing tests, which may be spying on any built-in.
const { console: realConsole } = globalThis;
const { getOwnPropertyDescriptor } = Reflect;
const origins = new WeakMap<unknown[], Origin>();
const keep = origins.set.bind(origins);
const traces = Object.create(null) as Record<string, Trace | undefined>;
let latest: { during: string; test: Vitest.RunnerTestCase | undefined } | undefined;
let callsHeard = 0;

/** By the call's own list of arguments. */
export const originOf: (call: unknown[]) => Origin | undefined = origins.get.bind(origins);

export const traceOf = (during: string | undefined): Trace | undefined => traces[during ?? ''];

/** A failed test keeps its trace, since an error that nobody noted is explained only when it is sent. */
function leaveTry(during: string | undefined): void {
  if (!latest || latest.during === during) return;
  if (latest.test?.result?.state !== 'fail') delete traces[latest.during];
  latest = undefined;
}

function traceFor(during: string): Trace {
  leaveTry(during);
  latest ??= { during, test: runningTest() };
  return (traces[during] ??= { calls: [] });
}

function consoleMethodOf(mock: Mock): Silenced['method'] | undefined {
  const standsFor = (name: string): boolean => getOwnPropertyDescriptor(realConsole, name)?.value === mock;
  return standsFor('error') ? 'error' : standsFor('warn') ? 'warn' : undefined;
}

export function keepOriginsOf(mock: Mock, name: string): void {
  const { getMockImplementation, getMockName } = mock;
  let during: string | undefined;
  let kept = 0;
  let heard: Heard[] | undefined;

  function called(args: unknown[], index: number): void {
    const now = runningTry();
    if (during !== now) {
      kept = 0;
      heard = undefined;
    }
    during = now;
    const trace = during === undefined ? undefined : traceFor(during);
    const method = trace && consoleMethodOf(mock);
    const isKept = kept++ < MOST_IN_A_TEST;
    if (!isKept && !method) return;
    const isSet = getMockImplementation() !== undefined;
    // A spy without an implementation lets the original run.
    const isBare = !isSet && getMockName() === 'vi.fn()';
    if (method && (isSet || isBare)) {
      trace.silenced ??= { mock, method, args, count: 0 };
      if (trace.silenced.mock === mock) trace.silenced.count++;
    }
    if (!isKept) return;
    const { results } = mock.mock;
    const call = {
      error: stackHere(DEPTH),
      during,
      mock,
      name,
      args,
      index,
      results,
      order: callsHeard++,
      isBare,
    };
    keep(args, call);
    if (!trace) return;
    heard ??= trace.calls[trace.calls.length] = [];
    heard[heard.length] = call;
  }

  /** What Vitest lets go of, we must too, unless the test has failed already. */
  function cleared(): void {
    const now = runningTry();
    leaveTry(now);
    const hasFailed =
      now === during ? runningTest()?.result?.state === 'fail' : traceOf(during) !== undefined;
    if (heard && !hasFailed) heard.length = 0;
  }

  overhearCalls(mock, { called, cleared });
}
