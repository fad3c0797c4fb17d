import type { Node } from 'oxc-parser';
import { VALUE } from '../model.js';
import type { Binding, Declaration, Place, Scope } from '../model.js';
import { hasDeclareModifier, keyName } from '../nodes.js';
import type { NodeOf } from '../nodes.js';
import type { Handlers, Walk } from '../walk.js';
import { nameMember } from './names.js';
import { declareTypeParameters } from './type-parameters.js';

type Member = NodeOf<'MethodDefinition' | 'PropertyDefinition' | 'AccessorProperty'>;

/** A getter and its setter, or a method's overloads, are one member. */
function declarePrivate(
  walk: Walk,
  name: string,
  { id, node }: { id: Node; node: Node },
  scope: Scope,
): Binding {
  const formal = scope.ambient || hasDeclareModifier(node);
  const declaration: Declaration = { kind: 'private-member', id, node, formal };
  const earlier = (scope.privateMembers ??= new Map<string, Binding>()).get(name);
  earlier?.declarations.push(declaration);
  const binding = earlier ?? walk.createBinding(name, declaration, scope, VALUE);
  scope.privateMembers.set(name, binding);
  return binding;
}

function declareParameterProperties(walk: Walk, constructor: NodeOf<'MethodDefinition'>, scope: Scope): void {
  for (const node of constructor.value.params) {
    if (node.type !== 'TSParameterProperty' || node.accessibility !== 'private') continue;
    const id = node.parameter.type === 'AssignmentPattern' ? node.parameter.left : node.parameter;
    if (id.type === 'Identifier') declarePrivate(walk, id.name, { id, node }, scope);
  }
}

function visitMember(walk: Walk, node: Member, at: Place): void {
  const { key, value } = node;
  const isConstructor = 'kind' in node && node.kind === 'constructor';
  const isPrivate = key.type === 'PrivateIdentifier' || node.accessibility === 'private';
  const name = isPrivate && !isConstructor ? keyName(key, node.computed) : undefined;
  const binding = name === undefined ? undefined : declarePrivate(walk, name, { id: key, node }, at.scope);
  const inside = binding ? walk.enterRegion(binding, node, at) : at;

  walk.visitAll(node.decorators, inside);
  if (node.computed) walk.visit(key, inside);
  nameMember(walk, node, at.scope.className);
  if ('kind' in node) {
    if (isConstructor) declareParameterProperties(walk, node, at.scope);
    if (node.kind === 'set') walk.setters.add(node.value);
    walk.visit(value, inside);
  } else {
    walk.visit(node.typeAnnotation, inside);
    if (value) walk.visit(value, walk.enterScope('field', value, inside));
  }
}

function visitClass(walk: Walk, node: NodeOf<'ClassDeclaration'>, at: Place): void {
  const { id } = node;
  const exported = walk.exported.has(node);
  const isNamedStatement = id && node.type === 'ClassDeclaration';
  const binding = isNamedStatement
    ? walk.declare(id.name, { kind: 'class', id, node, exported }, at.scope)
    : undefined;
  const outside = binding ? walk.enterRegion(binding, node, at) : at;
  walk.visitAll(node.decorators, outside);

  const inside = walk.enterScope('class', node, outside);
  const { scope } = inside;
  if (node.decorators.length > 0) walk.classDecorators.set(scope, node.decorators);
  scope.strict = true;
  scope.ambient ||= hasDeclareModifier(node);
  scope.bodyStart = node.body.start;
  scope.className = id?.name ?? walk.givenNames.get(node)?.name;
  if (id && !binding) walk.declare(id.name, { kind: 'class', id, node, formal: true }, scope);
  declareTypeParameters(walk, node.typeParameters, inside, binding);
  walk.visit(node.superClass, inside);
  walk.visit(node.superTypeArguments, inside);
  walk.visitAll(node.implements, inside);
  walk.visit(node.body, inside);
}

export const classHandlers: Handlers = {
  ClassDeclaration: visitClass,
  ClassExpression: visitClass,
  MethodDefinition: visitMember,
  PropertyDefinition: visitMember,
  AccessorProperty: visitMember,
  TSAbstractMethodDefinition: visitMember,
  TSAbstractPropertyDefinition: visitMember,
  TSAbstractAccessorProperty: visitMember,
  StaticBlock: (walk, node, at) => walk.visitAll(node.body, walk.enterScope('static-block', node, at)),
};
