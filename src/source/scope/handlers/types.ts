import type { Node } from 'oxc-parser';
import { NAMESPACE, TYPE, VALUE } from '../model.js';
import type { Place, Scope } from '../model.js';
import { stringValue } from '../nodes.js';
import type { NodeOf } from '../nodes.js';
import type { Handlers, Walk } from '../walk.js';
import { visitDottedName } from './operands.js';
import { declareTypeParameters } from './type-parameters.js';

function referInType(walk: Walk, name: Node, spaces: number, at: Place): void {
  const reference = visitDottedName(walk, name, at);
  reference.erased = true;
  reference.spaces = spaces === TYPE && reference.member ? NAMESPACE : spaces;
}

function visitHeritage(
  walk: Walk,
  node: NodeOf<'TSClassImplements' | 'TSInterfaceHeritage'>,
  at: Place,
): void {
  referInType(walk, node.expression, TYPE, at);
  walk.visit(node.typeArguments, at);
}

function visitTypeDeclaration(
  walk: Walk,
  node: NodeOf<'TSTypeAliasDeclaration' | 'TSInterfaceDeclaration'>,
  at: Place,
): void {
  const { id } = node;
  const binding = walk.declare(
    id.name,
    { kind: 'type', id, node, exported: walk.exported.has(node) },
    at.scope,
  );
  const inside = walk.enterScope('type', node, walk.enterRegion(binding, node, at));
  inside.scope.ambient ||= node.declare;
  declareTypeParameters(walk, node.typeParameters, inside, binding);
  if (node.type === 'TSTypeAliasDeclaration') return walk.visit(node.typeAnnotation, inside);
  walk.visitAll(node.extends, inside);
  walk.visit(node.body, inside);
}

/** An `infer` belongs to the nearest conditional type that has it in its `extends` clause. */
function inferScopeOf(node: Node, from: Scope): Scope {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent)
    if (scope.kind === 'conditional-type' && node.start < scope.bodyStart) return scope;
  return from;
}

export const typeHandlers: Handlers = {
  TSTypeAliasDeclaration: visitTypeDeclaration,
  TSInterfaceDeclaration: visitTypeDeclaration,
  TSTypeAnnotation: (walk, node, at) => walk.visit(node.typeAnnotation, at),
  TSTypeParameterInstantiation: (walk, node, at) => walk.visitAll(node.params, at),
  // Reached only in a component, whose script tag declares them for the whole file.
  TSTypeParameterDeclaration: (walk, node, at) => declareTypeParameters(walk, node, at),
  TSClassImplements: visitHeritage,
  TSInterfaceHeritage: visitHeritage,
  TSTypeReference(walk, node, at) {
    const isConstAssertion = node.typeName.type === 'Identifier' && node.typeName.name === 'const';
    if (!isConstAssertion) referInType(walk, node.typeName, TYPE, at);
    walk.visit(node.typeArguments, at);
  },
  TSTypeQuery(walk, node, at) {
    if (node.exprName.type === 'TSImportType') walk.visit(node.exprName, at);
    else referInType(walk, node.exprName, VALUE, at);
    walk.visit(node.typeArguments, at);
  },
  TSTypePredicate(walk, node, at) {
    if (node.parameterName.type === 'Identifier') referInType(walk, node.parameterName, VALUE, at);
    walk.visit(node.typeAnnotation, at);
  },
  TSConditionalType(walk, node, at) {
    walk.visit(node.checkType, at);
    const span = { start: node.extendsType.start, end: node.trueType.end };
    const inside = walk.enterScope('conditional-type', span, at);
    inside.scope.bodyStart = node.trueType.start;
    walk.visit(node.extendsType, inside);
    walk.visit(node.trueType, inside);
    walk.visit(node.falseType, at);
  },
  TSInferType(walk, node, at) {
    const { name: id, constraint } = node.typeParameter;
    const formal = at.scope.ambient;
    walk.declare(id.name, { kind: 'type-parameter', id, node, formal }, inferScopeOf(node, at.scope));
    walk.visit(constraint, at);
  },
  TSMappedType(walk, node, at) {
    walk.visit(node.constraint, at);
    const inside = walk.enterScope('type', node, at);
    walk.declare(node.key.name, { kind: 'type-parameter', id: node.key, node, formal: true }, inside.scope);
    walk.visit(node.nameType, inside);
    walk.visit(node.typeAnnotation, inside);
  },
  TSIndexedAccessType(walk, node, at) {
    const key = node.indexType.type === 'TSLiteralType' ? node.indexType.literal : undefined;
    const name = stringValue(key);
    if (key && name !== undefined) walk.useMember(name, key, undefined, at).erased = true;
    walk.visitChildren(node, at);
  },

  // These hold names that refer to nothing in this file.
  TSPropertySignature(walk, node, at) {
    if (node.computed) walk.visit(node.key, at);
    walk.visit(node.typeAnnotation, at);
  },
  TSIndexSignature(walk, node, at) {
    for (const parameter of node.parameters) walk.visit(parameter.typeAnnotation, at);
    walk.visit(node.typeAnnotation, at);
  },
  TSNamedTupleMember: (walk, node, at) => walk.visit(node.elementType, at),
  TSImportType: (walk, node, at) => walk.visit(node.typeArguments, at),
};
