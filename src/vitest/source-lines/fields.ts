// Finds where the source sets the property that has the wrong value.
import type { MemberExpression, Node, ObjectExpression } from 'oxc-parser';
import { dottedPath, isFunction, keyName, unwrap } from '../../source/scope/nodes.js';
import type { Field, Leads } from '../leads.js';
import { CHANGES_ITS_OBJECT } from './built-in-methods.js';
import { addVariables, type Excerpt, passagesOf, type Place } from './excerpt.js';
import { locate } from './locate.js';
import { ancestorsOf, bindingOf, type Module, patternOf } from './modules.js';
import type { Search } from './search.js';
import { isNamedAfter } from './test-file.js';

/** How the object that a node sets the key on is like the holder: by its class, by its keys or name, or not at all. */
type Likeness = 'same class' | 'alike' | 'unknown';

const MOST_PLACES = 6;
const COMMON_KEY = /^(?:value|key|data|name|id|type)$/;
const MOST_FIXED = 2;
const NAMES_ANYTHING = /^(?:.|result|res|actual|obj|object|value|data|item|out|output)$/;

/** Undefined if the holder lacks one of the literal's keys. It is alike if they are most of its own. */
function likenessOf({ properties }: ObjectExpression, { key, keys }: Field): Likeness | undefined {
  const named = properties.flatMap((each) =>
    each.type === 'Property' ? (keyName(each.key, each.computed) ?? []) : [],
  );
  if (!named.every((name) => name === key || keys.includes(name))) return undefined;
  const isOpen = named.length < properties.length;
  return named.length > 1 && (isOpen || named.length * 2 > keys.length) ? 'alike' : 'unknown';
}

/** The member that a node assigns to, counts up or down, or changes by a method such as `push`. */
function targetOf(node: Node): MemberExpression | undefined {
  let target: Node | undefined;
  if (node.type === 'AssignmentExpression') target = node.left;
  else if (node.type === 'UpdateExpression') target = node.argument;
  else if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
    const { object, property, computed } = node.callee;
    if (CHANGES_ITS_OBJECT.test(keyName(property, computed) ?? '')) target = object;
  }
  const member = target && unwrap(target);
  return member?.type === 'MemberExpression' ? member : undefined;
}

/** Undefined if the node does not set the key. */
function setsField(node: Node, module: Module, field: Field): Likeness | undefined {
  const inHoldersClass = (): Likeness | undefined => {
    const owner = ancestorsOf(node, module).find(({ type }) =>
      /^Class(?:Declaration|Expression)$/.test(type),
    );
    const name = (owner as { id?: { name: string } | null } | undefined)?.id?.name;
    return name && field.classes.includes(name) ? 'same class' : undefined;
  };
  if (node.type === 'Property' || node.type === 'PropertyDefinition') {
    if (keyName(node.key, node.computed) !== field.key || !node.value) return undefined;
    if (node.type === 'PropertyDefinition') return inHoldersClass();
    const literal = module.parents.get(node);
    return literal?.type === 'ObjectExpression' ? likenessOf(literal, field) : undefined;
  }
  const target = targetOf(node);
  if (!target || keyName(target.property, target.computed) !== field.key) return undefined;
  if (target.object.type === 'ThisExpression') return inHoldersClass();
  const isNamesake = dottedPath(target.object)?.at(-1) === field.holder && !NAMES_ANYTHING.test(field.holder);
  return isNamesake ? 'alike' : 'unknown';
}

/** Such as `this.size = size` or `= options.size`, which show nothing of where the value came from. */
function onlyCopies({ node, module }: Place, key: string): boolean {
  const value =
    node.type === 'Property' ? node.value : node.type === 'AssignmentExpression' ? node.right : undefined;
  const source = value && unwrap(value);
  if (source?.type === 'Identifier') return bindingOf(source, module)?.kind === 'parameter';
  return source?.type === 'MemberExpression' && keyName(source.property, source.computed) === key;
}

export function fieldExcerpt({ field, functions }: Leads, search: Search): Excerpt | undefined {
  if (!field) return undefined;
  const found = search.modules.holding(patternOf(field.key), search.imported).flatMap((module) =>
    module.nodes.flatMap((node) => {
      const likeness = setsField(node, module, field);
      return likeness ? [{ module, node, likeness }] : [];
    }),
  );
  // What stands outside every function is a default or a stub, and matters only if nothing else sets the key.
  const computed = found.filter(({ node, module }) => ancestorsOf(node, module).some(isFunction));
  const setters = computed.length > 0 ? computed : found;
  // Some of many setters would point the wrong way.
  if (setters.length > MOST_PLACES) return undefined;
  const homes = found.flatMap(({ module, likeness }) => (likeness === 'unknown' ? [] : module));
  if (homes.length === 0) return undefined;

  const called = functions.map((callable) => locate(callable, search)?.module);
  const isTested = ({ module, likeness }: (typeof found)[number]): boolean =>
    likeness === 'same class' || called.includes(module) || isNamedAfter(module, search);
  const places = setters.filter((place) => homes.includes(place.module) || isTested(place));
  // Many fixed values are the states of a machine, and the fault is in which of them was reached.
  const fixed = places.filter(({ node }) => node.type === 'Property' && node.value.type === 'Literal');
  if (!places.some(isTested) || fixed.length > MOST_FIXED) return undefined;
  // Too many unrelated objects have such a key for their shape to tell.
  if (COMMON_KEY.test(field.key) && !places.some(({ likeness }) => likeness === 'same class'))
    return undefined;
  if (places.every((place) => onlyCopies(place, field.key))) return undefined;

  const passages = passagesOf(`A property named ${field.key} is set at`, places, search.mostLines);
  addVariables(passages, places, search.mostLines);
  return passages;
}
