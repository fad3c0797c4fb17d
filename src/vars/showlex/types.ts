export type LexicalKind =
  | 'const'
  | 'let'
  | 'var'
  | 'using'
  | 'await using'
  | 'parameter'
  | 'import'
  | 'function'
  | 'class'
  | 'catch-binding'
  | 'enum'
  | 'namespace'
  | 'special';

export interface Lexical {
  /** Counted from 0. */
  index: number;
  name: string;
  kind: LexicalKind;
  /** Where it is declared. */
  line: number;
  /** The scope that it lives in, as a kind and a line: `file`, `function:3`, `for:5`. */
  block: string;
  /** For a name from an outer scope, only those inside this function. */
  reads: number;
  /** Likewise. The initial value is not counted. */
  writes: number;
  /** A function inside this one uses it. */
  captured: boolean;
  /** It is declared outside this function. */
  outer: boolean;
  /** It hides a name of an outer scope. */
  shadows: boolean;
  /** The source of its initial value, shortened, or in parentheses where that comes from. */
  value: string;
}

/** The lexicals of one function, or of a file's top level under the name `(main)`. */
export interface LexicalListing {
  file: string;
  name: string;
  line: number;
  entries: Lexical[];
}

export interface ShowlexOptions {
  /** The functions to list: `add`, `Cart.add`, `<anonymous>:12`. Default: none, which lists the file scope. */
  functions?: string | readonly string[];
  /** List the file scope and every function. Default: false. */
  all?: boolean;
  /** Leave out the specials: `this`, `arguments` and the like. Default: false. */
  nosp?: boolean;
  /** Make `String(result)` print each name with its value. Default: false. */
  newlex?: boolean;
}
