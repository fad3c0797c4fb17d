import type { Span } from '../../scope/model.js';
import { excerptOf } from '../../syntax/excerpt.js';
import type { Excerpt } from '../../syntax/excerpt.js';
import type { Content, Located } from './ast.js';

const CHARACTER_REFERENCE = /&#?\w+;/y;

export function spanOf({ loc }: Located): Span {
  return { start: loc.start.offset, end: loc.end.offset };
}

/** Decoded text, placed in the file. Past a `&lt;`, the two no longer run side by side. */
export function decodedExcerpt(text: string, node: Content): Excerpt {
  const { content } = node;
  const { start, end } = spanOf(node);
  // The span may take in quotes or brackets.
  const verbatimAt = text.slice(start, end).indexOf(content);
  if (verbatimAt >= 0) return excerptOf(content, start + verbatimAt);
  const places: number[] = [];
  for (let offset = start; places.length <= content.length;) {
    CHARACTER_REFERENCE.lastIndex = offset;
    const reference = CHARACTER_REFERENCE.exec(text)?.[0];
    const isDecoded = reference && !content.startsWith(reference, places.length);
    places.push(offset);
    offset += isDecoded ? reference.length : 1;
  }
  return { code: content, place: (offset) => Math.min(places[offset] ?? end, end) };
}

export function partOf({ code, place }: Excerpt, start: number, end?: number): Excerpt {
  return { code: code.slice(start, end), place: (offset) => place(start + offset) };
}
