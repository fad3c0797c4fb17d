import { findCounterparts } from '../compare/counterparts.js';
import type { Cause } from '../types.js';
import { nameOf, peek } from '../values/kinds.js';
import { isProxy } from '../values/node-util.js';
import { read } from '../values/placeholders.js';
import { isOpen } from '../values/visibility.js';

export const SEPARATE_OBJECTS: Cause = {
  id: 'reference',
  summary: 'is another reference',
  message: 'They are two separate objects.',
};

export const MATCHER_NOT_APPLIED: Cause = {
  id: 'reference',
  summary: 'is compared with an asymmetric matcher that is not applied',
  message: 'This assertion does not apply asymmetric matchers.',
};

export const NAN_IS_NOT_ITSELF: Cause = {
  id: 'nan',
  summary: 'is NaN, which is not equal to itself',
  message: 'This assertion uses ===, under which NaN is not equal to NaN.',
};

/** Vue names the target of its proxies, which also works in a browser. */
function proxyCause(received: object, expected: object): Cause | undefined {
  const [summary, message] =
    read(received, '__v_raw') === expected
      ? [
          'is a proxy of the expected object',
          read(expected, '__v_raw')
            ? 'It is a proxy around the expected proxy.'
            : 'It is a proxy of the expected object; toRaw() gives that.',
        ]
      : read(expected, '__v_raw') === received
        ? ['is compared with a proxy of itself', 'The expected value is a proxy of this object.']
        : isProxy(received) === isProxy(expected)
          ? []
          : isProxy(received)
            ? ['is a proxy, and so another reference', 'It is a proxy, and the expected object is not.']
            : ['is compared with a proxy', 'The expected object is a proxy, and this one is not.'];
  return summary && message ? { id: 'reference', summary, message } : undefined;
}

/** For two objects in which no difference of content was found. */
export function referenceCause(received: object, expected: object): Cause {
  const seen = !findCounterparts(
    received,
    expected,
    (pair) => !isOpen(pair.received) || !isOpen(pair.expected),
  );
  return (
    proxyCause(received, expected) ?? {
      id: 'reference',
      summary: `has ${seen ? 'equal content' : 'no visible difference'}, but is another reference`,
      message: `${seen ? 'Equal content' : 'Equal as far as can be seen'}, but another reference: they are two separate objects.`,
    }
  );
}

export function functionCause(received: object, expected: object): Cause {
  const source = Function.prototype.toString.call(received);
  // All mocks share one source, as do all bound and native functions.
  const sourceTells = !source.includes('[native code]') && !peek(received, '_isMockFunction');
  const alike =
    sourceTells &&
    source === Function.prototype.toString.call(expected) &&
    nameOf(received) === nameOf(expected);
  return {
    id: 'function-identity',
    summary: alike ? 'is another function with the same source' : 'is another function',
    message: `Functions compare by identity, and these are two${alike ? ' with the same name and source' : ''}.`,
  };
}

export function symbolCause(received: symbol, expected: symbol): Cause | undefined {
  if (received.description !== expected.description) return undefined;
  return {
    id: 'symbol-identity',
    summary: 'is another symbol with the same description',
    message: 'Symbols compare by identity, and these are two with the same description.',
  };
}

export const CYCLE: Cause = {
  id: 'cycle',
  summary: 'loops back to another place',
  message: 'A circular reference here does not lead to the same place on both sides.',
};

export function sharedReferenceCause(firstPlace: string): Cause {
  return {
    id: 'shared-reference',
    summary: 'is an object that differs elsewhere too',
    message: `The same two objects as at ${firstPlace}, where their differences are given.`,
  };
}
