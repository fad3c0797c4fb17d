// What the plugin's transform and the worker agree on.

/** The hidden property of the global object that holds the worker's `OperandHooks`. */
export const OPERAND_HOOKS = '__vitest_explain_hooks__';

/** A transformed assertion notes its values in an array of this name. All that the transform declares starts with it. */
export const VALUES = '__vi_operands';

/** One expression inside an asserted argument. Its value, if it was noted, has its index in the site's `parts`. */
export interface Part {
  text: string;
  /** A `thunk` is an arrow function without parameters, and its text is that of its body. */
  kind: 'name' | 'member' | 'call' | 'operator' | 'await' | 'thunk' | 'literal' | 'other';
  /** The object of a member or method. */
  object?: number;
  /** A call's arguments, an operator's sides, a computed key, or whatever else it is made of. */
  inputs?: number[];
  /** For `every` and `some`: the last item that the callback was given. */
  lastItem?: number;
  /** A member's or method's name, or an operator. */
  name?: string;
  /** It is reached by `?.`. */
  optional?: boolean;
  /** A literal's value, which needs no noting. */
  value?: string | number | boolean | null;
  /**
   * What V8 would have called it in an error's text, where it now quotes its place in the array. `root` names
   * an import that it starts with, since Vite renames those.
   */
  printedAs?: { root?: string; rest: string };
  /** For a variable: a secret's name that its value had before, as `password` is in `p = user.password`. */
  secretName?: string;
  /** For a variable: its declaration makes it from a secret, as in `keys = [apiKey]`. */
  isFromSecret?: boolean;
  /** For a constant of the test: its declaration, and the other variables of its pattern. */
  origin?: Source & { target: string; siblings?: number[] };
  /** For a variable: the few assignments to it. For a mock: the few lines that call it or hand it over. */
  elsewhere?: (Source & { line: number; sets: boolean })[];
}

/** Source text outside the assertion, with the variables that it passes on and those that it reads from. */
export interface Source {
  text: string;
  inputs: number[];
  objects: number[];
}

/** What a passed assertion has shown: a value, or a mock's count of calls. */
export interface Proof {
  value?: string | number | boolean | null;
  isCount?: boolean;
}

/** How to reach a function that the test calls: from one of the file's `Roots`, or from a part, by these keys. */
export interface Callee {
  root: string | number;
  keys: string[];
}

/** One assertion in a test file. */
export interface Site {
  /** The first is the asserted argument. */
  parts: Part[];
  /** The last name in the assertion: its matcher, or `assert`. */
  matcher: string;
  /** For `assert`: the second argument. */
  second?: number;
  /** The variables of the loops around it. */
  loop?: number[];
  /** What the assertion before it on the same expression found. */
  earlier?: Proof & { line: number };
  /** For a query such as `getByText('…')`: the texts that the last few before it found. */
  foundBefore?: { text: string; line: number }[];
  /** The functions that led to the asserted value, the likeliest first. */
  callees?: Callee[];
  /** For a mock: the properties under which the test has handed it over. */
  handedAs?: string[];
  /** For a mock: the latest call that had it as an argument. */
  takenBy?: Callee & { position: number };
}

/** For each `root` of a file, a function whose source shows what Vite has made of that name. Only that of a `Callee` is called. */
export type Roots = Record<string, () => unknown>;

/** A statement at which a test may be left waiting. */
export interface Wait {
  line: number;
  text: string;
  /** The lines of the call that declares the test. */
  test: { from: number; to: number };
}

/** All that the transform knows of one file. */
export interface Table {
  sites: Site[];
  waits: Wait[];
}

/** What a transformed statement hands over. */
export interface Told {
  /** The `Table` of its file, as JSON in base64. */
  table: string;
  /** Its place among the sites, or among the waits. The end of a test is no wait, and has -1. A mock has its name here. */
  index: number | string;
  values: unknown[];
  roots: Roots;
}

export interface OperandHooks {
  /** An error has come out of the statement that holds an assertion. */
  thrown: (error: unknown, told: Told) => void;
  /** An assertion has begun whose failure will not come out of its statement: a soft one, or a promise that nothing awaits there. */
  begun: (assertion: unknown, told: Told) => void;
  /** The test file has made a mock. */
  mocked: (mock: unknown, told: Told) => void;
  /** A test has come to a `Wait`, or to its end. `progress` is the same object throughout one run of its function. */
  waits: (progress: object, told: Told) => void;
}
