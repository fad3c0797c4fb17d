import { countOf, formatCount } from '../../text/count.js';
import type { Cause } from '../types.js';

/** A collection on both sides: `{ holder: 'array', noun: 'item', received: 3, expected: 4 }`. */
export interface Sizes {
  holder: string;
  noun: string;
  received: number;
  expected: number;
}

function describeSizes({ holder, noun, received, expected }: Sizes): string {
  const size = countOf(received, noun, noun === 'entry' ? 'entries' : undefined);
  return received === expected
    ? `The ${holder} has ${size}, as expected.`
    : `The ${holder} has ${size}, expected ${formatCount(expected)}.`;
}

export function lengthCause(sizes: Sizes): Cause {
  const summary = `is ${sizes.received < sizes.expected ? 'shorter' : 'longer'} than expected`;
  return { id: 'length', summary, message: describeSizes(sizes) };
}

/** For an item that has a path of its own. */
export function loneItemCause(kind: 'missing' | 'extra', sizes: Sizes): Cause {
  return {
    id: `${kind}-item`,
    summary: kind === 'missing' ? 'is missing' : 'is unexpected',
    message: describeSizes(sizes),
  };
}

/** For one that is reported at the path of its collection. */
export function loneMemberCause(kind: 'missing' | 'extra', sizes: Sizes): Cause {
  const article = sizes.noun === 'member' ? 'a' : 'an';
  const summary =
    kind === 'missing' ? `is missing ${article} ${sizes.noun}` : `has an unexpected ${sizes.noun}`;
  const fact = `The ${sizes.holder} ${kind === 'missing' ? 'lacks' : 'should not have'} this ${sizes.noun}.`;
  const size = describeSizes(sizes).replace(`The ${sizes.holder}`, 'It');
  return {
    id: `${kind}-item`,
    summary,
    message: sizes.received === sizes.expected ? fact : `${fact} ${size}`,
  };
}

export function movedCause(from: number, to: number): Cause {
  return {
    id: 'moved',
    summary: 'has moved',
    message: `It is at index ${from}, and expected at index ${to}.`,
  };
}

export function swappedCause(first: number, second: number): Cause {
  return {
    id: 'swapped',
    summary: 'has two items swapped',
    message: `The same items, with [${first}] and [${second}] swapped.`,
  };
}

const INDEXES_LISTED = 12;

/** `whole` says that the order is all that differs. `indexes` has the expected index of each item, where that helps. */
export function reorderedCause(
  id: 'reversed' | 'shuffled',
  count: number,
  whole: boolean,
  indexes?: Int32Array,
): Cause {
  const order = id === 'reversed' ? 'reverse order' : 'a different order';
  const items = whole
    ? `The same ${countOf(count, 'item')},`
    : `The ${countOf(count, 'item')} on both sides are`;
  const listed = indexes && count <= INDEXES_LISTED ? `: by expected index, ${indexes.join(', ')}` : '';
  return { id, summary: `has its items in ${order}`, message: `${items} in ${order}${listed}.` };
}

export function notFoundCause(searched: number): Cause {
  const message =
    searched === 0
      ? 'It is empty.'
      : `${searched === 1 ? 'Its one item does not match' : `None of its ${formatCount(searched)} items matches`}.`;
  return { id: 'not-found', summary: 'lacks the expected item', message };
}
