// Finds where the source spells out a value that a failure has, or the stretch of a text that differs.
import type { Node } from 'oxc-parser';
import { preview } from '../../explain/values/preview.js';
import { dottedPath, isFunction } from '../../source/scope/nodes.js';
import type { Sought } from '../leads.js';
import { type Excerpt, nodeAt, passagesOf, type Place } from './excerpt.js';
import { ancestorsOf, type Module } from './modules.js';
import type { Search } from './search.js';

/** With more, the value is too common for any one place to mean much. */
const MOST_PLACES = 2;
const MOST_USES = 3;
const SHORTEST = { whole: 3, piece: 4, word: 8, fragment: 8 };

function valueOf(node: Node): unknown {
  if (node.type === 'TemplateElement') return node.value.cooked;
  if (node.type === 'JSXText') return node.value.trim();
  return node.type === 'Literal' ? node.value : undefined;
}

/** False for a value that is only compared or looked up by, and so cannot end up in a result. */
function canFlowOut(node: Node, { parents }: Module): boolean {
  const parent = parents.get(node) as Node;
  if (parent.type === 'BinaryExpression') return parent.operator === '+' && typeof valueOf(node) !== 'number';
  if (parent.type === 'CallExpression' && parent.callee.type === 'MemberExpression')
    return !/^(?:includes|has|get|(?:starts|ends)With|indexOf|split)$/.test(
      dottedPath(parent.callee)?.at(-1) ?? '',
    );
  if (parent.type === 'Property') return parent.value === node;
  return !/^(?:Import|Export(?:All|Named)|SwitchCase|MemberExpression|Unary|ExpressionStatement)/.test(
    parent.type,
  );
}

/** Whether a literal's value accounts for what is sought. */
function matcherOf({ value, at, isFragment }: Sought, takesPieces: boolean): (written: unknown) => boolean {
  // Small and round numbers are everywhere.
  if (typeof value === 'number')
    return (written) => written === value && /^(?!10+$)[\d.]{3}/.test(String(value));
  return (written) => {
    if (typeof written !== 'string') return false;
    if (written === value) return value.trim().length >= SHORTEST.whole;
    if (isFragment) return value.length >= SHORTEST.fragment && written.includes(value);
    const least = /^\s*\w+\s*$/.test(written) ? SHORTEST.word : SHORTEST.piece;
    if (!takesPieces || at === undefined || written.trim().length < least) return false;
    const start = value.lastIndexOf(written, at);
    return start >= 0 && at < start + written.length;
  };
}

/** Words of which a file must have one, if it is to have a matching literal. */
function wordsOf({ value, at }: Sought): string[] {
  const text = String(value);
  if (at === undefined || at >= text.length)
    return (
      text
        .match(/[\w -]+/g)
        ?.toSorted((a, b) => b.length - a.length)
        .slice(0, 1) ?? []
    );
  const { whole } = SHORTEST;
  return Array.from({ length: whole }, (_, back) => text.slice(Math.max(0, at - back)).slice(0, whole));
}

const DECLARES_TEST = /^(?:test|it|describe|suite)$/;

/** The values that the test itself may have put in: those in its file, outside matchers and other tests. */
function valuesOfTest({ modules, test }: Search): unknown[] {
  const module = modules.at(test.path);
  if (!module) return [];
  const { lines, text } = module;
  const isApart = (node: Node, child: Node): boolean => {
    if (node.type !== 'CallExpression' || node.callee === child) return false;
    const [root = ''] = /^[\w$]+/.exec(text.slice(node.start, node.start + 12)) ?? [];
    if (root === 'expect') return node.callee.type === 'MemberExpression' && !dottedPath(node.callee);
    const isOwn = lines.lineAt(node.start) <= test.line && test.line <= lines.lineAt(node.end);
    return DECLARES_TEST.test(root) && (!isOwn || (!isFunction(child) && child.type !== 'ArrayExpression'));
  };
  return [...module.parents.keys()]
    .filter((node) => valueOf(node) !== undefined)
    .filter((node) => {
      const chain = [node, ...ancestorsOf(node, module)];
      return !chain.some((each, index) => index > 0 && isApart(each, chain[index - 1] as Node));
    })
    .map(valueOf);
}

/** A constant says less than the few places that use it. */
function withUses(place: Place): Place[] {
  const { module, node } = place;
  const declarator = module.parents.get(node);
  const binding = module.model.bindings.find(({ declarations: [first] }) => first.node === declarator);
  const uses = (binding?.uses ?? [])
    .filter(({ access, erased }) => access === 'read' && !erased)
    .flatMap(({ start }) => nodeAt(start, 'Identifier', module) ?? [])
    .filter((use) => canFlowOut(use, module));
  return [place, ...(uses.length <= MOST_USES ? uses.map((use) => ({ module, node: use })) : [])];
}

export function literalExcerpt(
  sought: Sought,
  side: 'received' | 'expected',
  search: Search,
): Excerpt | undefined {
  // A piece of the expected text that is still written somewhere is not the piece that went wrong.
  const matches = matcherOf(sought, side === 'received');
  const found = search.modules
    .holding(wordsOf(sought), search.imported)
    .flatMap((module) => [...module.parents.keys()].map((node) => ({ module, node, value: valueOf(node) })))
    .filter(({ module, node, value }) => matches(value) && canFlowOut(node, module));
  const longest = Math.max(...found.map(({ value }) => String(value).length));
  const places = sought.isFragment ? found : found.filter(({ value }) => String(value).length === longest);
  const value = sought.isFragment ? sought.value : places[0]?.value;
  if (places.length === 0 || places.length > MOST_PLACES) return undefined;
  if (!sought.isFragment && places.some((place) => place.value !== value)) return undefined;

  const isGiven = (given: unknown): boolean =>
    given === value || (typeof given === 'string' && typeof value === 'string' && given.includes(value));
  if (valuesOfTest(search).some(isGiven)) return undefined;
  const printed = preview(value, 60);
  const what = value === sought.value ? `The ${side} ${printed}` : `${printed}, at the first difference,`;
  return passagesOf(`${what} is written at`, places.flatMap(withUses));
}
