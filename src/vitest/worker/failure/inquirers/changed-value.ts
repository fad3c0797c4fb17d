// A failure is explained when Vitest records it, by when a `finally` may have changed the value.
import { isObject } from '../../../../explain/values/kinds.js';
import type { Failure } from '../failure.js';

/** Their messages start with the received value, as Chai printed it at the throw. */
const PRINT_THE_VALUE = new Set([
  'toBe',
  'toEqual',
  'toStrictEqual',
  'toMatchObject',
  'toContainEqual',
  'toHaveLength',
  'equal',
  'eql',
]);

/** Chai prints only the start of a value, so a change deep inside goes unnoticed. */
export function hasChangedSinceThrow(
  matcher: string,
  { vitest: { chai }, error, received }: Failure,
): boolean {
  if (!PRINT_THE_VALUE.has(matcher) || !isObject(received) || !(error instanceof chai.AssertionError))
    return false;
  // Chai takes longer to print a large buffer than the whole explanation does.
  if (ArrayBuffer.isView(received)) return false;
  try {
    const { message } = error;
    return (
      /\bexpected [^]* to /.test(message) &&
      !message.includes(`expected ${String(chai.util.objDisplay(received))} `)
    );
  } catch {
    // The inquiry will say what cannot be read.
    return false;
  }
}
