import { isAsymmetric, isObject } from '../values/kinds.js';

const { getOwnPropertySymbols, getPrototypeOf, keys } = Object;

function isBareRecord(value: unknown): value is Record<string, unknown> {
  return (
    isObject(value) &&
    getPrototypeOf(value) === Object.prototype &&
    value.constructor === Object &&
    !isAsymmetric(value) &&
    getOwnPropertySymbols(value).length === 0
  );
}

/**
 * Whether two plain objects hold the very same values under the same keys, and so are equal by every matcher's
 * rules. Most rows of a long list are such, and this takes a fraction of a walk. False proves nothing.
 */
export function areFlatTwins(received: unknown, expected: unknown): boolean {
  try {
    if (!isBareRecord(received) || !isBareRecord(expected)) return false;
    const [own, wanted] = [keys(received), keys(expected)];
    if (own.length !== wanted.length) return false;
    for (let index = 0; index < own.length; index++) {
      const key = own[index] as string;
      if (key !== wanted[index] || !Object.is(received[key], expected[key])) return false;
    }
    return true;
  } catch {
    // The walk will say what threw.
    return false;
  }
}
