import type { Node } from 'oxc-parser';
import type { Span } from '../../../source/scope/model.js';
import { unwrap } from '../../../source/scope/nodes.js';
import { bare } from '../../../source/syntax/bare.js';

const LONGEST = 300;

/** A line that ends a statement without a semicolon: the next one starts with a word, at the same depth. */
const OPEN_STATEMENT = /^([ \t]*)(?=\S).*[\w)\]'"](?=\r?\n\1[\w$])/gm;

export function oneLine(text: string): string {
  const hasStatements = /=>\s*\{/.test(text) && !text.includes('`');
  return (hasStatements ? text.replace(OPEN_STATEMENT, '$&;') : text)
    .replace(/,?\s*\n\s*(?=[)\]])|\s*\n\s*(?=\??\.\w)|(?<=[([])\s*\n\s*/g, '')
    .replace(/\s*\n\s*/g, ' ');
}

/** The arguments of each call in the chain that an expression ends. */
function argumentSpans(written: Node): Span[] {
  const node = unwrap(written);
  if (node.type === 'AwaitExpression') return argumentSpans(node.argument);
  if (node.type === 'MemberExpression') return argumentSpans(node.object);
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return [];
  return [...argumentSpans(node.callee), ...node.arguments];
}

/** The casts on the way from a chain's end to its start, as `(` and ` as Task)` are in `(run as Task)(1)`. */
function castSpans(source: string, node: Node): Span[] {
  const inner =
    node.type === 'MemberExpression' ? node.object : node.type === 'CallExpression' ? node.callee : undefined;
  if (!inner) return [];
  const kept = bare(inner);
  const close = inner.type === 'TSAsExpression' && /^\s*\)/.exec(source.slice(inner.end, node.end));
  const isChain = /^(?:Identifier|MemberExpression|CallExpression)$/.test(kept.type);
  const isPlain =
    close &&
    isChain &&
    /^\(\s*$/.test(source.slice(node.start, kept.start)) &&
    !source.slice(kept.end, inner.end).includes(')');
  if (!isPlain) return castSpans(source, kept);
  return [
    { start: node.start, end: kept.start },
    ...castSpans(source, kept),
    { start: kept.end, end: inner.end + close[0].length },
  ];
}

/** An expression's source on one line, without its casts. Past `length`, its longest arguments give way: `rows.filter(…).length`. */
export function sourceText(source: string, node: Node, length = 60): string {
  const cuts = castSpans(source, node).map((span) => ({ ...span, mark: '' }));
  const remainder = (): string => {
    cuts.sort((a, b) => a.start - b.start);
    const kept = [...cuts, { start: node.end, mark: '' }].map(
      ({ start, mark }, index) => source.slice(cuts[index - 1]?.end ?? node.start, start) + mark,
    );
    return oneLine(kept.join(''));
  };
  let text = remainder();
  const spans = text.length > length ? argumentSpans(node) : [];
  for (const { start, end } of spans.toSorted((a, b) => b.end - b.start - (a.end - a.start))) {
    if (text.length <= length || end - start < 8) break;
    cuts.push({ start, end, mark: '…' });
    text = remainder();
  }
  return text.length > LONGEST ? `${text.slice(0, LONGEST / 2)}…${text.slice(-LONGEST / 2)}` : text;
}
