// What a worker knows of a failure that lets the reporter find lines of the project's source for it. Plain data.

export const LONGEST_CODE = 600;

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
  /** Either side has a letter or a digit there. */
  isInWord?: boolean;
  /** Where the stretch from `at` ends, if the other side is the same text without it. */
  end?: number;
  /** The text was to be found inside another, and need not be all of it. */
  isFragment?: boolean;
}

/** The property that has the wrong value. */
export interface Field {
  key: string;
  /** What the test calls the object that holds it. */
  holder: string;
  /** That object's own keys. */
  keys: string[];
  /** That object's class, and those above it. */
  classes: string[];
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
  functions: Callable[];
  /** An error was expected, and none came. */
  lacksThrow: boolean;
  received?: Sought;
  expected?: Sought;
  field?: Field;
  mock?: MockLeads;
}
