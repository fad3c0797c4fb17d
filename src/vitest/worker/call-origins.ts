// Vitest keeps a mock's arguments, but not who called it. For the mocks that a test file makes, we keep the stack too.
import { overhearCalls, type Mock, runningTest } from './internals.js';

/** A call of the console that a mock has kept from the terminal. */
export interface Silenced {
  method: 'error' | 'warn';
  args: unknown[];
  /** How many there were in the test. This is the first. */
  count: number;
}

/** A test that makes more calls than this is not about any one of them. */
const MOST_IN_A_TEST = 20;

// This runs in passing tests, which may be spying on any built-in.
const { Error: StackHolder, console: realConsole } = globalThis;
const origins = new WeakMap<unknown[], Error>();
const keep = origins.set.bind(origins);
let silenced: (Silenced & { test: object }) | undefined;

/** An error that was made during the call with these arguments. Its stack is turned into text only if it is read. */
export const originOf: (call: unknown[]) => Error | undefined = origins.get.bind(origins);

export function silencedInRunningTest(): Silenced | undefined {
  return silenced && silenced.test === runningTest() ? { ...silenced } : undefined;
}

function noteIfSilenced(mock: Mock, args: unknown[], test: object): void {
  const is = (method: unknown): boolean => method === mock;
  const method = is(realConsole.error) ? 'error' : is(realConsole.warn) ? 'warn' : undefined;
  if (!method || !mock.getMockImplementation()) return;
  if (silenced?.test !== test) silenced = { test, method, args, count: 0 };
  if (silenced.method === method) silenced.count++;
}

export function keepOriginsOf(mock: Mock): void {
  let test: object | undefined;
  let kept = 0;
  overhearCalls(mock, (args) => {
    if (test !== runningTest()) kept = 0;
    test = runningTest();
    if (test) noteIfSilenced(mock, args, test);
    if (kept++ < MOST_IN_A_TEST) keep(args, new StackHolder());
  });
}
