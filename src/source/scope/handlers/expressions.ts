import type { Node } from 'oxc-parser';
import { isInert, operandsOf } from '../inert.js';
import type { Place, Reference } from '../model.js';
import { dottedPath, isFunction, keyName, unwrap } from '../nodes.js';
import type { NodeOf } from '../nodes.js';
import type { Handlers, Walk } from '../walk.js';
import { nameAssigned, nameMember } from './names.js';
import { useOperand, visitDottedName, visitOperand } from './operands.js';
import { assignPattern } from './patterns.js';
import { noteReflection } from './reflection.js';

const LOGICAL_ASSIGNMENTS = new Set(['&&=', '||=', '??=']);

/** Visits an expression whose value nothing takes, so that an update in it is no read. */
export function visitDiscarded(walk: Walk, expression: Node | null, at: Place): void {
  const pending = expression ? [expression] : [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrap(next);
    if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression') walk.discarded.add(node);
    else if (node.type === 'LogicalExpression') pending.push(node.right);
    else if (node.type === 'ConditionalExpression') pending.push(node.consequent, node.alternate);
    else if (node.type === 'SequenceExpression') pending.push(node.expressions.at(-1) as Node);
  }
  walk.visit(expression, at);
}

/** The operands that affect nothing but the value of `node`. A test counts if its branches do nothing. */
function ingredientsOf(node: Node, isWhollyInert: () => boolean): readonly (Node | null | undefined)[] {
  switch (node.type) {
    case 'SpreadElement':
      return [node.argument];
    case 'LogicalExpression':
      return isWhollyInert() ? [node.left, node.right] : [node.right];
    case 'ConditionalExpression':
      return [isWhollyInert() ? node.test : null, node.consequent, node.alternate];
    default:
      return operandsOf(node) ?? [];
  }
}

/** Marks the reads of `target` that only flow back into it. One that a call receives is a true read. */
function markCircularReads(walk: Walk, target: Node, value: Node): void {
  const nameOf = (node: Node): string | undefined =>
    node.type === 'MemberExpression' ? keyName(node.property, node.computed) : keyName(node);
  const name = nameOf(target);
  // `dto.id = this.id` copies a member out, where `this.id = options.id` at most copies it over itself.
  const takesAnyNamesake =
    name?.startsWith('#') || (target.type === 'MemberExpression' && target.object.type === 'ThisExpression');
  const isSamePath = (node: Node): boolean =>
    dottedPath(node)?.join('.') === (dottedPath(target) ?? []).join('.');
  const isTarget = (node: Node): boolean =>
    node.type === target.type && nameOf(node) === name && (takesAnyNamesake || isSamePath(node));
  let inert: boolean | undefined;
  const isWhollyInert = (): boolean => (inert ??= isInert(value, isTarget));
  const pending = name === undefined ? [] : [value];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrap(next);
    if (isTarget(node))
      walk.circularStarts.add(node.type === 'MemberExpression' ? node.property.start : node.start);
    for (const part of ingredientsOf(node, isWhollyInert)) if (part) pending.push(part);
  }
}

function visitAssignment(walk: Walk, node: NodeOf<'AssignmentExpression'>, at: Place): void {
  const target = unwrap(node.left);
  if (target.type === 'ObjectPattern' || target.type === 'ArrayPattern') {
    assignPattern(walk, target, node.right, at);
    walk.visit(node.right, at);
    return;
  }
  // `ready ||= start()` reads its target to decide whether to go on.
  const isDropped = walk.discarded.delete(node) && !LOGICAL_ASSIGNMENTS.has(node.operator);
  const access = node.operator === '=' ? 'write' : isDropped ? 'update' : 'read-write';
  const use = visitOperand(walk, node.left, at, access);
  if (isDropped) markCircularReads(walk, target, node.right);
  nameAssigned(walk, target, node.right, at.scope);

  const definesFunction = isDropped && target.type === 'Identifier' && isFunction(unwrap(node.right));
  const inside = definesFunction ? walk.enterRegion(undefined, node, at) : at;
  if (definesFunction && inside.region) walk.assignedFunctions.set(inside.region, use as Reference);
  walk.visit(node.right, inside);
}

