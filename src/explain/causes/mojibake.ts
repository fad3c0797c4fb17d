import { WINDOWS_1252 } from '../../text/windows-1252.js';
import type { Cause } from '../types.js';

const UTF8_LEAD_BYTE = /[\u00c2-\u00f4]/;

/** Whether `garbled` is the UTF-8 of `text`, read one byte to a character. */
function isMisread(garbled: string, text: string): boolean {
  if (garbled.length <= text.length || !UTF8_LEAD_BYTE.test(garbled)) return false;
  const bytes = new TextEncoder().encode(text);
  return (
    bytes.length === garbled.length &&
    bytes.every(
      (byte, index) => garbled.charCodeAt(index) === byte || garbled[index] === WINDOWS_1252[byte - 0x80],
    )
  );
}

export function mojibakeCause(received: string, expected: string): Cause | undefined {
  if (isMisread(received, expected)) {
    return {
      id: 'mojibake',
      summary: 'is UTF-8 read as Latin-1',
      message: 'It is the expected text, encoded as UTF-8 and read as Latin-1.',
    };
  }
  if (isMisread(expected, received)) {
    return {
      id: 'mojibake',
      summary: 'is compared with UTF-8 read as Latin-1',
      message: 'The expected text is this one, encoded as UTF-8 and read as Latin-1.',
    };
  }
  return undefined;
}
