import { tagOf } from '../../text/tag.js';
import type { Cause } from '../types.js';
import { isAsymmetric, isObject, timeOf } from '../values/kinds.js';
import { HOLE } from '../values/placeholders.js';
import { timeCause, timestampCause } from './dates.js';
import { functionCause, symbolCause } from './identity.js';
import { HOLE_EXPECTED, HOLE_RECEIVED } from './keys.js';
import { matcherCauses } from './matchers.js';
import { numberCause } from './numbers.js';
import { textCauses } from './text.js';
import { typeCause } from './types.js';

/**
 * The causes that hold for two values known to differ. None, if the values cannot be examined.
 * `name` is that of the field that holds them, which may show a number to be a time.
 */
export function valueCauses(received: unknown, expected: unknown, name?: string): Cause[] {
  try {
    if (typeof received === 'string' && typeof expected === 'string') {
      const time = timestampCause(received, expected);
      return time ? [time] : textCauses(received, expected);
    }
    if (isAsymmetric(expected) && received !== HOLE) return matcherCauses(received, expected);
    const cause = singleCause(received, expected, name);
    return cause ? [cause] : [];
  } catch {
    return [];
  }
}

function singleCause(received: unknown, expected: unknown, name: string | undefined): Cause | undefined {
  if (typeof received === 'number' && typeof expected === 'number')
    return numberCause(received, expected, name);
  if (received === HOLE) return HOLE_RECEIVED;
  if (expected === HOLE) return HOLE_EXPECTED;
  if (typeof received === 'function' && typeof expected === 'function')
    return functionCause(received, expected);
  if (typeof received === 'symbol' && typeof expected === 'symbol') return symbolCause(received, expected);
  if (isAsymmetric(received)) return undefined;
  const sameKind = isObject(received) && isObject(expected) && tagOf(received) === tagOf(expected);
  return (sameKind ? contentCause(received, expected) : undefined) ?? typeCause(received, expected);
}

function contentCause(received: object, expected: object): Cause | undefined {
  const tag = tagOf(received);
  if (tag === 'Date' && !Object.is(timeOf(received), timeOf(expected))) {
    return timeCause(timeOf(received), timeOf(expected));
  }
  if (tag.startsWith('Temporal.')) return timestampCause(String(received), String(expected));
  if (tag !== 'RegExp') return undefined;
  const [got, wanted] = [received as RegExp, expected as RegExp];
  if (got.source !== wanted.source || got.flags === wanted.flags) return undefined;
  return { id: 'regexp-flags', summary: 'has other flags', message: 'The same pattern, with other flags.' };
}
