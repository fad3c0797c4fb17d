import type { Binding, Span } from '../../source/scope/model.js';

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

/** What a binding starts as, told from the source alone. */
export function initialValue({ declarations }: Binding, text: string): string {
  const withBody = declarations.find(({ node }) => node.type !== 'TSDeclareFunction') ?? declarations[0];
  const { kind, node, statement, loop, slot, defaultValue } = withBody;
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
    return slot ? `(part of ${excerpt(text, node.init)}${orDefault})` : excerpt(text, node.init);
  }
  const body = 'body' in node && !Array.isArray(node.body) ? node.body : undefined;
  return excerpt(text, { start: node.start, end: body?.start ?? node.end });
}
