import type { Node } from 'oxc-parser';
import type { Binding, Declaration, Place, Scope, Slot } from '../model.js';
import { keyName, typeAnnotationOf } from '../nodes.js';
import type { NodeOf } from '../nodes.js';
import type { Walk } from '../walk.js';
import { giveName } from './names.js';
import { visitOperand } from './operands.js';

/** A part of a pattern, and what the parts around it say about it. */
interface Part {
  node: Node;
  slot?: Slot;
  defaultValue?: Node;
  /** The value that is taken apart, where the syntax shows it. */
  source?: Node | undefined;
}

// Enough to follow `const { a: { b } } = require('m')`. A bound keeps a deep pattern linear.
const LONGEST_PATH = 8;

function propertyParts(walk: Walk, pattern: NodeOf<'ObjectPattern'>, whole: Part, at: Place): Part[] {
  const besideRest = pattern.properties.at(-1)?.type === 'RestElement';
  if (besideRest) walk.readIndirectly(whole.source, 'copy', at);
  const outerPath = whole.slot ? whole.slot.path : [];
  return pattern.properties.map((property): Part => {
    if (property.type === 'RestElement')
      return { node: property, slot: { path: undefined, inArray: false, besideRest: false } };
    walk.trace(property);
    const name = keyName(property.key, property.computed);
    if (name !== undefined) walk.useMember(name, property.key, whole.source, at);
    else if (property.computed) {
      walk.readIndirectly(whole.source, 'key', at);
      walk.visit(property.key, at);
    }
    const isKnown = name !== undefined && outerPath && outerPath.length < LONGEST_PATH;
    const path = isKnown ? [...outerPath, name] : undefined;
    return { node: property.value, slot: { path, inArray: false, besideRest } };
  });
}

/** Visits a pattern's keys, defaults and types, and gives its targets in source order. */
function targetsOf(walk: Walk, pattern: Part, at: Place): Part[] {
  const targets: Part[] = [];
  const pending = [pattern];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const { node } = part;
    const annotation = typeAnnotationOf(node);
    walk.visit(annotation, at);
    if (node.type === 'AssignmentPattern') {
      if (node.left.type === 'Identifier') giveName(walk, node.right, node.left.name, node.left);
      walk.visit(node.right, at);
      pending.push({ ...part, node: node.left, defaultValue: node.right });
    } else if (node.type === 'RestElement') {
      pending.push({ ...part, node: node.argument });
    } else if (node.type === 'ObjectPattern') {
      const parts = propertyParts(walk, node, annotation ? { ...part, source: node } : part, at);
      for (const inner of parts.toReversed()) pending.push(inner);
    } else if (node.type === 'ArrayPattern') {
      const slot = { path: undefined, inArray: true, besideRest: false };
      for (const element of node.elements.toReversed()) if (element) pending.push({ node: element, slot });
    } else {
      targets.push(part);
      continue;
    }
    walk.trace(node);
  }
  return targets;
}

interface PatternDeclaration extends Omit<Declaration, 'id'> {
  pattern: Node;
  into: Scope;
  source?: Node | undefined;
}

function declareTarget(
  walk: Walk,
  what: PatternDeclaration,
  { node: id, slot, defaultValue }: Part,
): Binding {
  const { kind, node, statement, loop, exported, formal } = what;
  walk.trace(id);
  const declaration = { kind, id, node, statement, loop, slot, defaultValue, exported, formal };
  return walk.declare(keyName(id) ?? '', declaration, what.into);
}

export function declarePattern(walk: Walk, what: PatternDeclaration, at: Place): Binding[] {
  const { pattern: node, source } = what;
  if (node.type !== 'Identifier')
    return targetsOf(walk, { node, source }, at).map((part) => declareTarget(walk, what, part));
  walk.visit(node.typeAnnotation, at);
  return [declareTarget(walk, what, { node })];
}

export function assignPattern(walk: Walk, pattern: Node, source: Node | undefined, at: Place): void {
  for (const { node, slot } of targetsOf(walk, { node: pattern, source }, at)) {
    const use = visitOperand(walk, node, at, 'write');
    if (use) use.slot = slot;
  }
}
