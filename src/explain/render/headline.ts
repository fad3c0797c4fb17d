import { countOf } from '../../text/count.js';
import { codeOf, placeOf } from '../compare/path.js';
import { commonPrefixLength, commonSuffixLength } from '../values/common-ends.js';
import { hasFace } from '../values/faces.js';
import { quote, truncate } from '../values/quote.js';
import { valuesInBrief } from './block.js';
import { rowIdentity } from './context.js';
import { type Entry, shorten } from './entry.js';

export interface Heading {
  /** `toEqual`. Absent when two values are compared outside a matcher. */
  matcher?: string;
  /** What comes before the explanation has made the matcher plain. */
  omitsMatcher?: boolean;
  /** The received value in the user's own words, which then stand for the matcher's name too. */
  expression?: string;
  /** Whether a path can be written straight after the expression. */
  takesPath?: boolean;
  /** What is spoken of, where that is not the received value itself: `the error message`. */
  subject?: string;
  /** Where the differences are: `in call 32 (the closest of 50)`. */
  scope?: string;
}

export interface Headline {
  text: string;
  /** The only entry, without what `text` has said of it. */
  rest?: Entry;
}

const LONGEST = 200;
const LONGEST_VALUE = 40;
/** In texts up to this long the eye finds the difference without a caret. */
const SHORT_TEXT = 20;

/** Puts the matcher's name before a sentence that does not speak in the user's words. */
function finish({ matcher, expression, omitsMatcher }: Heading, sentence: string): string {
  const text = matcher && !expression && !omitsMatcher ? `${matcher}: ${sentence}` : sentence;
  return truncate(matcher || expression ? text : text.replace(/^the /, 'The '), LONGEST);
}

