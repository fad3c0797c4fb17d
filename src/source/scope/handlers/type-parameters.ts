import type { Binding, Place } from '../model.js';
import type { NodeOf } from '../nodes.js';
import type { Walk } from '../walk.js';

/**
 * Declares `<T, U>` in the scope of `at`. All declarations of one class or interface, the `owner`,
 * must repeat the same list, so they share its bindings.
 */
export function declareTypeParameters(
  walk: Walk,
  list: NodeOf<'TSTypeParameterDeclaration'> | null | undefined,
  at: Place,
  owner?: Binding,
): void {
  if (!list) return;
  const { scope } = at;
  const earlier = owner && walk.typeParameterScopes.get(owner);
  if (earlier) scope.bindings = new Map(earlier.bindings);
  else if (owner) walk.typeParameterScopes.set(owner, scope);
  for (const node of list.params) {
    walk.trace(node);
    walk.declare(
      node.name.name,
      { kind: 'type-parameter', id: node.name, node, formal: scope.ambient },
      scope,
    );
    walk.visit(node.constraint, at);
    walk.visit(node.default, at);
  }
}
