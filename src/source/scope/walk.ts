import type { Node } from 'oxc-parser';
import type { BindingKind } from './binding-kind.js';
import { ANY_SPACE, NAMESPACE, TYPE, VALUE } from './model.js';
import type { Access, Binding, Declaration, JsxUse, MemberUse } from './model.js';
import type { Place, Reference, Region, Routine, Scope, ScopeKind, Span, Use } from './model.js';
import type { NodeOf } from './nodes.js';

export type Handlers = { [Type in Node['type']]?: (walk: Walk, node: NodeOf<Type>, at: Place) => void };
type Handler = (walk: Walk, node: Node, at: Place) => void;

/** A read of members that is no plain `object.name`: `object[key]`, `{ ...object }`, `get(object, 'name')`. */
export interface IndirectRead {
  object: Node;
  scope: Scope;
  by: 'key' | 'copy' | 'string';
  /** The string that a call is given beside the object. */
  key?: string;
}

export interface WalkSetup {
  handlers: ReadonlyMap<string, Handler>;
  childKeys: Readonly<Record<string, readonly string[]>>;
  onNode: ((node: Node) => void) | undefined;
}

const SPACES: Readonly<Record<BindingKind, number>> = {
  variable: VALUE,
  parameter: VALUE,
  import: ANY_SPACE,
  function: VALUE,
  class: VALUE | TYPE,
  'catch-binding': VALUE,
  type: TYPE,
  'type-parameter': TYPE,
  enum: ANY_SPACE,
  'enum-member': VALUE,
  namespace: VALUE | NAMESPACE,
  'private-member': VALUE,
};

// Names are resolved after the walk, so a deep subtree can wait its turn and spare the call stack.
const DEEPEST_RECURSION = 200;

export function createScope(kind: ScopeKind, span: Span, parent: Scope | undefined): Scope {
  return {
    kind,
    parent,
    start: span.start,
    end: span.end,
    routine: parent?.routine,
    bindings: undefined,
    bodyStart: span.start,
    strict: parent?.strict ?? false,
    ambient: parent?.ambient ?? false,
    exportsAll: false,
    lifted: undefined,
    merged: undefined,
    className: undefined,
    privateMembers: undefined,
  };
}

/** Declarations merge if they share a space. A namespace merges with whatever has its name. */
function mergesWith(namesakes: Binding[], spaces: number): Binding | undefined {
  return namesakes.find((other) => other.spaces & spaces || (other.spaces | spaces) & NAMESPACE);
}

/** One pass over a syntax tree, and the record of what its handlers find. Nothing is resolved yet. */
export class Walk {
  readonly scopes: Scope[] = [];
  readonly routines: Routine[] = [];
  readonly regions: Region[] = [];
  readonly bindings: Binding[] = [];
  readonly references: Reference[] = [];
  readonly members: MemberUse[] = [];
  readonly jsx: JsxUse[] = [];
  readonly classDecorators = new Map<Scope, readonly Node[]>();
  readonly loopWrites = new Map<Use, Node>();
  readonly evalCalls: Reference[] = [];
  readonly indirectReads: IndirectRead[] = [];
  /** Regions of `f = function () {}`, whose binding is known once `f` is resolved. */
  readonly assignedFunctions = new Map<Region, Reference>();
  /** The blocks of each namespace and enum, by the scope that holds them and by name. */
  readonly mergedBlocks = new Map<Scope, Map<string, Scope[]>>();
  readonly typeParameterScopes = new Map<Binding, Scope>();

  // What a parent knows about a node below it.
  readonly discarded = new Set<Node>();
  readonly exported = new Set<Node>();
  readonly setters = new Set<Node>();
  readonly circularStarts = new Set<number>();
  readonly givenNames = new Map<Node, { name: string; start: number }>();

  readonly #setup: WalkSetup;
  readonly #postponed: [Node, Place][] = [];
  #depth = 0;

