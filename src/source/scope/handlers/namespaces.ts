import type { Node } from 'oxc-parser';
import { NAMESPACE, VALUE } from '../model.js';
import type { Place, Scope } from '../model.js';
import { keyName } from '../nodes.js';
import type { NodeOf } from '../nodes.js';
import type { Handlers, Walk } from '../walk.js';

/** In an ambient block, these statements turn off the rule that everything is exported. */
export function hasExportList(body: readonly Node[]): boolean {
  return body.some(
    (node) =>
      node.type === 'ExportAllDeclaration' ||
      node.type === 'TSExportAssignment' ||
      (node.type === 'ExportNamedDeclaration' && !node.declaration) ||
      (node.type === 'ExportDefaultDeclaration' &&
        !/Declaration$|DeclareFunction/.test(node.declaration.type)),
  );
}

/** A namespace of types alone does not exist at run time, and so hides no outer value. */
function holdsOnlyTypes(body: readonly Node[]): boolean {
  const pending = [...body];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = next.type === 'ExportNamedDeclaration' ? next.declaration : next;
    if (node?.type === 'TSModuleDeclaration') for (const inner of node.body?.body ?? []) pending.push(inner);
    else if (node?.type !== 'TSInterfaceDeclaration' && node?.type !== 'TSTypeAliasDeclaration') return false;
  }
  return true;
}

function joinBlocks(walk: Walk, name: string, block: Scope, holder: Scope): void {
  const key = holder.merged?.[0] ?? holder;
  const byName = walk.mergedBlocks.get(key) ?? new Map<string, Scope[]>();
  walk.mergedBlocks.set(key, byName);
  block.merged = byName.get(name) ?? [];
  block.merged.push(block);
  byName.set(name, block.merged);
}

/** The parts of `A.B.C`. A quoted module name and `global` declare nothing. */
function namesOf(node: NodeOf<'TSModuleDeclaration'>): NodeOf<'Identifier'>[] {
  const names: NodeOf<'Identifier'>[] = [];
  let part: Node = node.id;
  for (; part.type === 'TSQualifiedName'; part = part.left) names.push(part.right);
  if (part.type === 'Identifier' && !node.global) names.push(part);
  return names.toReversed();
}

function visitNamespace(walk: Walk, node: NodeOf<'TSModuleDeclaration'>, at: Place): void {
  const body = node.body?.body ?? [];
  const spaces = holdsOnlyTypes(body) ? NAMESPACE : NAMESPACE | VALUE;
  let inside = at;
  for (const id of namesOf(node)) {
    const holder = inside.scope;
    const exported = inside !== at || walk.exported.has(node);
    const binding = walk.declare(id.name, { kind: 'namespace', id, node, exported }, holder, spaces);
    inside = walk.enterScope('namespace', node, walk.enterRegion(binding, node, inside));
    joinBlocks(walk, id.name, inside.scope, holder);
  }
  if (inside === at) inside = walk.enterScope('namespace', node, at);
  const { scope } = inside;
  scope.ambient ||= node.declare;
  scope.exportsAll = scope.ambient && (node.global || !hasExportList(body));
  walk.visit(node.body, inside);
}

export const namespaceHandlers: Handlers = {
  TSModuleDeclaration: visitNamespace,
  TSEnumDeclaration(walk, node, at) {
    const { id } = node;
    const exported = walk.exported.has(node);
    const binding = walk.declare(id.name, { kind: 'enum', id, node, exported }, at.scope);
    const inside = walk.enterScope('enum', node, walk.enterRegion(binding, node, at));
    joinBlocks(walk, id.name, inside.scope, at.scope);
    for (const member of node.body.members) {
      walk.trace(member);
      const declaration = { kind: 'enum-member', id: member.id, node: member, exported: true } as const;
      walk.declare(keyName(member.id) ?? '', declaration, inside.scope);
      walk.visit(member.initializer, inside);
    }
  },
};
