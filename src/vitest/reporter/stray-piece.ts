import { commonPrefixLength } from '../../explain/values/common-ends.js';
import { quote } from '../../explain/values/quote.js';
import type { Difference } from '../../explain/types.js';
import type { ReportedError } from './failures.js';

const LONGEST_PIECE = 4;
/** Letters and digits go missing by chance, as from "10" to "1". */
const PUNCTUATION = /^[ !#-&(-/:-@[\]^_{-~]+$/;

/** `lacks "/"` or `has ":" for "="`, if that is all the difference between two texts, however often it occurs. */
function pieceBetween(received: string, expected: string): string | undefined {
  if (!received || !expected) return undefined;
  const start = commonPrefixLength(received, expected);
  if (received.length === expected.length) {
    const [got = '', wanted = ''] = [received[start], expected[start]];
    const merged = (text: string): string => text.replaceAll(got, () => wanted);
    const isSwap = got !== '' && PUNCTUATION.test(got + wanted) && merged(received) === merged(expected);
    return isSwap ? `has ${quote(got)} for ${quote(wanted)}` : undefined;
  }
  const lacks = received.length < expected.length;
  for (let length = 1; length <= LONGEST_PIECE; length++) {
    const piece = (lacks ? expected : received).slice(start, start + length);
    if (!PUNCTUATION.test(piece)) break;
    if (received.replaceAll(piece, '') === expected.replaceAll(piece, ''))
      return `${lacks ? 'lacks' : 'has an extra'} ${quote(piece)}`;
  }
  return undefined;
}

/** The punctuation that is all the difference between an error's two texts. */
export function strayPieceOf(error: ReportedError): string | undefined {
  const { actual, expected } = error as { actual?: unknown; expected?: unknown };
  return typeof actual === 'string' && typeof expected === 'string'
    ? pieceBetween(actual, expected)
    : undefined;
}

/** The same for one difference. Where its texts are printed in part, only the error has them whole. */
export function strayPieceIn(
  { path, received = '', expected = '' }: Difference,
  error: ReportedError,
): string | undefined {
  if (!/^…?["'`]/.test(received) || !/^…?["'`]/.test(expected)) return undefined;
  const isWhole = (printed: string): boolean => printed[0] === printed.at(-1) && printed[0] !== '…';
  if (isWhole(received) && isWhole(expected))
    return pieceBetween(received.slice(1, -1), expected.slice(1, -1));
  return path === '' ? strayPieceOf(error) : undefined;
}
