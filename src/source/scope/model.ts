import type { Node } from 'oxc-parser';
import type { BindingKind } from './binding-kind.js';

/** TypeScript looks a name up in one of three spaces. A declaration may fill several. */
export const VALUE = 1;
export const TYPE = 2;
export const NAMESPACE = 4;
export const ANY_SPACE = VALUE | TYPE | NAMESPACE;

/** Stands in for a function's name, for the code outside any function. */
export const MAIN = '(main)';

/** Every position in the model is an offset into the decoded text, in UTF-16 units. */
export interface Span {
  start: number;
  end: number;
}

export type ScopeKind =
  | 'file'
  | 'function'
  | 'function-name'
  | 'block'
  | 'for'
  | 'switch'
  | 'catch'
  | 'with'
  | 'class'
  | 'field'
  | 'static-block'
  | 'namespace'
  | 'enum'
  | 'signature'
  | 'type'
  | 'conditional-type'
  | 'template';

export interface Scope extends Span {
  kind: ScopeKind;
  parent: Scope | undefined;
  /** The function that this scope is, or is in. */
  routine: Routine | undefined;
  /** A name has two bindings when a type and a value share it. */
  bindings: Map<string, Binding[]> | undefined;
  /** Where the head (parameters, heritage, an `extends` clause) gives way to the body. */
  bodyStart: number;
  strict: boolean;
  /** Inside `declare` or a declaration file. */
  ambient: boolean;
  /** An ambient block with no export list exports all that it declares. */
  exportsAll: boolean;
  /** Functions that sloppy mode lifts out of inner blocks. */
  lifted: Map<string, Binding[]> | undefined;
  /** All blocks of this namespace or enum, which see each other's exports. */
  merged: Scope[] | undefined;
  className: string | undefined;
  privateMembers: Map<string, Binding> | undefined;
}

/** A function with a body. */
export interface Routine {
  /** `total`, `Cart.add`; undefined if nothing names it. */
  name: string | undefined;
  /** Where its name is written, or else where it begins. */
  start: number;
  node: Node;
  scope: Scope;
  parameters: Binding[];
}

/** Where a name stands in a destructuring pattern. */
export interface Slot {
  /** The keys that lead to it. Undefined past an array, a rest element or a computed key. */
  path: string[] | undefined;
  inArray: boolean;
  besideRest: boolean;
}

export interface Declaration {
  kind: BindingKind;
  /** The name, where it is written. */
  id: Node;
  /** The declarator, parameter, function, class member or the like. */
  node: Node;
  /** The statement that holds a variable or an import. */
  statement?: Node;
  /** The loop whose head declares it. */
  loop?: Node;
  slot?: Slot;
  defaultValue?: Node;
  exported?: boolean;
  /** The name is part of a form, such as a signature or a setter, and nothing need use it. */
  formal?: boolean;
}

export interface Binding {
  name: string;
  kind: BindingKind;
  spaces: number;
  scope: Scope;
  /** More than one for overloads, merged declarations and a repeated `var`. */
  declarations: [Declaration, ...Declaration[]];
  uses: Use[];
  exported: boolean;
}

/** The text that defines a binding. Uses inside it may stand or fall with that binding. */
export interface Region extends Span {
  node: Node;
  binding: Binding | undefined;
  scope: Scope;
  parent: Region | undefined;
}

export interface Place {
  scope: Scope;
  region: Region | undefined;
}

/** `update` reads and writes, and drops the result (`n++;`). `read-write` passes it on (`f(n++)`). */
export type Access = 'read' | 'call' | 'write' | 'update' | 'read-write';

export interface Use extends Place {
  name: string;
  start: number;
  access: Access;
  /** Read only to work out its own next value, as in `n = n + 1`. */
  circular: boolean;
  /** In a type or a comment, and so absent at run time. */
  erased: boolean;
  slot: Slot | undefined;
  /** The property that is taken from it, if any: `b` for the `a` of `a.b`. */
  member: MemberUse | undefined;
}

export interface Reference extends Use {
  spaces: number;
  /** Undefined for a global. */
  binding: Binding | undefined;
}

export interface MemberUse extends Use {
  /** What the member is taken from, where the syntax shows it. */
  object: Node | undefined;
  /** Written `object['name']`, which TypeScript lets through to private members from anywhere. */
  quoted: boolean;
}

export interface JsxUse extends Place {
  start: number;
  isFragment: boolean;
}

export interface ScopeModel {
  /** A script's top-level names are global. */
  moduleKind: 'module' | 'commonjs' | 'script';
  root: Scope;
  scopes: Scope[];
  routines: Routine[];
  bindings: Binding[];
  references: Reference[];
  /** Names in JSDoc types and links that resolve to a binding. */
  docReferences: Reference[];
  members: MemberUse[];
  /** Uses of `this`, `arguments`, `super` and `new.target`. */
  specials: Reference[];
  jsx: JsxUse[];
  /** The decorators of each class that has any, by the class's scope. */
  classDecorators: Map<Scope, readonly Node[]>;
  /** The write in each `for (name in …)` or `for (name of …)`, with its loop. */
  loopWrites: Map<Use, Node>;
  /** Bindings that `eval`, `with`, `this[key]`, `{ ...this }` or a framework can reach, each with the construct that does. */
  dynamicallyReached: Map<Binding, string>;
}

export function reads({ access }: Use): boolean {
  return access !== 'write';
}

export function writes({ access }: Use): boolean {
  return access !== 'read' && access !== 'call';
}

export function contains(span: Span, offset: number): boolean {
  return span.start <= offset && offset < span.end;
}
