import { countOf } from '../../text/count.js';
import { preview } from '../values/preview.js';
import { reveal, truncate } from '../values/quote.js';
import { type Line, styled } from './lines.js';

export interface Local {
  name: string;
  value: unknown;
}

const LONGEST_NAME = 24;

/** The variables in at most `room` lines, in the order given. */
export function localLines(locals: readonly Local[], room: number): Line[] {
  if (locals.length === 0) return [];
  const shown = locals.length < room ? locals : locals.slice(0, Math.max(1, room - 2));
  const names = shown.map(({ name }) => reveal(truncate(name, LONGEST_NAME)));
  const width = Math.max(...names.map((name) => name.length));
  const rows = shown.map(({ value }, index): Line => [
    `  ${(names[index] as string).padEnd(width)} = `,
    preview(value, 66 - width, { passive: true }),
  ]);
  const left = locals.length - shown.length;
  const rest =
    left > 0 ? [[styled('dim', `  … ${countOf(left, 'more local')}; raise maxLines to see them`)]] : [];
  return [[styled('path', 'Locals')], ...rows, ...rest];
}
