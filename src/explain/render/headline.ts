import { countOf } from '../../text/count.js';
import { truncate } from '../values/quote.js';
import { valuesInBrief } from './block.js';
import { type Entry, shorten } from './entry.js';

export interface Heading {
  /** `toEqual`. Absent when two values are compared outside a matcher. */
  matcher?: string;
  /** What the received value is to the reader, where it is not just "the value". */
  subject?: string;
  /** Where the differences are: `in call 32 (the closest of 50)`. */
  scope?: string;
}

const LONGEST = 200;

/** A line that stands alone, since editors and CI annotations often show no more. */
export function headlineOf(
  { matcher, subject = 'the value', scope }: Heading,
  entries: readonly Entry[],
  total: number,
): string {
  const [first] = entries;
  if (first && first.difference.count === total) {
    const sentence = [describe(first, subject), first.extent, scope].filter(Boolean).join(', ');
    return truncate(matcher ? `${matcher}: ${sentence}` : sentence.replace(/^the /, 'The '), LONGEST);
  }

  const found = `${matcher ? `${matcher} found` : 'Found'} ${countOf(total, 'difference')}${scope ? ` ${scope}` : ''}`;
  const allListed = entries.reduce((sum, { difference }) => sum + difference.count, 0) === total;
  if (allListed && entries.every(({ problem }) => problem !== undefined)) {
    return `${found}, with ${countOf(new Set(entries.map(({ problem }) => problem)).size, 'cause')}`;
  }
  const places = [...new Set(entries.map(({ place }) => place || subject))];
  const listed = places.slice(0, 3).map((place) => shorten(place, 42));
  return truncate(
    `${found}, at ${listed.join(', ')}${places.length > listed.length || !allListed ? ' and more' : ''}`,
    LONGEST,
  );
}

function describe(entry: Entry, subject: string): string {
  const { place, problem, extent, difference } = entry;
  const where = place || subject;
  if (problem === undefined) return `${where} ${extent ? 'differs' : valuesInBrief(entry, 40)}`;
  const spelling = difference.kind === 'renamed' ? ` (it ${difference.causes[0]?.summary})` : '';
  const sought =
    difference.causes[0]?.id === 'not-found' && !extent ? ` ${truncate(difference.expected ?? '', 60)}` : '';
  const { kind, received = '', expected = '' } = difference;
  // With no path to go by, the values are what tells one such failure from the next.
  const short = !place && kind === 'changed' && `${problem}${received}${expected}`.length <= 70;
  return `${where} ${problem}${spelling}${sought}${short && received && expected ? `: ${received}, expected ${expected}` : ''}`;
}
