import type { Node } from 'oxc-parser';
import { TEMPLATE_KEYS } from '../components/template-nodes.js';
import { childKeys } from './oxc.js';

let keys: Record<string, string[]> | undefined;

/** The keys under which each type of node holds others, a template's types included. */
export function treeKeys(): Record<string, string[]> {
  return (keys ??= { ...childKeys(), ...TEMPLATE_KEYS });
}

/** Every node of a tree, once, with its parent. */
export function parentsIn(root: Node): Map<Node, Node | null> {
  const parents = new Map<Node, Node | null>([[root, null]]);
  for (const node of parents.keys()) {
    for (const key of treeKeys()[node.type] ?? []) {
      const held = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      for (const child of Array.isArray(held) ? held : [held]) if (child) parents.set(child, node);
    }
  }
  return parents;
}
