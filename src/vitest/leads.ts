// What a worker knows of a failure that lets the reporter find lines of the project's source for it. Plain data.
import type { Settings } from '../explain/options.js';

export const LONGEST_CODE = 600;

/** How many lines Vitest's code frame has above the failing one. */
export const LINES_ABOVE = 2;

/** How many of a stack's frames to show. With too few calls, those that were made are sound, and only their line is a lead. */
export const STEPS = { error: 2, call: 3, tooFewCalls: 1 } as const;

/** A function that the test used. */
export interface Callable {
  name: string;
  /** Its text as it ran, cut at `LONGEST_CODE`. That tells it from a mock or from another function of the same name. */
  code: string;
}

/** A value that the source may spell out. */
export interface Sought {
  value: string | number;
  /** For a text: the index at which it first differs from the other side. */
  at?: number;
  /** Where the stretch from `at` ends, if the other side is the same text without it. */
  end?: number;
  /** The text was to be found inside another, and need not be all of it. */
  isFragment?: boolean;
}

export interface Frame {
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
}

/** How the code came to an error, or to one call of a mock. */
export interface Stack {
  /** The innermost first. */
  frames: Frame[];
  /** How many of the project's frames are worth showing. */
  mostSteps: number;
  /** Counts from 1. An error has none. */
  call?: number;
  /** The frame whose lines Vitest prints itself. */
  framed?: Frame;
  /** The stack has overflowed, so its top is only where it happened to run out. */
  overflows?: boolean;
}

export interface MockLeads {
  /** The properties under which other code finds the mock. */
  names: string[];
  /** The function that was given the mock, and as which of its arguments. */
  takenBy?: Callable & { position: number };
}

export interface Leads {
  /** What the explanation has left of `maxLines` and `maxChars`. */
  room: { lines: number; chars: number };
  /** The functions that led to the value, the likeliest first. */
  functions?: Callable[];
  /** An error was expected, and none came. */
  lacksThrow?: boolean;
  received?: Sought;
  expected?: Sought;
  stacks?: Stack[];
  mock?: MockLeads;
}

export const isOverflow = (message: string): boolean =>
  /^(?:Maximum call stack size|too much recursion)/.test(message);

export function roomLeftBy(text: string, { maxLines, maxChars }: Settings): Leads['room'] {
  return { lines: maxLines - text.split('\n').length, chars: maxChars - text.length };
}
