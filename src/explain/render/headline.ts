import { countOf } from '../../text/count.js';
import { truncate } from '../values/quote.js';
import { valuesInBrief } from './block.js';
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
  /** The only entry, without the values that `text` has given. */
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

function describe(entry: Entry): { says: string; rest?: Entry } {
  const { problem, extent, difference, sides, finding } = entry;
  const { kind, received = '', expected = '' } = difference;
  const rest = { ...entry, place: '', sides: {} };
  if (problem === undefined) {
    if (extent) return { says: 'differs' };
    const longest = sides.caret ? SHORT_TEXT : LONGEST_VALUE;
    const isWhole =
      Math.max(received.length, expected.length) <= longest &&
      !sides.cut &&
      !`${received}${expected}`.includes('\\n') &&
      !sides.caret?.remark;
    // Against another index, the entry's heading has more to say.
    return {
      says: valuesInBrief(entry, LONGEST_VALUE),
      rest: isWhole && !difference.expectedPath ? rest : undefined,
    };
  }
  if (kind === 'renamed') return { says: `${problem} (it ${difference.causes[0]?.summary})` };
  if (difference.causes[0]?.id === 'not-found' && !extent)
    return { says: `${problem} ${truncate(expected, 60)}` };
  const values = `${received}, expected ${expected}`;
  // Beside null or undefined, the values themselves show that the types differ.
  const isEvident =
    difference.causes.every(({ id }) => id === 'type') &&
    (finding.received == null || finding.expected == null);
  const says = isEvident ? `is ${values}` : `${problem}: ${values}`;
  const isShort = kind === 'changed' && !extent && received && expected && says.length <= 90;
  if (!isShort || sides.caret || difference.expectedPath) return { says: problem };
  // A sentence that only says the same again is left out.
  const gist = (text: string): string => text.toLowerCase().replace(/^(?:it )?is |\.$/g, '');
  const causes = difference.causes.filter(({ summary, message }) => gist(summary) !== gist(message));
  return { says, rest: { ...rest, difference: { ...difference, causes } } };
}
