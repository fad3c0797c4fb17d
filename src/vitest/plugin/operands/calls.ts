// Which calls in a test lead up to an assertion.
import type { CallExpression, Node } from 'oxc-parser';
import type { Binding } from '../../../source/scope/model.js';
import { keyName, unwrap } from '../../../source/scope/nodes.js';

/** The calls that an expression is made of, the outermost first. A callback counts only if it is the expression. */
export function callsIn(expression: Node | null | undefined, isWhole = true): CallExpression[] {
  const node = expression && unwrap(expression);
  const inside = (part: Node | null | undefined): CallExpression[] => callsIn(part, false);
  switch (node?.type) {
    case 'CallExpression':
      // React's `act` and `renderHook` only run the step that they are given.
      if (/^(?:act|renderHook)$/.test(keyName(node.callee) ?? '')) return callsIn(node.arguments[0]);
      return [node, ...inside(node.callee), ...node.arguments.flatMap(inside)];
    case 'MemberExpression':
      return inside(node.object);
    case 'AwaitExpression':
    case 'UnaryExpression':
    case 'SpreadElement':
      return inside(node.argument);
    case 'ArrowFunctionExpression':
      return isWhole ? inside(node.body.type === 'BlockStatement' ? node.body.body.at(-1) : node.body) : [];
    case 'ExpressionStatement':
      return inside(node.expression);
    case 'VariableDeclaration':
      return inside(node.declarations.at(-1)?.init);
    default:
      return [];
  }
}

/** How a value is given away: as a property of this name, or as an argument of a call. */
export type Handover = { name: string } | { call: CallExpression; position: number };

/** Gives the handovers of a variable that come before `at`, the latest first. */
export function handoverFinder(nodes: readonly Node[]): (binding: Binding, at: Node) => Handover[] {
  let byStart: Map<number, Handover> | undefined;
  return ({ uses }, at) => {
    byStart ??= new Map(nodes.flatMap(handoversIn));
    return uses.flatMap(({ start }) => (start < at.start && byStart?.get(start)) || []).toReversed();
  };
}

function handoversIn(node: Node): [start: number, Handover][] {
  const of = (value: Node, handover: Handover): [number, Handover][] =>
    unwrap(value).type === 'Identifier' ? [[unwrap(value).start, handover]] : [];
  const named = (value: Node, name: string | undefined): [number, Handover][] =>
    name ? of(value, { name }) : [];
  switch (node.type) {
    case 'CallExpression': {
      // Past a spread, an argument's position is not known.
      const spread = node.arguments.findIndex(({ type }) => type === 'SpreadElement');
      return node.arguments
        .slice(0, spread < 0 ? undefined : spread)
        .flatMap((argument, position) => of(argument, { call: node, position }));
    }
    case 'ObjectExpression':
      return node.properties.flatMap((each) =>
        each.type === 'Property' ? named(each.value, keyName(each.key, each.computed)) : [],
      );
    case 'AssignmentExpression':
      return node.left.type === 'MemberExpression'
        ? named(node.right, keyName(node.left.property, node.left.computed))
        : [];
    case 'JSXOpeningElement':
      return node.attributes.flatMap((each) =>
        each.type === 'JSXAttribute' && each.value?.type === 'JSXExpressionContainer'
          ? named(each.value.expression, keyName(each.name))
          : [],
      );
    default:
      return [];
  }
}
