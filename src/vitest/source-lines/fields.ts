// Finds where the source sets the property that has the wrong value.
import type { MemberExpression, Node, ObjectExpression } from 'oxc-parser';
import { dottedPath, isFunction, keyName, unwrap } from '../../source/scope/nodes.js';
import type { Field } from '../leads.js';
import { addVariables, type Excerpt, passagesOf, type Place } from './excerpt.js';
import { ancestorsOf, type Module, wordPattern } from './modules.js';
import type { Search } from './search.js';

const MOST_PLACES = 6;
const MOST_FIXED = 2;
const NAMES_ANYTHING = /^(?:.|result|res|actual|obj|object|value|data|item|out|output)$/;
const CHANGES_ITS_OBJECT = /^(?:push|pop|shift|unshift|splice|sort|reverse|add|set|delete|clear)$/;

/** Undefined if the holder lacks one of the literal's keys. It is alike if they are most of its own. */
function likenessOf(
  { properties }: ObjectExpression,
  { key, keys }: Field,
): { isAlike: boolean } | undefined {
  const named = properties.flatMap((each) =>
    each.type === 'Property' ? (keyName(each.key, each.computed) ?? []) : [],
  );
  if (!named.every((name) => name === key || keys.includes(name))) return undefined;
  const isOpen = named.length < properties.length;
  return { isAlike: named.length > 1 && (isOpen || named.length * 2 > keys.length) };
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

/** Undefined if the node does not set the key. Otherwise, whether its object is like the holder, by shape, class or name. */
function setsField(node: Node, module: Module, field: Field): { isAlike: boolean } | undefined {
  const inHoldersClass = (): { isAlike: true } | undefined => {
    const owner = ancestorsOf(node, module).find(({ type }) =>
      /^Class(?:Declaration|Expression)$/.test(type),
    );
    const name = (owner as { id?: { name: string } | null } | undefined)?.id?.name;
    return name && field.classes.includes(name) ? { isAlike: true } : undefined;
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
  return {
    isAlike: dottedPath(target.object)?.at(-1) === field.holder && !NAMES_ANYTHING.test(field.holder),
  };
}

export function fieldExcerpt(field: Field, { modules, imported, mostLines }: Search): Excerpt | undefined {
  const found = modules.holding(wordPattern(field.key), imported).flatMap((module) =>
    [...module.parents.keys()].flatMap((node): (Place & { isAlike: boolean })[] => {
      const sets = setsField(node, module, field);
      return sets ? [{ module, node, ...sets }] : [];
    }),
  );
  // What stands outside every function is a default or a stub, and matters only if nothing else sets the key.
  const computed = found.filter(({ node, module }) => ancestorsOf(node, module).some(isFunction));
  const setters = computed.length > 0 ? computed : found;
  // Some of many setters would point the wrong way.
  if (setters.length > MOST_PLACES) return undefined;
  // Where nothing shows whose property it is, it counts only in a module that deals with such objects.
  const places = setters.filter(({ module }) =>
    found.some((other) => other.isAlike && other.module === module),
  );
  // Many fixed values are the states of a machine, and the fault is in which of them was reached.
  const fixed = places.filter(({ node }) => node.type === 'Property' && node.value.type === 'Literal');
  if (places.length === 0 || fixed.length > MOST_FIXED) return undefined;

  const passages = passagesOf(`A property named ${field.key} is set at`, places);
  addVariables(passages, places, mostLines);
  return passages;
}
