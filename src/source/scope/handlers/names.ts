import type { Node } from 'oxc-parser';
import { classAround } from '../lookup.js';
import type { Scope } from '../model.js';
import { dottedPath, keyName, unwrap } from '../nodes.js';
import type { Walk } from '../walk.js';
import { functionIn } from '../wrappers.js';

// Objects may nest without end, and a name that long is no help to a reader.
const LONGEST_PREFIX = 120;

export interface GivenName {
  name: string;
  start: number;
}

/** The names that reach a function through a wrapper or a chain of assignments, and not by being bound to it. */
const indirectNames = new WeakMap<Node, GivenName[]>();

/** For `a.x = a.y = function () {}` this gives `a.x`, and for `const A = memo(() => {})` it gives `A`. */
export function indirectNamesOf(fn: Node): readonly GivenName[] {
  return indirectNames.get(fn) ?? [];
}

/** `module.exports`, and the `default` of `export default memo(…)`, say less than a function's own name. */
export function isMereExport(name: string, fn: Node): boolean {
  return name === 'module.exports' || (name === 'default' && indirectNames.has(fn));
}

/** The function, class or object literal that a name given to this value would name. */
function namedBy(value: Node | null): Node | undefined {
  if (!value) return undefined;
  const inner = unwrap(value);
  return inner.type.startsWith('Class') || inner.type === 'ObjectExpression' ? inner : functionIn(inner);
}

/**
 * Tells a function, class or object literal what it is known as. `written` is where that name stands.
 * Of several names, the last given is the nearest, and wins.
 */
export function giveName(walk: Walk, value: Node | null, name: string, written: Node): void {
  const named = namedBy(value);
  if (!value || !named) return;
  const given = { name, start: written.start };
  walk.givenNames.set(named, given);
  if (named !== unwrap(value)) indirectNames.set(named, [...indirectNamesOf(named), given]);
}

/** Names the value of a property after its holder: `Cart.add`, `Cart[Symbol.iterator]`. */
export function nameMember(
  walk: Walk,
  member: { key: Node; computed: boolean; value: Node | null },
  holder: string | undefined,
): void {
  if (!namedBy(member.value)) return;
  const prefix = holder !== undefined && holder.length < LONGEST_PREFIX ? holder : '';
  const plain = keyName(member.key, member.computed);
  const computed = member.key.type === 'Literal' ? member.key.raw : dottedPath(member.key)?.join('.');
  if (plain !== undefined) giveName(walk, member.value, prefix ? `${prefix}.${plain}` : plain, member.key);
  else if (computed) giveName(walk, member.value, `${prefix}[${computed}]`, member.key);
}

/** Names the value in `a.b = value`, leaving out `prototype` and CommonJS's `module.exports`. */
export function nameAssigned(walk: Walk, target: Node, value: Node, scope: Scope): void {
  const path = namedBy(value) ? dottedPath(target) : undefined;
  if (!path) return;
  const dotted = path.filter((name, index) => index === 0 || name !== 'prototype').join('.');
  if (dotted === 'module.exports' && unwrap(value).type === 'ObjectExpression') return;
  const className = path[0] === 'this' ? classAround(scope)?.className : undefined;
  const name = dotted.replace(/^(module\.)?exports\./, '').replace(/^this\b/, () => className ?? 'this');
  giveName(walk, value, name, target);
}
