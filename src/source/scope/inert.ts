import type { Node } from 'oxc-parser';
import { decoratorsOf, unwrap } from './nodes.js';
import type { NodeOf } from './nodes.js';

type Parts = readonly (Node | null | undefined)[];

function isDecorated(member: Node): boolean {
  const parameters = member.type === 'MethodDefinition' ? member.value.params : [];
  return [member, ...parameters].some((node) => decoratorsOf(node).length > 0);
}

/** What defining a class evaluates. Instance fields and method bodies wait for a caller. */
function classParts(node: NodeOf<'ClassDeclaration'>): Parts | undefined {
  const members = node.body.body;
  if (isDecorated(node) || members.some((member) => member.type === 'StaticBlock' || isDecorated(member)))
    return undefined;
  const evaluated = members.flatMap((member) =>
    'key' in member ? [member.computed ? member.key : null, member.static ? member.value : null] : [],
  );
  return [node.superClass, ...evaluated];
}

/** The operands of an expression that does nothing but combine them. Undefined for any other node. */
export function operandsOf(node: Node): Parts | undefined {
  switch (node.type) {
    case 'TemplateLiteral':
    case 'SequenceExpression':
      return node.expressions;
    case 'ArrayExpression':
      return node.elements;
    case 'ObjectExpression':
      return node.properties;
    case 'Property':
      return [node.computed ? node.key : null, node.value];
    case 'UnaryExpression':
      return node.operator === 'delete' ? undefined : [node.argument];
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'ConditionalExpression':
      return [node.test, node.consequent, node.alternate];
    default:
      return undefined;
  }
}

/** The parts that run when `node` does, or undefined if the node itself may have an effect. */
function evaluatedParts(node: Node): Parts | undefined {
  switch (node.type) {
    case 'Literal':
    case 'Identifier':
    case 'ThisExpression':
    case 'MetaProperty':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'EmptyStatement':
    case 'TSDeclareFunction':
    case 'TSEmptyBodyFunctionExpression':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TSImportEqualsDeclaration':
      return [];
    case 'ClassDeclaration':
    case 'ClassExpression':
      return classParts(node);
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return isDecorated(node) ? undefined : [node.value];
    case 'VariableDeclaration':
      return node.kind.endsWith('using') ? undefined : node.declarations;
    case 'VariableDeclarator':
      return [node.id, node.init];
    case 'TSEnumDeclaration':
      return node.body.members.map((member) => member.initializer);
    case 'TSModuleDeclaration':
      return node.body?.body ?? [];
    case 'ExportNamedDeclaration':
      return [node.declaration];
    default:
      return operandsOf(node);
  }
}

/**
 * Whether evaluating `root` surely runs none of the user's code. Reading a property may run a getter,
 * so it counts only where `isPlainRead` vouches for it.
 */
export function isInert(root: Node, isPlainRead: (member: NodeOf<'MemberExpression'>) => boolean): boolean {
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrap(next);
    const parts =
      node.type === 'MemberExpression' && isPlainRead(node) ? [node.object] : evaluatedParts(node);
    if (!parts) return false;
    for (const part of parts) if (part) pending.push(part);
  }
  return true;
}
