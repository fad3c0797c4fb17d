import type { Node } from 'oxc-parser';
import type { Place, Scope, ScopeKind } from '../model.js';
import { typeAnnotationOf } from '../nodes.js';
import type { NodeOf } from '../nodes.js';
import type { Handlers, Walk } from '../walk.js';
import { visitDiscarded } from './expressions.js';
import { giveName } from './names.js';
import { assignPattern, declarePattern } from './patterns.js';

const HOLDS_VARS: ReadonlySet<ScopeKind> = new Set(['file', 'function', 'static-block', 'namespace']);

/** The scope that a `var` in `scope` belongs to. */
export function varScopeOf(scope: Scope): Scope {
  let outer = scope;
  while (outer.parent && !HOLDS_VARS.has(outer.kind)) outer = outer.parent;
  return outer;
}

export function hasUseStrict(body: readonly Node[]): boolean {
  for (const statement of body) {
    if (statement.type !== 'ExpressionStatement' || statement.directive == null) return false;
    if (statement.directive === 'use strict') return true;
  }
  return false;
}

function visitVariables(walk: Walk, statement: NodeOf<'VariableDeclaration'>, at: Place, loop?: Node): void {
  const into = statement.kind === 'var' ? varScopeOf(at.scope) : at.scope;
  const exported = walk.exported.has(statement);
  statement.declarations.forEach((node, index) => {
    walk.trace(node);
    const { id, init } = node;
    // The first declarator takes in the keyword, so that a doc comment above is seen to belong to it.
    const start = index === 0 ? statement.start : node.start;
    const isSimple = id.type === 'Identifier' && !loop && !statement.kind.endsWith('using');
    const inside = isSimple ? walk.enterRegion(undefined, node, at, start) : at;
    const source = typeAnnotationOf(id) ? undefined : (init ?? undefined);
    const [binding] = declarePattern(
      walk,
      { kind: 'variable', pattern: id, into, node, statement, loop, exported, source },
      inside,
    );
    if (isSimple && inside.region) inside.region.binding = binding;
    if (id.type === 'Identifier') giveName(walk, init, id.name, id);
    walk.visit(init, inside);
  });
}

function visitForEach(walk: Walk, node: NodeOf<'ForInStatement' | 'ForOfStatement'>, at: Place): void {
  const inside = walk.enterScope('for', node, at);
  if (node.left.type === 'VariableDeclaration') {
    walk.trace(node.left);
    visitVariables(walk, node.left, inside, node);
  } else if (node.left.type === 'Identifier') {
    walk.trace(node.left);
    walk.loopWrites.set(walk.refer(node.left.name, node.left.start, inside, 'write'), node);
  } else assignPattern(walk, node.left, undefined, inside);
  walk.visit(node.right, inside);
  walk.visit(node.body, inside);
}

export const statementHandlers: Handlers = {
  VariableDeclaration: visitVariables,
  ExpressionStatement: (walk, node, at) => visitDiscarded(walk, node.expression, at),
  BlockStatement: (walk, node, at) => walk.visitAll(node.body, walk.enterScope('block', node, at)),
  ForStatement(walk, node, at) {
    const inside = walk.enterScope('for', node, at);
    visitDiscarded(walk, node.init, inside);
    walk.visit(node.test, inside);
    visitDiscarded(walk, node.update, inside);
    walk.visit(node.body, inside);
  },
  ForInStatement: visitForEach,
  ForOfStatement: visitForEach,
  SwitchStatement(walk, node, at) {
    walk.visit(node.discriminant, at);
    walk.visitAll(node.cases, walk.enterScope('switch', { start: node.discriminant.end, end: node.end }, at));
  },
  CatchClause(walk, node, at) {
    const inside = walk.enterScope('catch', node, at);
    if (node.param)
      declarePattern(walk, { kind: 'catch-binding', pattern: node.param, into: inside.scope, node }, inside);
    walk.visit(node.body, inside);
  },
  WithStatement(walk, node, at) {
    walk.visit(node.object, at);
    walk.visit(node.body, walk.enterScope('with', node.body, at));
  },
  // Labels are not variables.
  LabeledStatement: (walk, node, at) => walk.visit(node.body, at),
  BreakStatement() {},
  ContinueStatement() {},
};
