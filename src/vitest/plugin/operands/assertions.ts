import type { CallExpression, Node } from 'oxc-parser';
import { contains, type Span } from '../../../source/scope/model.js';
import type { Syntax } from '../../../source/syntax/parse.js';
import type { Proof } from '../../operand-sites.js';
import { bare } from '../../../source/syntax/bare.js';
import type { Names } from './names.js';

/** An assertion that makes up a statement, or the body of an arrow function. */
export interface Assertion {
  host: Span & { isArrowBody: boolean };
  /** The `expect` or `assert` that it starts with. */
  name: Node;
  subject: Node;
  /** For `assert`: the second argument. */
  second?: Node;
  matcher: string;
  /** The call of `expect`, if the failure will not be thrown by the statement. */
  begins?: Node;
  /** What is certain of the subject once the statement has run. */
  proves?: Proof;
}

const NODE_ASSERT = /^(?:node:)?assert(?:\/strict)?$/;
/** Vitest moves these calls to the top of the file. */
const HOISTED = /\b(?:vi|vitest)\s*\.\s*(?:mock|unmock|hoisted)\b/;
const DECLARES_TEST = /^(?:test|it|describe|suite|(?:before|after)(?:Each|All))$/;

/** `a.b(x).c` as its root `a`, and the links `.b`, `(x)` and `.c`. */
export function chainOf(expression: Node): { root: Node; links: (string | CallExpression)[] } {
  const links: (string | CallExpression)[] = [];
  for (let node = bare(expression); ;) {
    if (node.type === 'CallExpression' && !node.optional) {
      links.unshift(node);
      node = bare(node.callee);
    } else if (node.type === 'MemberExpression' && !node.computed && !node.optional) {
      links.unshift(node.property.name);
      node = bare(node.object);
    } else return { root: node, links };
  }
}

export function findAssertions(nodes: readonly Node[], syntax: Syntax, names: Names): Assertion[] {
  const isCaughtIn = catchFinder(nodes);
  return nodes
    .flatMap((node) => {
      const hosted = statementOf(node, syntax);
      const assertion = hosted && readAssertion(hosted.expression, names);
      if (!assertion || HOISTED.test(syntax.text.slice(node.start, node.end))) return [];
      // node:assert quotes the source of a bare check, which the test could be looking at.
      if (assertion.quotesSource && isCaughtIn(hosted.expression)) return [];
      return [{ ...assertion, host: hosted.host }];
    })
    .toSorted((a, b) => a.host.start - b.host.start);
}

function statementOf(
  node: Node,
  { text, comments }: Syntax,
): { expression: Node; host: Assertion['host'] } | undefined {
  const statement = { start: node.start, end: node.end, isArrowBody: false };
  if (node.type === 'ExpressionStatement') return { expression: node.expression, host: statement };
  if (node.type === 'ReturnStatement' && node.argument) return { expression: node.argument, host: statement };
  if (node.type !== 'ArrowFunctionExpression' || node.body.type === 'BlockStatement') return undefined;
  // The body's own span leaves out any parentheses around it.
  const arrow = text.lastIndexOf('=>', node.body.start);
  if (comments.some((comment) => contains(comment, arrow))) return undefined;
  return { expression: node.body, host: { start: arrow + 2, end: node.end, isArrowBody: true } };
}

function readAssertion(
  whole: Node,
  names: Names,
): (Omit<Assertion, 'host'> & { quotesSource?: boolean }) | undefined {
  const awaited = whole.type === 'AwaitExpression';
  const { root, links } = chainOf(awaited ? whole.argument : whole);
  const at = links.findIndex((link) => typeof link !== 'string');
  const call = links[at] as CallExpression | undefined;
  const [subject, second] = call?.arguments ?? [];
  if (root.type !== 'Identifier' || !call || !subject || subject.type === 'SpreadElement') return undefined;

  const imported = names.importOf(root);
  const first = imported && /^(?:expect|assert)$/.test(imported.name) ? imported.name : root.name;
  const head = [first, ...(links.slice(0, at) as string[])];
  const tail = links.slice(at + 1).filter((link) => typeof link === 'string');
  const found = { name: root, subject };

  if (/^(?:\w+\.)?expect(?:\.(?:soft|poll|element))?$/.test(head.join('.')) && tail.length > 0) {
    const isDeferred =
      /^(?:poll|element)$/.test(head.at(-1) ?? '') ||
      tail.some((name) => /^(?:resolves|rejects)$/.test(name));
    const binding = names.bindingOf(root);
    const mayBeVitests = !binding || imported || binding.kind === 'parameter';
    const begins = mayBeVitests && (head.at(-1) === 'soft' || (isDeferred && !awaited)) ? call : undefined;
    const proves = head.at(-1) === 'expect' ? proofOf(tail.join('.'), links.at(-1)) : undefined;
    return { ...found, matcher: tail.at(-1) as string, begins, proves };
  }
  const isAssert = head.slice(0, 2).includes('assert') || (imported && NODE_ASSERT.test(imported.from));
  if (!isAssert || at !== links.length - 1) return undefined;
  const isNamed = head.length === 1 && imported && !/^(?:default|\*|strict)$/.test(imported.name);
  const matcher = isNamed ? imported.name : (head.at(-1) as string);
  const isBare = /^(?:assert|ok|strict)$/.test(matcher) || (head.length === 1 && !isNamed);
  return {
    ...found,
    matcher,
    second: isBare || second?.type === 'SpreadElement' ? undefined : second,
    quotesSource: isBare && !second,
  };
}

const FIXED_PROOFS = new Map<string, Proof>([
  ['toBeUndefined', {}],
  ['toBeNull', { value: null }],
  ['not.toHaveBeenCalled', { value: 0, isCount: true }],
  ['toHaveBeenCalledOnce', { value: 1, isCount: true }],
]);

function proofOf(matcher: string, call: string | CallExpression | undefined): Proof | undefined {
  if (typeof call !== 'object') return undefined;
  const [given] = call.arguments;
  if (!given) return FIXED_PROOFS.get(matcher);
  const isCount = /^to(?:HaveBeen|Be)CalledTimes$/.test(matcher);
  if (!isCount && !/^to(?:Be|Equal|StrictEqual)$/.test(matcher)) return undefined;
  if (given.type === 'Identifier') return given.name === 'undefined' ? {} : undefined;
  return given.type === 'Literal' && !('regex' in given) && !('bigint' in given)
    ? { value: given.value, ...(isCount && { isCount }) }
    : undefined;
}

/** Gives whether test code might catch what a node throws: it is in a `try`, or in a function that is no test or hook. */
function catchFinder(nodes: readonly Node[]): (node: Node) => boolean {
  let enclosing: Node[] | undefined;
  return (node) => {
    enclosing ??= nodes.filter(({ type }) => /Function(?:Expression|Declaration)$|^TryStatement$/.test(type));
    const innermost = enclosing
      .filter((other) => contains(other, node.start))
      .reduce<Node | undefined>(
        (best, other) => (best && best.start > other.start ? best : other),
        undefined,
      );
    if (!innermost) return false;
    return !nodes.some((call) => {
      if (call.type !== 'CallExpression' || !(call.arguments as Node[]).includes(innermost)) return false;
      const { root, links } = chainOf(call);
      return (root.type === 'Identifier' && DECLARES_TEST.test(root.name)) || links.at(-2) === 'forEach';
    });
  };
}
