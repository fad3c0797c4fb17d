// The statements at which a test's own function can be left waiting, so that a timeout can name the one.
import type { Node } from 'oxc-parser';
import { contains } from '../../../source/scope/model.js';
import { isFunction } from '../../../source/scope/nodes.js';
import { childrenOf } from '../../../source/syntax/oxc.js';
import { chainOf } from './assertions.js';

const DECLARES_TEST = /^(?:it|test)(?:\.(?:only|sequential|each|for|skipIf|runIf))*$/;

function testBodyIn(node: Node): Node | undefined {
  if (node.type !== 'CallExpression' || node.arguments.length < 2) return undefined;
  const { body } = (node.arguments.find(isFunction) ?? {}) as { body?: Node };
  if (body?.type !== 'BlockStatement') return undefined;
  const { root, links } = chainOf(node);
  const names = [
    root.type === 'Identifier' && root.name,
    ...links.filter((link) => typeof link === 'string'),
  ];
  return DECLARES_TEST.test(names.join('.')) ? body : undefined;
}

/** None if the test also waits where no statement begins, as between the rounds of `for await`. */
function waitsIn(body: Node): Node[] {
  const found = new Set<Node>();
  let isCertain = true;
  const visit = (node: Node, statement: Node, isRepeated: boolean): void => {
    if (isFunction(node)) return;
    if (node.type === 'AwaitExpression' || (node.type === 'ReturnStatement' && node.argument))
      found.add(statement);
    if (node.type === 'ForOfStatement' && node.await) isCertain = false;
    if (node.type === 'VariableDeclaration' && node.kind === 'await using') isCertain = false;
    if (node.type === 'AwaitExpression' && isRepeated) isCertain = false;
    const { body: statements, consequent, test, update } = node as unknown as Record<string, unknown>;
    const list = [statements, consequent].find(Array.isArray) as Node[] | undefined;
    const isLoop = /^(?:For|While|DoWhile)Statement$/.test(node.type);
    for (const child of childrenOf(node)) {
      const isStatement = list?.includes(child) && node.type !== 'ClassBody';
      visit(
        child,
        isStatement ? child : statement,
        isRepeated || (isLoop && (child === test || child === update)),
      );
    }
  };
  visit(body, body, false);
  return isCertain ? [...found] : [];
}

export function findWaits(nodes: readonly Node[], text: string): Node[] {
  const starts = Array.from(text.matchAll(/\b(?:await|return)\b/g), ({ index }) => index);
  return nodes.flatMap((node) => {
    const body = testBodyIn(node);
    // Most tests have neither word, and need no walk.
    return body && starts.some((start) => contains(body, start)) ? waitsIn(body) : [];
  });
}