function visitCall(walk: Walk, node: NodeOf<'CallExpression' | 'NewExpression'>, at: Place): void {
  const use = visitOperand(walk, node.callee, at, 'call');
  const isPlainCall = node.type === 'CallExpression' && !node.optional;
  if (use?.name === 'eval' && isPlainCall && unwrap(node.callee).type === 'Identifier')
    walk.evalCalls.push(use as Reference);
  if (use) noteReflection(walk, use.name, node.arguments, at);
  walk.visit(node.typeArguments, at);
  walk.visitAll(node.arguments, at);
}

export const expressionHandlers: Handlers = {
  Identifier: (walk, node, at) => walk.refer(node.name, node.start, at),
  ThisExpression: (walk, node, at) => walk.refer('this', node.start, at),
  Super: (walk, node, at) => walk.refer('super', node.start, at),
  MetaProperty(walk, node, at) {
    if (node.meta.name === 'new') walk.refer('new.target', node.start, at);
  },
  // Reached only in a brand check, `#name in object`.
  PrivateIdentifier: (walk, node, at) => walk.useMember(`#${node.name}`, node, undefined, at),
  MemberExpression: (walk, node, at) => useOperand(walk, node, at, 'read'),
  AssignmentExpression: visitAssignment,
  UpdateExpression(walk, node, at) {
    visitOperand(walk, node.argument, at, walk.discarded.delete(node) ? 'update' : 'read-write');
  },
  UnaryExpression(walk, node, at) {
    if (node.operator === 'void') visitDiscarded(walk, node.argument, at);
    else walk.visit(node.argument, at);
  },
  SequenceExpression(walk, node, at) {
    for (const expression of node.expressions.slice(0, -1)) visitDiscarded(walk, expression, at);
    walk.visit(node.expressions.at(-1), at);
  },
  CallExpression: visitCall,
  NewExpression: visitCall,
  TaggedTemplateExpression(walk, node, at) {
    visitOperand(walk, node.tag, at, 'call');
    walk.visit(node.typeArguments, at);
    walk.visit(node.quasi, at);
  },
  Decorator: (walk, node, at) => visitOperand(walk, node.expression, at, 'call'),
  ObjectExpression(walk, node, at) {
    const holder = walk.givenNames.get(node)?.name;
    for (const property of node.properties) {
      if (property.type === 'Property') nameMember(walk, property, holder);
      else walk.readIndirectly(property.argument, 'copy', at);
      walk.visit(property, at);
    }
  },
  Property(walk, node, at) {
    if (node.kind === 'set') walk.setters.add(node.value);
    if (node.computed) walk.visit(node.key, at);
    walk.visit(node.value, at);
  },

  JSXOpeningElement(walk, node, at) {
    walk.jsx.push({ ...at, start: node.start, isFragment: false });
    const { name } = node;
    const isComponent = name.type === 'JSXIdentifier' && !/^[a-z]|-/.test(name.name);
    if (isComponent || name.type === 'JSXMemberExpression') visitDottedName(walk, name, at, 'call');
    walk.visit(node.typeArguments, at);
    walk.visitAll(node.attributes, at);
  },
  JSXAttribute(walk, { name, value }, at) {
    // Solid compiles `use:tooltip` to a call of `tooltip`.
    if (name.type === 'JSXNamespacedName' && name.namespace.name === 'use')
      walk.refer(name.name.name, name.name.start, at, 'call');
    walk.visit(value, at);
  },
  JSXOpeningFragment: (walk, node, at) => walk.jsx.push({ ...at, start: node.start, isFragment: true }),
};
