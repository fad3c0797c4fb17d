import type { BindingKind } from '../../source/scope/binding-kind.js';

export type XrefEvent = 'intro' | 'subdef' | 'formdef' | 'subused' | 'meth' | 'written' | 'used';

/** What a name stands for. `import` is one whose definition could not be read, and `module` a whole module. */
export type XrefKind = BindingKind | 'method' | 'module' | 'global';

export interface XrefLocation {
  file: string;
  line: number;
  column: number;
}

/** One definition or use of a name. */
export interface XrefEntry extends XrefLocation {
  /** `(definitions)`, `(main)`, or a function's name, which is unique within its file. */
  subroutine: string;
  /** `(lexical)`, `(global)`, `(method)`, the module that defines the name, or with `types` a class or interface. */
  package: string;
  kind: XrefKind;
  /** An imported name is given as its own module calls it. */
  name: string;
  event: XrefEvent;
  /** What this file calls an imported name, where that differs. */
  alias?: string;
  /** For a member call whose target the syntax shows: that method, as `Cart.add`. */
  fullName?: string;
  /** The first member that this use reaches: `port` in `cfg.port`, or `[…]` for an index, as in `list[0]`. */
  member?: string;
  /** Where the name is declared, if that is known. It tells apart variables that share a name. */
  definition?: XrefLocation;
}

export interface XrefOptions {
  /** Include the `(definitions)` entries. Default: true. */
  definitions?: boolean;
  /** Keep only this name: `add`, `Cart.add`, `cfg.port`, or an import's alias. Default: every name. */
  name?: string;
  /** Make `String(result)` show the member that each use reaches, as `cfg.port`. Default: false. */
  members?: boolean;
  /** An esquery selector. Keeps what is at or within a matching node. Default: everything. */
  select?: string;
  /** File member calls under their class or interface. Needs TypeScript 7.1 or later. Default: false. */
  types?: boolean;
}
