import { countOf, formatCount } from '../../text/count.js';
import type { Cause } from '../types.js';
import { lengthCause } from './order.js';

/** The offset of the first byte that differs, or where the shorter ends. */
export function firstDifferingByte(a: Uint8Array, b: Uint8Array): number {
  const shared = Math.min(a.length, b.length);
  let offset = 0;
  while (offset < shared && a[offset] === b[offset]) offset++;
  return offset;
}

/** Empty when the bytes are the same. */
export function byteCauses(received: Uint8Array, expected: Uint8Array): Cause[] {
  const shared = Math.min(received.length, expected.length);
  const first = firstDifferingByte(received, expected);
  let differing = 0;
  for (let offset = first; offset < shared; offset++) if (received[offset] !== expected[offset]) differing++;

  const causes: Cause[] = [];
  if (differing > 0) {
    const amount = `${formatCount(differing)} of ${countOf(shared, 'byte')} ${differing === 1 ? 'differs,' : 'differ, the first'}`;
    causes.push({ id: 'bytes', summary: 'has other bytes', message: `${amount} at offset ${first}.` });
  }
  if (received.length !== expected.length) {
    causes.push(
      lengthCause({ holder: 'data', noun: 'byte', received: received.length, expected: expected.length }),
    );
  }
  return causes;
}
