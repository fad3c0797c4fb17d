import { formatCount } from '../../text/count.js';
import { Refusal } from '../problem.js';

// TypeScript's own compiler, as one file, has 9 MB and 1.4 million tokens.
export const MAX_BYTES = 16 * 1024 * 1024;
export const MAX_TOKENS = 4_000_000;
export const MAX_DEPTH = 10_000;

const REMEDY = 'Split it, or leave it out of the target.';

export function tooManyBytes(): Refusal {
  return new Refusal(`Too large: the size limit is ${MAX_BYTES / 1024 / 1024} MiB a file. ${REMEDY}`);
}

export function tooManyTokens(): Refusal {
  return new Refusal(`Too large: the size limit is ${formatCount(MAX_TOKENS)} tokens a file. ${REMEDY}`);
}

export function tooDeep(): Refusal {
  return new Refusal(`Nested too deeply: the nesting limit is ${formatCount(MAX_DEPTH)} levels. ${REMEDY}`);
}
