import type { Node } from 'oxc-parser';
import { classAround } from '../lookup.js';
import type { Scope } from '../model.js';
import { dottedPath, isFunction, keyName, unwrap } from '../nodes.js';
import type { Walk } from '../walk.js';

// Objects may nest without end, and a name that long is no help to a reader.
const LONGEST_PREFIX = 120;

function takesName(node: Node): boolean {
  return isFunction(node) || node.type.startsWith('Class') || node.type === 'ObjectExpression';
}

/** Tells a function, class or object literal what it is known as. `written` is where that name stands. */
export function giveName(walk: Walk, value: Node | null, name: string, written: Node): void {
  const inner = value && unwrap(value);
  if (inner && takesName(inner)) walk.givenNames.set(inner, { name, start: written.start });
}

/** Names the value of a property after its holder: `Cart.add`, `Cart[Symbol.iterator]`. */
export function nameMember(
  walk: Walk,
  member: { key: Node; computed: boolean; value: Node | null },
  holder: string | undefined,
): void {
  if (!member.value || !takesName(unwrap(member.value))) return;
  const prefix = holder !== undefined && holder.length < LONGEST_PREFIX ? holder : '';
  const plain = keyName(member.key, member.computed);
  const computed = member.key.type === 'Literal' ? member.key.raw : dottedPath(member.key)?.join('.');
  if (plain !== undefined) giveName(walk, member.value, prefix ? `${prefix}.${plain}` : plain, member.key);
  else if (computed) giveName(walk, member.value, `${prefix}[${computed}]`, member.key);
}

/** Names the value in `a.b = value`, leaving out `prototype` and CommonJS's `module.exports`. */
export function nameAssigned(walk: Walk, target: Node, value: Node, scope: Scope): void {
  const path = takesName(unwrap(value)) ? dottedPath(target) : undefined;
  if (!path) return;
  const dotted = path.filter((name, index) => index === 0 || name !== 'prototype').join('.');
  if (dotted === 'module.exports' && unwrap(value).type === 'ObjectExpression') return;
  const className = path[0] === 'this' ? classAround(scope)?.className : undefined;
  const name = dotted.replace(/^(module\.)?exports\./, '').replace(/^this\b/, () => className ?? 'this');
  giveName(walk, value, name, target);
}
