// What must be read, besides a node, to know when it runs.
import type { Node } from 'oxc-parser';
import type { Span } from '../../source/scope/model.js';
import { isFunction } from '../../source/scope/nodes.js';
import { ancestorsOf, type Module } from './modules.js';

const openingAt = (start: number): Span => ({ start, end: start + 1 });

function conditionsOfChild(parent: Node, child: Node, { text }: Module): Span[] {
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression': {
      const test = { start: parent.start, end: parent.test.end };
      const otherwise = text.indexOf(parent.type === 'IfStatement' ? 'else' : ':', parent.consequent.end);
      return child === parent.alternate ? [test, openingAt(otherwise)] : [test];
    }
    case 'LogicalExpression':
      return [parent.left === child ? openingAt(parent.start) : parent.left];
    case 'DoWhileStatement':
      return [openingAt(parent.start), parent.test];
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
      return [{ start: parent.start, end: parent.body.start }];
    case 'SwitchStatement': {
      // The empty cases above a case lead into it.
      const above = parent.cases.filter(({ start }) => start < child.start);
      const empty = above.slice(above.findLastIndex(({ consequent }) => consequent.length > 0) + 1);
      return [openingAt(parent.start), ...empty];
    }
    default:
      return /^(?:Switch|Catch|Return|Throw|Expression|Variable|Property|Call|New)/.test(parent.type)
        ? [openingAt(parent.start)]
        : [];
  }
}

/** The nearest function around a node that is no callback. */
export function routineAround(node: Node, module: Module): Node | undefined {
  return ancestorsOf(node, module).find(
    (each) => isFunction(each) && module.parents.get(each)?.type !== 'CallExpression',
  );
}

/** Each ancestor with its child on the way to the node, as far as that function. */
function stepsUpFrom(node: Node, module: Module): [parent: Node, child: Node][] {
  const chain = [node, ...ancestorsOf(node, module)];
  const routine = routineAround(node, module);
  return chain
    .slice(1, routine && chain.indexOf(routine))
    .map((parent, index) => [parent, chain[index] as Node]);
}

/** The openings of the statement, the branches and the loops around a node. */
export function conditionsAround(node: Node, module: Module): Span[] {
  return stepsUpFrom(node, module).flatMap(([parent, child]) => conditionsOfChild(parent, child, module));
}

/** For each earlier `if` that leaves before the node is reached, the nearest first: its test, and how it leaves. */
export function exitsBefore(node: Node, module: Module): Span[][] {
  return stepsUpFrom(node, module)
    .flatMap(([parent, child]) =>
      parent.type === 'BlockStatement'
        ? parent.body.filter(({ end }) => end <= child.start).toReversed()
        : [],
    )
    .flatMap((statement) => {
      if (statement.type !== 'IfStatement' || statement.alternate) return [];
      const { start, test, consequent } = statement;
      const last = consequent.type === 'BlockStatement' ? consequent.body.at(-1) : consequent;
      return last && /^(?:Return|Continue|Break)/.test(last.type)
        ? [[{ start, end: test.end }, openingAt(last.start)]]
        : [];
    });
}
