// Vitest keeps a mock's arguments, but not who called it. For the mocks that a test file makes, we keep the stack too.
import { stackHere } from './error-stack.js';
import { type Mock, overhearCalls, runningTry } from './internals.js';

export interface Origin {
  /** Made during the call, for its stack. */
  error: Error;
  /** What `runningTry` was. */
  during: string | undefined;
}

/** The first call of the console that a mock has kept from the terminal, and how many like it there were. */
export interface Silenced {
  mock: Mock;
  method: 'error' | 'warn';
  args: unknown[];
  count: number;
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
let silenced: (Silenced & Pick<Origin, 'during'>) | undefined;

/** By the call's own list of arguments. */
export const originOf: (call: unknown[]) => Origin | undefined = origins.get.bind(origins);

export function silencedInThisTry(): Silenced | undefined {
  return silenced && silenced.during === runningTry() ? { ...silenced } : undefined;
}

function noteIfSilenced(mock: Mock, args: unknown[], during: string): void {
  const standsFor = (name: string): boolean => getOwnPropertyDescriptor(realConsole, name)?.value === mock;
  const method = standsFor('error') ? 'error' : standsFor('warn') ? 'warn' : undefined;
  // A spy without an implementation lets the console print.
  if (!method || (!mock.getMockImplementation() && mock.getMockName() !== 'vi.fn()')) return;
  if (silenced?.during !== during) silenced = { during, mock, method, args, count: 0 };
  if (silenced.mock === mock) silenced.count++;
}

export function keepOriginsOf(mock: Mock): void {
  let during: string | undefined;
  let kept = 0;
  overhearCalls(mock, (args) => {
    const now = runningTry();
    if (during !== now) kept = 0;
    during = now;
    if (during) noteIfSilenced(mock, args, during);
    if (kept++ < MOST_IN_A_TEST) keep(args, { error: stackHere(DEPTH), during });
  });
}