  constructor(setup: WalkSetup) {
    this.#setup = setup;
  }

  run(nodes: readonly Node[], at: Place): void {
    this.visitAll(nodes, at);
    for (const [node, place] of this.#postponed) this.visit(node, place);
  }

  visit(node: Node | null | undefined, at: Place): void {
    if (!node) return;
    if (this.#depth > DEEPEST_RECURSION) {
      this.#postponed.push([node, at]);
      return;
    }
    this.trace(node);
    this.#depth++;
    const handler = this.#setup.handlers.get(node.type);
    if (handler) handler(this, node, at);
    else this.visitChildren(node, at);
    this.#depth--;
  }

  /** For a node that a handler deals with itself, in place of `visit`. */
  trace(node: Node): void {
    this.#setup.onNode?.(node);
  }

  visitAll(nodes: readonly (Node | null)[] | undefined, at: Place): void {
    if (nodes) for (let index = 0; index < nodes.length; index++) this.visit(nodes[index], at);
  }

  visitChildren(node: Node, at: Place): void {
    const keys = this.#setup.childKeys[node.type] ?? [];
    for (let index = 0; index < keys.length; index++) {
      const child = (node as unknown as Record<string, Node | Node[] | null>)[keys[index] as string];
      if (Array.isArray(child)) this.visitAll(child, at);
      else this.visit(child, at);
    }
  }

  enterScope(kind: ScopeKind, span: Span, at: Place): Place {
    const scope = createScope(kind, span, at.scope);
    this.scopes.push(scope);
    return { scope, region: at.region };
  }

  enterRegion(binding: Binding | undefined, node: Node, at: Place, start = node.start): Place {
    const region = { start, end: node.end, node, binding, scope: at.scope, parent: at.region };
    this.regions.push(region);
    return { scope: at.scope, region };
  }

  /** Adds a declaration, merging it with an earlier one where the language does. */
  declare(name: string, declaration: Declaration, scope: Scope, spaces = SPACES[declaration.kind]): Binding {
    const namesakes = (scope.bindings ??= new Map<string, Binding[]>()).get(name);
    let binding = namesakes && mergesWith(namesakes, spaces);
    if (binding) {
      binding.declarations.push(declaration);
      binding.spaces |= spaces;
    } else {
      binding = this.createBinding(name, declaration, scope, spaces);
      scope.bindings.set(name, namesakes ? [...namesakes, binding] : [binding]);
    }
    binding.exported ||= declaration.exported === true || (scope.exportsAll && declaration.kind !== 'import');
    return binding;
  }

  createBinding(name: string, declaration: Declaration, scope: Scope, spaces: number): Binding {
    const { kind } = declaration;
    const binding: Binding = {
      name,
      kind,
      spaces,
      scope,
      declarations: [declaration],
      uses: [],
      exported: false,
    };
    this.bindings.push(binding);
    return binding;
  }

  refer(name: string, start: number, at: Place, access: Access = 'read'): Reference {
    const reference = createReference(name, start, at, access);
    this.references.push(reference);
    return reference;
  }

  readIndirectly(object: Node | undefined, by: IndirectRead['by'], { scope }: Place): void {
    if (object) this.indirectReads.push({ object, scope, by });
  }

  useMember(name: string, key: Node, object: Node | undefined, at: Place): MemberUse {
    const use: MemberUse = {
      name,
      start: key.start,
      scope: at.scope,
      region: at.region,
      access: 'read',
      circular: false,
      erased: false,
      slot: undefined,
      member: undefined,
      object,
      quoted: key.type === 'Literal' || key.type === 'TemplateLiteral',
    };
    this.members.push(use);
    return use;
  }
}

export function createReference(name: string, start: number, at: Place, access: Access): Reference {
  return {
    name,
    start,
    scope: at.scope,
    region: at.region,
    access,
    circular: false,
    erased: false,
    slot: undefined,
    member: undefined,
    spaces: VALUE,
    binding: undefined,
  };
}
