import type { Node } from 'oxc-parser';
import { contains } from '../../source/scope/model.js';
import { keyName, unwrap } from '../../source/scope/nodes.js';
import type { NodeOf } from '../../source/scope/nodes.js';

/** What a name in a pattern receives: a value, nothing, a run of items, or some part of a value. */
export type Part =
  | { is: 'value' | 'within'; value: Node }
  | { is: 'missing' }
  | { is: 'items'; items: Node[] };

const MISSING: Part = { is: 'missing' };

export function isNeverUndefined(value: Node): boolean {
  const inner = unwrap(value);
  if (inner.type === 'UnaryExpression') return inner.operator !== 'void';
  return /^(?:Template)?Literal$|^(?:Array|Object|Function|ArrowFunction|Class|New)Expression$/.test(
    inner.type,
  );
}

/** Undefined where a spread, or a hole among the rest, hides the answer. */
function itemFor(target: Node, index: number, { elements }: NodeOf<'ArrayExpression'>): Part | undefined {
  if (elements.slice(0, index).some((element) => element?.type === 'SpreadElement')) return undefined;
  if (target.type === 'RestElement') {
    const items = elements.slice(index);
    return target.argument.type === 'Identifier' && items.every((item) => item !== null)
      ? { is: 'items', items }
      : undefined;
  }
  const value = elements[index];
  if (!value) return MISSING;
  return value.type === 'SpreadElement' ? undefined : { is: 'value', value };
}

function nameOf({ key, computed }: { key: Node; computed: boolean }): string | undefined {
  return key.type === 'Literal' && typeof key.value === 'number' ? String(key.value) : keyName(key, computed);
}

/** The last property of that name wins. A spread, a computed key, a getter or a prototype hides the answer. */
function propertyFor(name: string, { properties }: NodeOf<'ObjectExpression'>): Part | undefined {
  for (const property of properties.toReversed()) {
    if (property.type === 'SpreadElement') return undefined;
    const own = nameOf(property);
    if (own === undefined || own === '__proto__') return undefined;
    if (own !== name) continue;
    return property.kind === 'init'
      ? { is: 'value', value: property.method ? property : property.value }
      : undefined;
  }
  return name in Object.prototype ? undefined : MISSING;
}

/** The element of a pattern that holds `id`, and what it receives, if `value` is a literal that shows it. */
function stepInto(pattern: Node, value: Node, id: Node): [Node, Part] | undefined {
  if (pattern.type === 'ArrayPattern' && value.type === 'ArrayExpression') {
    const index = pattern.elements.findIndex((element) => element && contains(element, id.start));
    const target = pattern.elements[index];
    const part = target && itemFor(target, index, value);
    return part ? [target, part] : undefined;
  }
  if (pattern.type !== 'ObjectPattern' || value.type !== 'ObjectExpression') return undefined;
  const property = pattern.properties.find((candidate) => contains(candidate, id.start));
  if (property?.type !== 'Property') return undefined;
  const name = nameOf(property);
  const part = name === undefined ? undefined : propertyFor(name, value);
  return part && [property.value, part];
}

/** Follows a pattern into the literal that it takes apart, as far as the syntax shows. */
export function partFor(id: Node, whole: Node, init: Node): Part {
  for (let [pattern, value] = [whole, init]; ;) {
    const [target, found] = stepInto(pattern, unwrap(value), id) ?? [];
    if (!target || !found) return { is: 'within', value };
    const isUndefined =
      found.is === 'value' && found.value.type === 'Identifier' && found.value.name === 'undefined';
    const part = isUndefined ? MISSING : found;
    const [inner, fallback] = target.type === 'AssignmentPattern' ? [target.left, target.right] : [target];
    if (inner.type === 'Identifier' || inner.type === 'RestElement') return part;

    const isCertain = part.is === 'value' && (!fallback || isNeverUndefined(part.value));
    const next = isCertain ? part.value : part.is === 'missing' && fallback;
    if (!next) return { is: 'within', value };
    [pattern, value] = [inner, next];
  }
}
