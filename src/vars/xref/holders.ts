import type { Node } from 'oxc-parser';
import { specialsScopeOf } from '../../source/scope/lookup.js';
import { contains, writes } from '../../source/scope/model.js';
import type { Binding, Reference, Scope, ScopeModel } from '../../source/scope/model.js';
import { keyName, unwrap } from '../../source/scope/nodes.js';
import type { NodeOf } from '../../source/scope/nodes.js';
import { functionIn } from '../../source/scope/wrappers.js';
import { declaredValue, isSameDefinition } from './definition.js';
import type { Meaning } from './definition.js';
import type { Store } from './landmarks.js';

type ClassNode = NodeOf<'ClassDeclaration' | 'ClassExpression'>;
type Member = ClassNode['body']['body'][number] | NodeOf<'ObjectExpression'>['properties'][number];

/** A place that holds a value: a variable, or a member of another such place. Instances share `prototype`. */
class Holder {
  /** The functions that the code puts here. Two are enough to show that a call may reach either. */
  readonly functions: Meaning[] = [];
  readonly name: string;
  readonly parent: Holder | undefined;
  #members: Map<string, Holder> | undefined;

  constructor(name = '', parent?: Holder) {
    this.name = name;
    this.parent = parent;
  }

  member(name: string): Holder {
    const found = (this.#members ??= new Map<string, Holder>()).get(name) ?? new Holder(name, this);
    this.#members.set(name, found);
    return found;
  }

  /** What `this` is in a function held here. One with a capital, or in a variable, is taken for a constructor. */
  get receiver(): Holder {
    const isOnInstance = this.parent?.name === 'prototype';
    return this.parent && (isOnInstance || !/^\p{Lu}/u.test(this.name))
      ? this.parent
      : this.member('prototype');
  }
}

const MAY_HOLD_METHODS: ReadonlySet<Node['type']> = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ClassDeclaration',
  'ClassExpression',
  'ObjectExpression',
  'AssignmentExpression',
]);

// Bounds the work on a long chain of members or of assignments.
const MOST_LINKS = 16;

/** A variable that is given two values may hold either. */
function isReassigned(binding: Binding): boolean {
  return Number(declaredValue(binding) !== undefined) + binding.uses.filter(writes).length > 1;
}

/** Which object each function of a file is a member of, however it got there, and so what its `this` is. */
export class Holders {
  readonly #definedAt: ReadonlyMap<number, Meaning>;
  readonly #referenceAt = new Map<number, Reference>();
  readonly #ofName = new Map<Binding | string, Holder[]>();
  /** Where each function, class and object literal is kept. */
  readonly #ofValue = new Map<Node, Holder[]>();
  readonly #classAt = new Map<number, ClassNode>();
  readonly #ownMembers = new Set<number>();
  readonly #reassigned = new Set<Binding>();

  constructor(
    { references, specials, bindings }: ScopeModel,
    stores: readonly Store[],
    definedAt: ReadonlyMap<number, Meaning>,
  ) {
    this.#definedAt = definedAt;
    for (const list of [references, specials])
      for (const reference of list)
        if (reference.member || reference.access !== 'call')
          this.#referenceAt.set(reference.start, reference);
    for (const binding of bindings) {
      for (const { node, slot } of binding.declarations) {
        const value = node.type === 'VariableDeclarator' ? !slot && node.init : node;
        if (value && MAY_HOLD_METHODS.has((functionIn(value) ?? unwrap(value)).type))
          this.#keep(value, this.#named(binding));
      }
    }
    for (const store of stores) this.#record(store);
  }

  /** The functions that this member of this object may be. */
  functionsAt(object: Node, name: string): Meaning[] {
    const holders = this.#at(object);
    const root = holders.length > 0 ? this.#referenceAt.get(unwrap(object).start)?.binding : undefined;
    return root && this.#reassigned.has(root)
      ? []
      : holders.flatMap((holder) => holder.member(name).functions);
  }

  /** Whether what is defined here is a member of a class or object itself, and not of its instances. */
  isOwnMember(offset: number): boolean {
    return this.#ownMembers.has(offset);
  }

