import { firstDifferingByte } from '../causes/bytes.js';
import { hex } from '../values/preview.js';
import { type Line, styled } from './lines.js';

const BYTES_BEFORE = 4;
const BYTES_SHOWN = 12;

/** The bytes around the first difference, in hexadecimal and as ASCII. */
export function hexWindow(
  received: Uint8Array,
  expected: Uint8Array,
): { received: Line; expected: Line; offset: number; caret: number } {
  const offset = firstDifferingByte(received, expected);
  const start = Math.max(0, offset - BYTES_BEFORE);
  const opening = start > 0 ? '… ' : '';

  const side = (bytes: Uint8Array, other: Uint8Array, name: 'received' | 'expected'): Line => {
    const shown = [...bytes.subarray(start, start + BYTES_SHOWN)];
    const pieces = shown.flatMap((byte, index) => [
      styled(byte === other[start + index] ? name : `${name}-change`, hex(byte)),
      ' ',
    ]);
    const ascii = shown
      .map((byte) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '.'))
      .join('');
    const more = start + BYTES_SHOWN < bytes.length ? '… ' : '';
    return bytes.length === 0
      ? [styled(name, '(no bytes)')]
      : [opening, ...pieces, more, styled('dim', ` |${ascii}|`)];
  };
  return {
    received: side(received, expected, 'received'),
    expected: side(expected, received, 'expected'),
    offset,
    caret: opening.length + (offset - start) * 3,
  };
}
