import type { Node } from 'oxc-parser';
import { classAround, lookUp } from './lookup.js';
import { VALUE } from './model.js';
import type { Binding, Scope } from './model.js';
import { keyName, typeAnnotationOf, unwrap } from './nodes.js';
import type { IndirectRead } from './walk.js';

/** The class around `scope` that an object plainly is, or is an instance of. */
function classOf(object: Node, scope: Scope): Scope | undefined {
  if (object.type === 'ThisExpression') return classAround(scope);
  if (object.type !== 'Identifier') return undefined;
  const [binding] = lookUp({ name: object.name, spaces: VALUE, start: object.start }, scope);
  if (!binding) return undefined;
  const [{ id, node }] = binding.declarations;
  const init = node.type === 'VariableDeclarator' && node.id === id && node.init;
  if (init && unwrap(init).type === 'ThisExpression') return classAround(binding.scope);
  const type = typeAnnotationOf(id);
  if (type?.type === 'TSThisType') return classAround(binding.scope);
  return classAround(scope, (type?.type === 'TSTypeReference' && keyName(type.typeName)) || object.name);
}

/** Methods live on the prototype, and a copy leaves them behind. */
function isField({ declarations: [{ node }] }: Binding): boolean {
  return node.type === 'PropertyDefinition' || node.type === 'TSParameterProperty';
}

/** The `private` members that such a read could reach. A `#name` is beyond it. */
export function membersReachedBy({ object, scope, by, key }: IndirectRead): Binding[] {
  const isReached = (member: Binding): boolean =>
    by === 'copy' ? isField(member) : by === 'key' || member.name === key;
  const members = classOf(unwrap(object), scope)?.privateMembers?.values() ?? [];
  return [...members].filter((member) => !member.name.startsWith('#') && isReached(member));
}
