import type { Node } from 'oxc-parser';
import { lookUp } from '../../scope/lookup.js';
import { contains, writes } from '../../scope/model.js';
import type { Binding, Reference, Scope } from '../../scope/model.js';
import { calleeOf, calleeOfInitializer } from '../../scope/nodes.js';
import type { Walk } from '../../scope/walk.js';
import type { Conventions } from '../../syntax/parse.js';
import { identifier } from '../template-nodes.js';

const RUNE = /^\$(state|derived|effect|props|bindable|inspect|host)(\.|$)/;
const RESERVED_TYPES = new Set(['$$Props', '$$Events', '$$Slots']);

function isDeclared(reference: Reference): boolean {
  return lookUp(reference, reference.scope).length > 0;
}

/** `$: total = a + b` declares `total`, if nothing else does. */
function declareReactive(walk: Walk, statement: Node, root: Scope): void {
  if (statement.type !== 'LabeledStatement' || statement.label.name !== '$') return;
  const assignment = statement.body.type === 'ExpressionStatement' ? statement.body.expression : undefined;
  if (assignment?.type !== 'AssignmentExpression' || assignment.operator !== '=') return;
  const { start, end, left, right } = assignment;
  const node = { type: 'VariableDeclarator', start, end, id: left, init: right } as Node;
  const declaration = { type: 'VariableDeclaration', start, end, kind: 'let', declarations: [node] } as Node;
  const targets = walk.references.filter((use) => use.access === 'write' && contains(left, use.start));
  for (const target of targets) {
    const { name, slot } = target;
    if (name.startsWith('$') || isDeclared(target)) continue;
    const id = identifier(name, target.start);
    walk.declare(name, { kind: 'variable', id, node, statement: declaration, slot }, root);
    walk.references.splice(walk.references.indexOf(target), 1);
  }
}

/** `$state` is the rune, and no store, beside `let state = $state()`. So is `$derived` beside the stores' `derived`. */
function isRune(name: string, { kind, declarations: [{ node }] }: Binding): boolean {
  if (!RUNE.test(name)) return false;
  const initializer = calleeOfInitializer(node) ?? '';
  if (initializer === '$props') return name === '$props';
  return RUNE.test(initializer) || (name === '$derived' && kind === 'import');
}

/** `$count` subscribes to the store `count`, and assigning to it calls the store's `set`. */
function resolveStore(reference: Reference, root: Scope): void {
  const name = reference.name.slice(1);
  const [store] = lookUp({ ...reference, name }, root);
  if (!store || isDeclared(reference) || isRune(reference.name, store)) return;
  Object.assign(reference, { name, start: reference.start + 1, access: 'read', member: undefined });
}

export function svelteConventions(instance: readonly Node[], isReadable: boolean): Conventions {
  return {
    adjust(walk, root) {
      for (const statement of instance) declareReactive(walk, statement, root);
      for (const reference of walk.references)
        if (reference.name.startsWith('$')) resolveStore(reference, root);
    },
    reacherOf({ name, scope, uses, declarations: [{ defaultValue, loop }] }) {
      if (scope.kind === 'template')
        return loop && uses.some(writes) ? 'the list that it is written to' : undefined;
      if (scope.kind !== 'file') return undefined;
      if (!isReadable) return 'a template that cannot be read';
      if (RESERVED_TYPES.has(name)) return "Svelte's type checker";
      return calleeOf(defaultValue) === '$bindable' ? "a parent's bind:" : undefined;
    },
  };
}