  #named(named: Binding | string, links = 0): Holder[] {
    const known = this.#ofName.get(named);
    if (known) return known;
    const own = new Holder();
    this.#ofName.set(named, [own]);
    if (typeof named === 'string') return [own];
    if (isReassigned(named)) this.#reassigned.add(named);
    else if (named.kind === 'variable') {
      // `var self = this` and `var proto = List.prototype` are second names.
      const value = declaredValue(named);
      const isPrototype =
        value?.type === 'MemberExpression' && keyName(value.property, value.computed) === 'prototype';
      if (value && (isPrototype || value.type === 'ThisExpression'))
        this.#ofName.set(named, this.#at(value, links + 1));
    }
    return this.#ofName.get(named) ?? [];
  }

  /** The places that `a.b`, or `this.c`, can mean. */
  #at(expression: Node, links = 0): Holder[] {
    const node = unwrap(expression);
    if (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression') {
      const name = keyName(node.property, 'computed' in node && node.computed);
      if (name === undefined || links > MOST_LINKS) return [];
      return this.#at(node.object, links + 1).map((holder) => holder.member(name));
    }
    const isName = ['Identifier', 'JSXIdentifier', 'ThisExpression'].includes(node.type);
    const reference = isName ? this.#referenceAt.get(node.start) : undefined;
    if (!reference) return [];
    const { name, binding, scope, start } = reference;
    return name === 'this'
      ? this.#thisIn(specialsScopeOf(scope), start)
      : this.#named(binding ?? name, links);
  }

  #thisIn({ kind, routine, parent }: Scope, offset: number): Holder[] {
    if (kind === 'function')
      return routine ? this.#keeping(routine.node).map(({ receiver }) => receiver) : [];
    const owner = parent && this.#classAt.get(parent.start);
    const member = owner?.body.body.find((candidate) => contains(candidate, offset));
    return owner && member ? this.#sideOf(owner, member) : [];
  }

  /** A static member belongs to the class, and any other to its instances. */
  #sideOf(owner: ClassNode, member: Node): Holder[] {
    const isStatic = member.type === 'StaticBlock' || ('static' in member && member.static);
    return this.#keeping(owner).map((holder) => (isStatic ? holder : holder.member('prototype')));
  }

  /** A value that nothing names is still a place of its own. */
  #keeping(value: Node): Holder[] {
    if (!this.#ofValue.get(value)?.length) this.#ofValue.set(value, [new Holder()]);
    return this.#ofValue.get(value) ?? [];
  }

  #keep(value: Node, holders: readonly Holder[]): void {
    const inner = functionIn(value) ?? unwrap(value);
    if (!MAY_HOLD_METHODS.has(inner.type)) return;
    this.#ofValue.set(inner, [...(this.#ofValue.get(inner) ?? []), ...holders].slice(-MOST_LINKS));
  }

  #give(holders: readonly Holder[], value: Node | null, offset: number): void {
    const defined = this.#definedAt.get(offset);
    for (const { functions, parent } of holders) {
      if (!defined) break;
      const [first] = functions;
      if (!first || !isSameDefinition(first, defined)) functions[first ? 1 : 0] = defined;
      if (parent?.name !== 'prototype') this.#ownMembers.add(offset);
    }
    if (value) this.#keep(value, holders);
  }

  #giveMember(owners: readonly Holder[], member: Member): void {
    if (!('key' in member)) return;
    const name = keyName(member.key, member.computed);
    // No call can name a computed member, but its `this` is known.
    const holders = owners.map((owner) => (name === undefined ? new Holder('', owner) : owner.member(name)));
    this.#give(holders, member.value, member.key.start);
  }

  #record(node: Store): void {
    if (node.type === 'AssignmentExpression') {
      const target = unwrap(node.left);
      this.#give(this.#at(target), node.right, target.start);
      this.#keep(node.right, this.#ofValue.get(node) ?? []);
    } else if (node.type === 'CallExpression') {
      const [target, ...sources] = node.arguments;
      if (target) for (const source of sources) this.#keep(source, this.#at(target));
    } else if (node.type === 'ObjectExpression') {
      for (const property of node.properties) this.#giveMember(this.#keeping(node), property);
    } else {
      this.#classAt.set(node.start, node);
      for (const member of node.body.body) this.#giveMember(this.#sideOf(node, member), member);
    }
  }
}
