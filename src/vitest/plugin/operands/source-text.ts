import type { Node } from 'oxc-parser';
import type { Span } from '../../../source/scope/model.js';
import { unwrap } from '../../../source/scope/nodes.js';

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

/** An expression's source on one line. Past `length`, its longest arguments give way: `rows.filter(…).length`. */
export function sourceText(source: string, node: Node, length = 60): string {
  let text = oneLine(source.slice(node.start, node.end));
  const dropped: Span[] = [];
  const spans = text.length > length ? argumentSpans(node) : [];
  for (const span of spans.toSorted((a, b) => b.end - b.start - (a.end - a.start))) {
    if (text.length <= length || span.end - span.start < 8) break;
    dropped.push(span);
    dropped.sort((a, b) => a.start - b.start);
    const kept = [...dropped, { start: node.end }].map(({ start }, index) =>
      source.slice(dropped[index - 1]?.end ?? node.start, start),
    );
    text = oneLine(kept.join('…'));
  }
  return text.length > LONGEST ? `${text.slice(0, LONGEST / 2)}…${text.slice(-LONGEST / 2)}` : text;
}
