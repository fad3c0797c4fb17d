// Finds where the source sets the property that has the wrong value.
import type { MemberExpression, Node, ObjectExpression } from 'oxc-parser';
import { dottedPath, isFunction, keyName, unwrap } from '../../source/scope/nodes.js';
import type { Field } from '../leads.js';
import { addIfRoom, bindingsReadIn, definitionOf, type Excerpt, passagesOf, type Place } from './excerpt.js';
import { ancestorsOf, type Module } from './modules.js';
import type { Search } from './search.js';

const MOST_PLACES = 5;
const NAMES_ANYTHING = /^(?:.|result|res|actual|obj|object|value|data|item|out|output)$/;
const CHANGES_ITS_OBJECT = /^(?:push|pop|shift|unshift|splice|sort|reverse|add|set|delete|clear)$/;

/** Whether the holder could have been made by this literal: it has the literal's keys, and not many others. */
function hasShapeOf({ properties }: ObjectExpression, { key, keys }: Field): boolean {
  const named = properties.flatMap((each) =>
    each.type === 'Property' ? (keyName(each.key, each.computed) ?? []) : [],
  );
  const isOpen = named.length < properties.length;
  const others = named.filter((name) => name !== key);
  if (!others.every((name) => keys.includes(name))) return false;
  return isOpen ? others.length > 0 : named.length * 2 > keys.length && others.length > 0;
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
    return literal?.type === 'ObjectExpression' && hasShapeOf(literal, field) ? { isAlike: true } : undefined;
  }
  const target = targetOf(node);
  if (!target || keyName(target.property, target.computed) !== field.key) return undefined;
  if (target.object.type === 'ThisExpression') return inHoldersClass();
  return {
    isAlike: dottedPath(target.object)?.at(-1) === field.holder && !NAMES_ANYTHING.test(field.holder),
  };
}

export function fieldExcerpt(field: Field, { modules, imported, mostLines }: Search): Excerpt | undefined {
  const found = modules.holding([field.key], imported).flatMap((module) =>
    [...module.parents.keys()].flatMap((node): (Place & { isAlike: boolean })[] => {
      const sets = setsField(node, module, field);
      return sets ? [{ module, node, ...sets }] : [];
    }),
  );
  // An assignment to some object's property counts only in a module that deals with such objects.
  const near = found.filter(({ module }) => found.some((other) => other.isAlike && other.module === module));
  // What stands outside every function is a default or a stub, and matters only if nothing else sets the key.
  const computed = near.filter(({ node, module }) => ancestorsOf(node, module).some(isFunction));
  const places = computed.length > 0 ? computed : near;
  if (places.length === 0 || places.length > MOST_PLACES) return undefined;

  const passages = passagesOf(`A property named ${field.key} is set at`, places);
  for (const { module, node } of places) {
    for (const binding of bindingsReadIn(node, module).filter(({ kind }) => kind === 'variable'))
      addIfRoom(passages, module, definitionOf(binding, module), mostLines);
  }
  return passages;
}
