import type { Node } from 'oxc-parser';
import type { Access, MemberUse, Place, Reference, Use } from '../model.js';
import { keyName, unwrap } from '../nodes.js';
import type { Walk } from '../walk.js';

/** Visits the types in any casts around a node, and gives the node inside them. */
function throughCasts(walk: Walk, node: Node, at: Place): Node {
  const inner = unwrap(node);
  for (let cast = node; cast !== inner && 'expression' in cast; cast = cast.expression as Node) {
    if (cast !== node) walk.trace(cast);
    if ('typeArguments' in cast) walk.visit(cast.typeArguments, at);
    else if ('typeAnnotation' in cast) walk.visit(cast.typeAnnotation, at);
  }
  return inner;
}

function cannotBeAName(key: Node): boolean {
  return key.type === 'Literal' || (key.type === 'MemberExpression' && keyName(key.object) === 'Symbol');
}

/**
 * Records a name, or a chain of members such as `a.b.c`, whose last part is accessed as given.
 * Returns the use of that last part, if it has a name. The caller has traced `node` itself.
 */
export function useOperand(walk: Walk, node: Node, at: Place, access: Access): Use | undefined {
  let last: Use | undefined;
  let outer: MemberUse | undefined;
  let isLast = true;
  let part = throughCasts(walk, node, at);
  for (; part.type === 'MemberExpression'; isLast = false) {
    if (part !== node) walk.trace(part);
    const name = keyName(part.property, part.computed);
    const use = name === undefined ? undefined : walk.useMember(name, part.property, part.object, at);
    if (use) {
      use.member = outer;
      if (isLast) last = use;
    } else {
      if (!cannotBeAName(part.property)) walk.readIndirectly(part.object, 'key', at);
      walk.visit(part.property, at);
    }
    outer = use;
    part = throughCasts(walk, part.object, at);
  }

  if (part.type !== 'Identifier') walk.visit(part, at);
  else {
    if (part !== node) walk.trace(part);
    const reference = walk.refer(part.name, part.start, at);
    reference.member = outer;
    if (isLast) last = reference;
  }
  if (last) last.access = access;
  return last;
}

export function visitOperand(walk: Walk, node: Node, at: Place, access: Access): Use | undefined {
  if (node.type === 'Identifier' || node.type === 'MemberExpression' || unwrap(node) !== node) {
    walk.trace(node);
    return useOperand(walk, node, at, access);
  }
  walk.visit(node, at);
  return undefined;
}

/** Records a dotted name in a type or a JSX tag. Returns the reference to its first part. */
export function visitDottedName(walk: Walk, node: Node, at: Place, access: Access = 'read'): Reference {
  let outer: MemberUse | undefined;
  let part = node;
  while (
    part.type === 'TSQualifiedName' ||
    part.type === 'MemberExpression' ||
    part.type === 'JSXMemberExpression'
  ) {
    walk.trace(part);
    const [object, key]: [Node, Node] =
      part.type === 'TSQualifiedName' ? [part.left, part.right] : [part.object, part.property];
    const use = walk.useMember(keyName(key) ?? '', key, object, at);
    use.member = outer;
    if (!outer) use.access = access;
    outer = use;
    part = object;
  }
  walk.trace(part);
  const reference = walk.refer(keyName(part) ?? 'this', part.start, at, outer ? 'read' : access);
  reference.member = outer;
  return reference;
}
