import type { Node } from 'oxc-parser';
import type { Binding, Span } from '../../source/scope/model.js';
import { isNeverUndefined, partFor } from './destructure.js';
import type { Part } from './destructure.js';

const LONGEST_VALUE = 60;

function excerpt(text: string, { start, end }: Span): string {
  // Enough to fill the line even where most of it is indentation.
  const cut = Math.min(end, start + LONGEST_VALUE * 10);
  const characters = Array.from(
    text
      .slice(start, cut)
      .replace(/\s*[\r\n]\s*/g, ' ')
      .trim(),
  );
  const isWhole = cut === end && characters.length <= LONGEST_VALUE;
  return isWhole ? characters.join('') : `${characters.slice(0, LONGEST_VALUE - 1).join('')}…`;
}

function describePart(part: Part, defaultValue: Node | undefined, text: string): string {
  const fallback = defaultValue && excerpt(text, defaultValue);
  if (part.is === 'missing') return fallback ?? 'undefined';
  if (part.is === 'items') {
    const [first, last] = [part.items[0], part.items.at(-1)];
    return `[${first && last ? excerpt(text, { start: first.start, end: last.end }) : ''}]`;
  }
  const value = excerpt(text, part.value);
  if (part.is === 'within') return `(part of ${value}${fallback ? `, or ${fallback}` : ''})`;
  return fallback && !isNeverUndefined(part.value) ? `(${value}, or ${fallback})` : value;
}

/** What a binding starts as, told from the source alone. */
export function initialValue({ declarations }: Binding, text: string): string {
  const withBody = declarations.find(({ node }) => node.type !== 'TSDeclareFunction') ?? declarations[0];
  const { kind, id, node, statement, loop, slot, defaultValue } = withBody;
  const orDefault = defaultValue ? `, or ${excerpt(text, defaultValue)}` : '';
  if (kind === 'parameter')
    return `(${slot ? 'part of an argument' : node.type === 'RestElement' ? 'remaining arguments' : 'argument'}${orDefault})`;
  if (kind === 'catch-binding') return `(${slot ? 'part of ' : ''}what was thrown)`;
  if (statement?.type === 'ImportDeclaration') return `(from ${excerpt(text, statement.source)})`;
  if (node.type === 'TSImportEqualsDeclaration') return excerpt(text, node.moduleReference);
  if (loop && 'right' in loop)
    return `(${slot ? 'part of ' : ''}each ${loop.type === 'ForInStatement' ? 'key' : 'item'} of ${excerpt(text, loop.right)})`;
  if (node.type === 'VariableDeclarator') {
    if (!node.init) return 'undefined';
    return slot
      ? describePart(partFor(id, node.id, node.init), defaultValue, text)
      : excerpt(text, node.init);
  }
  const body = 'body' in node && !Array.isArray(node.body) ? node.body : undefined;
  return excerpt(text, { start: node.start, end: body?.start ?? node.end });
}
