import type { Node } from 'oxc-parser';
import { unwrap } from '../../../source/scope/nodes.js';
import { bare } from '../../../source/syntax/bare.js';

/** The names that an expression passes on, and those that it reads from or calls methods of. */
export function namesIn(expression: Node): { inputs: Node[]; objects: Node[] } {
  const found = { inputs: [] as Node[], objects: [] as Node[] };
  const visit = (given: Node | null, role: keyof typeof found): void => {
    const node = given && unwrap(given);
    if (node?.type === 'Identifier') found[role].push(node);
    else if (node?.type === 'MemberExpression') {
      visit(node.object, role);
      if (node.computed) visit(node.property, 'inputs');
    } else if (node?.type === 'CallExpression' || node?.type === 'NewExpression') {
      if (bare(node.callee).type !== 'Identifier') visit(node.callee, 'objects');
      for (const argument of node.arguments) visit(argument, 'inputs');
    } else if (node?.type === 'AssignmentExpression') visit(node.right, role);
    // What a short callback reads is what its result depends on.
    else if (node?.type === 'ArrowFunctionExpression') visit(node.body, 'objects');
    else if (node) for (const child of componentsOf(node)) visit(child, role);
  };
  visit(expression, 'inputs');
  return found;
}

/** The expressions that a literal or an operator is made of. None for anything else. */
export function componentsOf(node: Node): Node[] {
  switch (node.type) {
    case 'ArrayExpression':
      return node.elements.filter((element) => element !== null);
    case 'ObjectExpression':
      return node.properties.map((property) => (property.type === 'Property' ? property.value : property));
    case 'TemplateLiteral':
      return node.expressions;
    case 'ConditionalExpression':
      return [node.test, node.consequent, node.alternate];
    case 'BinaryExpression':
    case 'LogicalExpression':
      return node.left.type === 'PrivateIdentifier' ? [node.right] : [node.left, node.right];
    case 'UnaryExpression':
      return node.operator === 'delete' ? [] : [node.argument];
    case 'AwaitExpression':
    case 'SpreadElement':
      return [node.argument];
    default:
      return [];
  }
}