/** What the heading calls the thing at `place`. */
function nameOf({ subject, expression, takesPath }: Heading, place = '', path = ''): string {
  if (!place) {
    if (!expression || !subject) return expression ?? subject ?? 'the value';
    const unnamed = /the (?:text|mock|function|promise)$/;
    if (unnamed.test(subject)) return subject.replace(unnamed, () => expression);
    const mockName = /^the mock (.*)/.exec(subject)?.[1];
    if (mockName) return expression.includes(mockName) ? expression : `${expression} (${mockName})`;
    return `${subject} ${subject.startsWith('what') ? 'by' : 'of'} ${expression}`;
  }
  const isSuffix =
    /^[.[]/.test(place) && place.replace(/\[(?:\*|\d+)\]/g, '') === path.replace(/\[\d+\]/g, '');
  return takesPath && isSuffix && !subject ? `${expression}${place}` : place;
}

/** A first line about the subject: `save was called twice, expected once`. */
export function sentenceOf(heading: Heading, says: string): string {
  return finish(heading, `${nameOf(heading)} ${says}`);
}

/** A line that stands alone, since editors and CI annotations often show no more. */
export function headlineOf(heading: Heading, entries: readonly Entry[], total: number): Headline {
  const { matcher, expression, subject, scope } = heading;
  const [first] = entries;
  const [list, wanted] = (first?.finding.at?.holders ?? []) as unknown[];
  if (
    first?.difference.kind === 'missing' &&
    Array.isArray(list) &&
    Array.isArray(wanted) &&
    list.length === 0 &&
    total === wanted.length &&
    !scope
  ) {
    const around = first.finding.at?.parent;
    const name = nameOf(heading, shorten(placeOf(around)), codeOf(around));
    return { text: finish(heading, `${name} is empty, expected ${countOf(total, 'item')}`) };
  }
  if (first && first.difference.count === total) {
    const { says, rest } = describe(first);
    const where = nameOf(heading, first.place, first.difference.path);
    const owner = expression && scope && !where.includes(expression) ? `${expression}: ` : '';
    const sentence = [`${owner}${where} ${says}`, first.extent, scope].filter(Boolean).join(', ');
    return { text: finish(heading, sentence), rest: sentence.length < LONGEST - 40 ? rest : undefined };
  }

  const lead = expression ? `${nameOf(heading)} has` : matcher ? `${matcher} found` : 'Found';
  const found = `${lead} ${countOf(total, 'difference')}${scope ? ` ${scope}` : ''}`;
  const allListed = entries.reduce((sum, { difference }) => sum + difference.count, 0) === total;
  if (allListed && entries.every(({ problem }) => problem !== undefined)) {
    return {
      text: `${found}, with ${countOf(new Set(entries.map(({ problem }) => problem)).size, 'cause')}`,
    };
  }
  const places = [...new Set(entries.map(({ place }) => place || (subject ?? 'the value')))];
  const listed = places.slice(0, 3).map((place) => shorten(place, 42));
  const more = places.length > listed.length || !allListed ? ' and more' : '';
  return { text: truncate(`${found}, at ${listed.join(', ')}${more}`, LONGEST) };
}

/** A sentence that only says what the first line has said is left out. */
function withoutEchoes({ difference }: Entry): Entry['difference'] {
  const gist = (text: string): string =>
    text
      .toLowerCase()
      .replace(/^it |; a call is expected|\.$/g, '')
      .replace(/^is /, '');
  return {
    ...difference,
    causes: difference.causes.filter(({ summary, message }) => gist(summary) !== gist(message)),
  };
}

/** For two short texts that are one part apart: `, with an extra "r"`. */
function partApart({ finding: { received, expected } }: Entry): string {
  if (typeof received !== 'string' || typeof expected !== 'string') return '';
  const [short, long] = received.length < expected.length ? [received, expected] : [expected, received];
  const start = commonPrefixLength(short, long);
  const size = long.length - short.length;
  const isOnePart = size > 0 && start + commonSuffixLength(short, long, start) >= short.length;
  if (!isOnePart || short.length < Math.max(4, size * 2) || /^[\d.]*$/.test(short)) return '';
  const where = start === 0 ? 'the start' : start === short.length ? 'the end' : `index ${start}`;
  return ` (${long === received ? 'extra' : 'missing'} ${quote(long.slice(start, start + size))} at ${where})`;
}

/** What the first line says of the only entry, and what is left of the entry to show under it. */
function describe(entry: Entry): { says: string; rest?: Entry } {
  const { problem, extent, difference, sides, finding } = entry;
  const { kind, received = '', expected = '' } = difference;
  if (extent) return { says: problem ?? 'differs' };
  if (kind === 'renamed') return { says: `${problem} (it ${difference.causes[0]?.summary})` };
  // Against another index, the entry's heading has more to say.
  if (difference.expectedPath) return { says: problem ?? valuesInBrief(entry, LONGEST_VALUE) };
  const identity = rowIdentity(finding.at);
  const row = identity ? `, ${identity}` : '';
  const below = { ...entry, place: '', difference: withoutEchoes(entry) };
  const withoutValues = { ...below, sides: {} };

  const values = `${received}, expected ${expected}`;
  if (problem === undefined) {
    const longest = sides.caret ? SHORT_TEXT : LONGEST_VALUE;
    const isWhole =
      Math.max(received.length, expected.length) <= longest &&
      !sides.cut &&
      !values.includes('\\n') &&
      !sides.caret?.remark;
    const says = valuesInBrief(entry, LONGEST_VALUE);
    return isWhole && says.endsWith(values)
      ? { says: says + partApart(entry) + row, rest: withoutValues }
      : { says: says + row, rest: below };
  }
  if (difference.causes[0]?.id === 'not-found') return { says: `${problem} ${truncate(expected, 60)}` };
  // Beside null or undefined, the values themselves show that the types differ.
  const isEvident =
    difference.causes.every(({ id }) => id === 'type' || id === 'undefined-vs-null') &&
    (finding.received == null || finding.expected == null);
  const says = isEvident ? `is ${values}` : `${problem}: ${values}`;
  const isShort = kind === 'changed' && received && expected && says.length <= 90 && !sides.caret;
  // What a library's value stands for is easier to see with one above the other.
  const hasFaces = isShort && !isEvident && [finding.received, finding.expected].some(hasFace);
  return isShort && !hasFaces
    ? { says: says + row, rest: withoutValues }
    : { says: problem + row, rest: below };
}
