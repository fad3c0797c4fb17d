import type { Comment, Node } from 'oxc-parser';
import type { Language } from '../language.js';
import { Refusal } from '../problem.js';
import { parse } from './parse.js';
import { parentsIn } from './tree.js';

/** Code that stands inside other text, such as a comment or a template. */
export interface Excerpt {
  code: string;
  /** Where an offset of `code` is in the file. */
  place: (offset: number) => number;
}

/** What must stand before and after an excerpt to make a program of it. */
export type Wrapping = readonly [before: string, after: string];

export function excerptOf(code: string, start: number): Excerpt {
  return { code, place: (offset) => start + offset };
}

/** Parses an excerpt as a module. All positions, a `Refusal`'s too, are those of the file. */
export function parseExcerpt(
  { code, place }: Excerpt,
  dialect: Language['dialect'],
  [before, after]: Wrapping = ['', ''],
): { body: Node[]; comments: Comment[] } {
  const inFile = (offset: number): number =>
    place(Math.min(Math.max(offset - before.length, 0), code.length));
  try {
    const { program, comments } = parse(before + code + after, { dialect, moduleKind: 'module' });
    for (const span of [...parentsIn(program).keys(), ...comments]) {
      span.start = inFile(span.start);
      span.end = inFile(span.end);
    }
    return { body: program.body, comments };
  } catch (error) {
    if (!(error instanceof Refusal) || error.offset === undefined) throw error;
    throw new Refusal(error.message, inFile(error.offset));
  }
}
