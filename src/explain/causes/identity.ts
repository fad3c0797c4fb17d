import type { Cause } from '../types.js';
import { classNameOf, nameOf, peek } from '../values/kinds.js';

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

/** For two objects in which no difference of content was found. */
export function referenceCause(received: object): Cause {
  // Other classes may keep their content in private fields, or out of reach altogether.
  const isOpen = /^(?:Object|Array|Map|Set|Date|RegExp|URL|Buffer|\w+\dArray)$/.test(
    classNameOf(received) ?? 'Object',
  );
  return {
    id: 'reference',
    summary: `has ${isOpen ? 'equal content' : 'no visible difference'}, but is another reference`,
    message: `${isOpen ? 'Equal content' : 'Equal as far as their public content shows'}, but another reference: they are two separate objects.`,
  };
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
