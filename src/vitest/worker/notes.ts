// What is kept beside a thrown error, unseen, in case Vitest records it.
import type { Local } from '../../explain/render/locals.js';
import type { Roots, Site, Wait } from '../operand-sites.js';
import type { Origin, Trace } from './call-origins.js';
import type { Flags, Method, MockState } from './internals.js';

/** A matcher's call that threw. */
export interface Attempt {
  name: string;
  received: unknown;
  args: unknown[];
  /** A copy, as they were at the throw. */
  flags: Flags;
  builtIn: Method;
  /** For `toThrow`: what came of calling the function. */
  outcome?: { type: 'return' | 'throw'; value: unknown };
  /** What `runningTry` was. */
  during: string | undefined;
  /** For a mock: its lists, how many calls it had had, and where a call came from. */
  mock?: MockState & { count: number; originOf: (call: unknown[]) => Origin | undefined };
}

/** An assertion's place in a test file, with the values that were computed there. */
export interface Evaluation {
  site: Site;
  values: unknown[];
  roots: Roots;
}

export interface Note {
  /** The message as it was thrown. Other code may add to it later. */
  message: unknown;
  attempt?: Attempt;
  evaluation?: Evaluation;
  /** The error's own `actual` and `expected`, before Vitest turns them into text. */
  compared?: { actual: unknown; expected: unknown };
  locals?: Local[];
  /** What the test's mocks have heard. */
  trace?: Trace;
  /** For a test that has timed out: where it was waiting. */
  timeout?: Wait & { fakeTimers: number };
}

export const notes = new WeakMap<object, Note>();

export function noteOf(error: object): Note {
  let note = notes.get(error);
  // By its descriptor, since a getter would be the user's code.
  if (!note) notes.set(error, (note = { message: Object.getOwnPropertyDescriptor(error, 'message')?.value }));
  return note;
}
