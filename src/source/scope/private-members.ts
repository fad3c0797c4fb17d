import type { Node } from 'oxc-parser';
import { addTo } from '../../add-to.js';
import { lookUp, specialsScopeOf } from './lookup.js';
import { contains, TYPE, VALUE, writes } from './model.js';
import type { Binding, MemberUse, Scope, ScopeModel } from './model.js';
import { keyName, typeAnnotationOf, unwrap } from './nodes.js';

type ClassDecorators = ScopeModel['classDecorators'];

const NEVER_AN_INSTANCE = new Set([
  'ArrayExpression',
  'Literal',
  'ObjectExpression',
  'Super',
  'TemplateLiteral',
  'TSArrayType',
  'TSNumberKeyword',
  'TSStringKeyword',
  'TSTupleType',
]);

// Any other global may be an instance that another file declares.
const PLATFORM_OBJECT =
  /^([A-Z][a-z].*|JSON|URL|console|crypto|document|globalThis|history|(local|session)Storage|location|navigator|performance|process|window)$/;

/** A shape that lacks the name may have been narrowed to the class, as by `instanceof`. */
function isOtherShape(node: Node, name: string): boolean {
  if (node.type === 'TSInterfaceDeclaration') return isOtherShape(node.body, name);
  if (node.type === 'TSTypeAliasDeclaration') return isOtherShape(node.typeAnnotation, name);
  const members = node.type === 'TSInterfaceBody' ? node.body : node.type === 'TSTypeLiteral' && node.members;
  if (!members) return NEVER_AN_INSTANCE.has(node.type);
  return members.some((member) => 'key' in member && keyName(member.key, member.computed) === name);
}

function isOtherType(type: Node, scope: Scope, name: string): boolean {
  if (type.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier') return isOtherShape(type, name);
  const [binding] = lookUp({ name: type.typeName.name, spaces: TYPE, start: type.start }, scope);
  return binding?.declarations.some(({ node }) => isOtherShape(node, name)) ?? false;
}

/** Whether the syntax alone shows that an object is not the class or one of its instances. */
function isOtherObject(object: Node, { name, scope }: MemberUse): boolean {
  if (object.type !== 'Identifier') {
    const type = object.type === 'ObjectPattern' && typeAnnotationOf(object);
    return type ? isOtherType(type, scope, name) : NEVER_AN_INSTANCE.has(object.type);
  }
  const [binding] = lookUp({ name: object.name, spaces: VALUE, start: object.start }, scope);
  if (!binding) return PLATFORM_OBJECT.test(object.name);
  const [{ id, node }] = binding.declarations;
  const type = typeAnnotationOf(id);
  if (type) return isOtherType(type, binding.scope, name);
  const isInitialized = node.type === 'VariableDeclarator' && node.id === id;
  const keepsValue = binding.declarations.length === 1 && !binding.uses.some(writes);
  if (isInitialized) return keepsValue && node.init !== null && NEVER_AN_INSTANCE.has(node.init.type);
  return node.type === 'ImportNamespaceSpecifier';
}

/** The private members of this name in the classes around a use, innermost first. */
function membersAround({ name, start, scope: from }: MemberUse): Binding[] {
  const found: Binding[] = [];
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const member = start >= scope.bodyStart && scope.privateMembers?.get(name);
    if (member) found.push(member);
  }
  return found;
}

function candidatesFor(use: MemberUse, namesakes: Binding[], decorators: ClassDecorators): Binding[] {
  if (use.name.startsWith('#')) return membersAround(use).slice(0, 1);
  const { object } = use;
  if (object && isOtherObject(object, use)) return [];
  const around = membersAround(use);
  if (object?.type === 'ThisExpression' && around.length > 0) return around.slice(0, 1);
  const escapesTypes = use.quoted || (object && unwrap(object) !== object);
  if (escapesTypes) return namesakes;
  // A class's decorators stand outside its scope, and yet TypeScript lets them at its `private` members.
  const isInDecorator = ({ scope }: Binding): boolean =>
    decorators.get(scope)?.some((decorator) => contains(decorator, use.start)) === true;
  return [...around, ...namesakes.filter(isInDecorator)];
}

/**
 * Gives each private member its uses. `#x` is exact. Without types, `other.x` may or may not mean
 * a `private x`, so it counts unless `other` is plainly something else.
 */
export function resolvePrivateMembers(
  uses: readonly MemberUse[],
  bindings: readonly Binding[],
  decorators: ClassDecorators,
): void {
  const byName = new Map<string, Binding[]>();
  for (const binding of bindings) {
    if (binding.kind !== 'private-member') continue;
    addTo(byName, binding.name, binding);
  }
  if (byName.size === 0) return;
  for (const use of uses) {
    const namesakes = byName.get(use.name);
    if (!namesakes) continue;
    for (const member of candidatesFor(use, namesakes, decorators)) {
      // Under another `this`, the value flows into some other object's property.
      const flowsOut = use.circular && specialsScopeOf(use.scope).parent !== member.scope;
      member.uses.push(flowsOut ? { ...use, circular: false } : use);
    }
  }
}
