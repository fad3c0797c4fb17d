import type { Style, StyledText } from './lines.js';

// Written out, because a colour library would ask the environment again, and the caller has decided.
const CODES: Readonly<Record<Style, string>> = {
  expected: '32',
  received: '31',
  'expected-change': '32;7',
  'received-change': '31;7',
  path: '1',
  cause: '33',
  dim: '2',
};

/** A full reset, which also ends the red that Vitest puts around a whole message. */
export const RESET = '\u001b[0m';

export function paint({ text, spans }: StyledText): string {
  let painted = '';
  let done = 0;
  for (const [start, end, style] of spans) {
    painted += `${text.slice(done, start)}\u001b[${CODES[style]}m${text.slice(start, end)}${RESET}`;
    done = end;
  }
  return painted + text.slice(done);
}
