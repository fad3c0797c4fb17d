import type { Node } from 'oxc-parser';
import { ANY_SPACE, NAMESPACE, VALUE } from '../model.js';
import type { Place } from '../model.js';
import type { Handlers, Walk } from '../walk.js';
import { giveName } from './names.js';
import { visitDottedName } from './operands.js';

/** An exported name takes its type and its value along. */
function visitExported(walk: Walk, node: Node, at: Place): void {
  if (node.type === 'Identifier') visitDottedName(walk, node, at).spaces = ANY_SPACE;
  else walk.visit(node, at);
}

export const moduleHandlers: Handlers = {
  ImportDeclaration(walk, statement, at) {
    for (const node of statement.specifiers) {
      walk.trace(node);
      walk.declare(node.local.name, { kind: 'import', id: node.local, node, statement }, at.scope);
    }
  },
  TSImportEqualsDeclaration(walk, node, at) {
    const { id, moduleReference } = node;
    const exported = walk.exported.has(node);
    const binding = walk.declare(id.name, { kind: 'import', id, node, exported }, at.scope);
    if (moduleReference.type === 'TSExternalModuleReference') return;
    visitDottedName(walk, moduleReference, walk.enterRegion(binding, node, at)).spaces = NAMESPACE | VALUE;
  },
  ExportNamedDeclaration(walk, node, at) {
    if (node.declaration) walk.exported.add(node.declaration);
    walk.visit(node.declaration, at);
    if (!node.source) for (const { local } of node.specifiers) visitExported(walk, local, at);
  },
  ExportDefaultDeclaration(walk, { declaration }, at) {
    walk.exported.add(declaration);
    if (!('id' in declaration && declaration.id)) giveName(walk, declaration, 'default', declaration);
    visitExported(walk, declaration, at);
  },
  TSExportAssignment: (walk, node, at) => visitExported(walk, node.expression, at),
  ExportAllDeclaration() {},
  TSNamespaceExportDeclaration() {},
};
