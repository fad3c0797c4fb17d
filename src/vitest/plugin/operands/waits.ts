// The statements at which a test's own function can be left waiting, so that a timeout can name the one.
import type { Node } from 'oxc-parser';
import type { Span } from '../../../source/scope/model.js';
import { isFunction } from '../../../source/scope/nodes.js';
import { childrenOf } from '../../../source/syntax/oxc.js';
import { chainOf } from './assertions.js';

/** A statement with an `await` or a `return` of its own. */
export interface Stop {
  statement: Node;
  /** It is the whole body of a branch or a loop. */
  lacksBraces: boolean;
  /** The statement without any body. Undefined for a bare `return`, which waits for nothing. */
  head?: Span;
}

export interface WaitingTest {
  call: Node;
  body: Node;
  stops: Stop[];
}

const RUNS_ALONE = /^(?:it|test)(?:\.(?:only|sequential|each|for|skipIf|runIf))*$/;
const WAITS = /await|return/;

/** Whether a node lets a test wait where no statement begins, as between the rounds of `for await`. */
function waitsUnseen(node: Node, parents: readonly Node[]): boolean {
  if (node.type === 'ForOfStatement') return node.await;
  if (node.type === 'VariableDeclaration') return node.kind === 'await using';
  if (node.type === 'ReturnStatement')
    return parents.some((each) => each.type === 'TryStatement' && each.finalizer);
  if (node.type !== 'AwaitExpression') return false;
  const chain = [...parents, node];
  return parents.some((loop, index) => {
    const { test, update } = loop as { test?: Node; update?: Node };
    return /^(?:For|While|DoWhile)Statement$/.test(loop.type) && [test, update].includes(chain[index + 1]);
  });
}

/** The statements directly inside a node. Nothing may come between a label and its statement. */
function statementsIn(node: Node): Node[] {
  if (!/^(?!Labeled)\w+Statement$|^SwitchCase$/.test(node.type)) return [];
  const { body, consequent, alternate, cases } = node as unknown as Record<string, Node | Node[] | undefined>;
  return [body, consequent, alternate, cases].flatMap((each) => each ?? []);
}

/** None if the test can also wait elsewhere. */
function stopsIn(body: Node, text: string): Stop[] {
  const stops = new Map<Node, Stop>();
  let isCertain = true;
  const parents: Node[] = [];
  const visit = (node: Node, stop: Stop): void => {
    if (isFunction(node) || !WAITS.test(text.slice(node.start, node.end))) return;
    if (waitsUnseen(node, parents)) isCertain = false;
    if (node.type === 'AwaitExpression' || node.type === 'ReturnStatement') {
      const { statement } = stop;
      const [inner] = statementsIn(statement.type === 'LabeledStatement' ? statement.body : statement);
      const head = { start: statement.start, end: inner?.start ?? statement.end };
      stops.set(statement, node.type === 'ReturnStatement' && !node.argument ? stop : { ...stop, head });
    }
    const statements = statementsIn(node);
    const lacksBraces = node.type !== 'BlockStatement' && node.type !== 'SwitchCase';
    parents.push(node);
    for (const child of childrenOf(node)) {
      const isOwn = statements.includes(child) && child.type !== 'SwitchCase';
      visit(child, isOwn ? { statement: child, lacksBraces } : stop);
    }
    parents.pop();
  };
  visit(body, { statement: body, lacksBraces: false });
  return isCertain ? [...stops.values()] : [];
}

export function findWaitingTests(nodes: readonly Node[], text: string): WaitingTest[] {
  return nodes.flatMap((call) => {
    const test =
      call.type === 'CallExpression' && call.arguments.length > 1 && call.arguments.find(isFunction);
    const { body, params } = (test || {}) as { body?: Node; params: Node[] };
    if (body?.type !== 'BlockStatement') return [];
    const { root, links } = chainOf(call);
    const names = [
      root.type === 'Identifier' && root.name,
      ...links.filter((link) => typeof link === 'string'),
    ];
    const code = RUNS_ALONE.test(names.join('.')) ? text.slice(call.start, call.end) : '';
    // We hear of a timeout by a listener on the test's signal, which the test could count.
    if (!code || (params.length > 0 && /\bsignal\b/.test(code))) return [];
    const stops = stopsIn(body, text);
    return stops.some(({ head }) => head) ? [{ call, body, stops }] : [];
  });
}
