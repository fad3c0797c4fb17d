import type { Node } from 'oxc-parser';
import type { Binding, Place, Routine } from '../model.js';
import { decoratorsOf, hasDeclareModifier } from '../nodes.js';
import type { NodeOf } from '../nodes.js';
import type { Handlers, Walk } from '../walk.js';
import { isMereExport } from './names.js';
import { declarePattern } from './patterns.js';
import { hasUseStrict, varScopeOf } from './statements.js';
import { declareTypeParameters } from './type-parameters.js';

type FunctionNode = NodeOf<'FunctionDeclaration' | 'ArrowFunctionExpression'>;
type Signature = Node & Pick<FunctionNode, 'typeParameters' | 'params' | 'returnType'>;

function visitHead(walk: Walk, node: Signature, outside: Place, inside: Place): void {
  declareTypeParameters(walk, node.typeParameters, inside);
  for (const parameter of node.params) {
    walk.visitAll(decoratorsOf(parameter), outside);
    const isProperty = parameter.type === 'TSParameterProperty';
    const pattern = isProperty ? parameter.parameter : parameter;
    if (pattern.type === 'Identifier' && pattern.name === 'this') {
      walk.visit(pattern.typeAnnotation, inside);
      continue;
    }
    const formal = isProperty || inside.scope.kind === 'signature' || walk.setters.has(node);
    const declared = declarePattern(
      walk,
      { kind: 'parameter', pattern, into: inside.scope, node: parameter, formal },
      inside,
    );
    if (inside.scope.kind === 'function')
      for (const binding of declared) inside.scope.routine?.parameters.push(binding);
  }
  walk.visit(node.returnType, inside);
}

function visitSignature(walk: Walk, node: Signature, at: Place): void {
  const inside = walk.enterScope('signature', node, at);
  inside.scope.ambient ||= hasDeclareModifier(node);
  visitHead(walk, node, at, inside);
}

function visitFunction(walk: Walk, node: FunctionNode, at: Place): void {
  const { body, id } = node;
  if (!body) return visitSignature(walk, node, at);
  const inside = walk.enterScope('function', node, at);
  const { scope } = inside;
  const given = walk.givenNames.get(node);
  const naming = id && (!given || isMereExport(given.name, node)) ? id : given;
  const routine: Routine = {
    name: naming?.name,
    start: (naming ?? node).start,
    node,
    scope,
    parameters: [],
  };
  walk.routines.push(routine);
  scope.routine = routine;
  scope.bodyStart = body.start;
  scope.strict ||= body.type === 'BlockStatement' && hasUseStrict(body.body);
  visitHead(walk, node, at, inside);
  if (body.type !== 'BlockStatement') return walk.visit(body, inside);
  walk.trace(body);
  walk.visitAll(body.body, inside);
}

function visitDeclaration(walk: Walk, node: NodeOf<'FunctionDeclaration'>, at: Place): void {
  const { id } = node;
  if (!id) return visitFunction(walk, node, at);
  const exported = walk.exported.has(node);
  const binding = walk.declare(id.name, { kind: 'function', id, node, exported }, at.scope);
  const home = varScopeOf(at.scope);
  if (home !== at.scope && !at.scope.strict && !node.async && !node.generator) {
    const namesakes = (home.lifted ??= new Map<string, Binding[]>()).get(id.name);
    if (namesakes) namesakes.push(binding);
    else home.lifted.set(id.name, [binding]);
  }
  visitFunction(walk, node, walk.enterRegion(binding, node, at));
}

export const functionHandlers: Handlers = {
  FunctionDeclaration: visitDeclaration,
  TSDeclareFunction: visitDeclaration,
  ArrowFunctionExpression: visitFunction,
  FunctionExpression(walk, node, at) {
    const { id } = node;
    const inside = id ? walk.enterScope('function-name', node, at) : at;
    if (id) walk.declare(id.name, { kind: 'function', id, node, formal: true }, inside.scope);
    visitFunction(walk, node, inside);
  },
  TSEmptyBodyFunctionExpression: visitSignature,
  TSFunctionType: visitSignature,
  TSConstructorType: visitSignature,
  TSCallSignatureDeclaration: visitSignature,
  TSConstructSignatureDeclaration: visitSignature,
  TSMethodSignature(walk, node, at) {
    if (node.computed) walk.visit(node.key, at);
    visitSignature(walk, node, at);
  },
};
