import type { FaceTexts } from '../compare/finding.js';
import type { Cause } from '../types.js';
import type { Face } from '../values/faces.js';
import { isIdentifier } from '../values/preview.js';
import { truncate } from '../values/quote.js';
import { timestampCause } from './dates.js';
import { readAlikeCauses } from './text.js';
import { typeCause } from './types.js';

/** A face may stand for a number or an id, which is never "cut short", so most causes of text do not apply. */
export function faceTextCauses({ received, expected }: FaceTexts): Cause[] {
  const time = timestampCause(received, expected);
  return time ? [time] : readAlikeCauses(received, expected);
}

/** `agreeing` is the face of one side, if what it shows is equal to the other side. */
export function otherKindCause(received: object, expected: object, agreeing: Face | undefined): Cause[] {
  const cause = typeCause(received, expected);
  if (!cause || !agreeing) return cause ? [cause] : [];
  const part = { ref: '.value', toJSON: 'toJSON()' }[agreeing.source as string];
  return [part ? { ...cause, message: `${cause.message} They are equal by its ${part}.` } : cause];
}

const SHOWN_BY: Readonly<Record<Face['source'] | 'items', string>> = {
  serializer: 'text in a snapshot',
  element: 'JSX',
  ref: 'value',
  computed: 'last value',
  platform: 'public fields',
  toJSON: 'toJSON()',
  inspect: 'text when inspected',
  toString: 'toString()',
  getters: 'public fields',
  items: 'items',
};

export function sameFace(source: Face['source'] | 'items'): string {
  return `the same ${SHOWN_BY[source]}`;
}

/** `keys` are the fields in which the two differ. */
export function sameFaceCause(source: Face['source'] | 'items', keys: readonly unknown[]): Cause {
  const names = [...new Set(keys)];
  const nameable = names.every((key) => typeof key === 'string' && isIdentifier(key));
  const where =
    nameable && names.length > 0 && names.length <= 3
      ? `in ${names.map((key) => `.${truncate(String(key), 30)}`).join(', ')}`
      : 'inside';
  return {
    id: 'same-face',
    summary: `has ${sameFace(source)}, but differs ${where}`,
    message: `Both have ${sameFace(source)}, but the matcher compares ${source === 'platform' ? 'their internal state too' : 'the fields behind that'}.`,
  };
}
