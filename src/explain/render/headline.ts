import { countOf } from '../../text/count.js';
import { soleEditOf } from '../compare/line-edits.js';
import { codeOf, placeOf } from '../compare/path.js';
import { clauseOf, type Relation } from '../relation.js';
import type { Cause } from '../types.js';
import { commonPrefixLength, commonSuffixLength } from '../values/common-ends.js';
import { hasFace } from '../values/faces.js';
import { isIdentifier } from '../values/preview.js';
import { quote, truncate } from '../values/quote.js';
import { valuesInBrief } from './block.js';
import { rowIdentity } from './context.js';
import { type Entry, shorten } from './entry.js';
import { type Line, styled, textOf } from './lines.js';
import type { ShortLists } from './short-lists.js';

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
  /** The entries, without what `text` has said of them. */
  rest?: Entry[];
  /** Rows that take the place of all the entries. */
  instead?: Line[];
}

/** What is known of the differences together. */
export interface Overview {
  total: number;
  relation: Relation | undefined;
  /** What holds for every item of the one list that differs, however its items were lined up. */
  ofEveryItem: Relation | undefined;
  lists: ShortLists | undefined;
}

export const LONGEST_HEADLINE = 200;
const LONGEST_VALUE = 40;
/** In texts up to this long the eye finds the difference without a caret. */
const SHORT_TEXT = 20;

/** Puts the matcher's name before a sentence that does not speak in the user's words. */
function finish({ matcher, expression, omitsMatcher }: Heading, sentence: string): string {
  const text = matcher && !expression && !omitsMatcher ? `${matcher}: ${sentence}` : sentence;
  return truncate(matcher || expression ? text : text.replace(/^the /, 'The '), LONGEST_HEADLINE);
}

/** What the heading calls the thing at `place`. */
function nameOf(heading: Heading, place = '', path = ''): string {
  const { subject, expression, takesPath, scope } = heading;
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
  if (takesPath && isSuffix && !subject) return `${expression}${place}`;
  // A mock's name alone would leave open whether its arguments or its result are meant.
  return expression && (!scope || subject === 'the result') ? `${place} of ${nameOf(heading)}` : place;
}

/** A first line about the subject: `save was called twice, expected once`. */
export function sentenceOf(heading: Heading, says: string): string {
  return finish(heading, `${nameOf(heading)} ${says}`);
}

function sentenceAt(heading: Heading, where: string, ...parts: (string | undefined)[]): string {
  const { expression, scope } = heading;
  const owner = expression && scope && !where.includes(expression) ? `${expression}: ` : '';
  return `${owner}${where} ${[...parts, scope].filter(Boolean).join(', ')}`;
}

/** The only item of the expected list, as that list: a bare item would read as the expected value. */
function asWholeList(entry: Entry): Entry {
  const [item = '', ...remarks] = entry.sides.expected ?? [];
  const list = styled('expected', `[${textOf([item])}]`);
  return { ...entry, place: '', sides: { ...entry.sides, expected: [list, ...remarks] } };
}

/** For differences that are all items of one list, and are best told of that list. */
function listHeadline(
  heading: Heading,
  entries: readonly Entry[],
  { total, relation, ofEveryItem, lists }: Overview,
): Headline | undefined {
  const [first] = entries;
  const at = first?.finding.at;
  const holder = first?.finding.sets ? at : at?.parent;
  const name = nameOf(heading, shorten(placeOf(holder)), codeOf(holder));
  const saying = (says: string): string => finish(heading, sentenceAt(heading, name, says));
  const [list, wanted] = ((holder === at ? undefined : at?.holders) ?? []) as unknown[][];
  if (
    first?.difference.kind === 'missing' &&
    list?.length === 0 &&
    total === wanted?.length &&
    !heading.scope
  ) {
    return {
      text: saying(`is empty, expected ${countOf(total, 'item')}`),
      instead: lists?.rows,
      rest: entries.map((entry) => ({
        ...(total === 1 ? asWholeList(entry) : entry),
        told: entry.difference.causes,
      })),
    };
  }
  const isOfOneCause = entries.length === 1 && first?.difference.kind === 'changed' && first.problem;
  if (ofEveryItem && !isOfOneCause)
    return { text: saying(`differs in every item: each ${ofEveryItem.says}`), instead: lists?.rows };
  if (lists?.says && total > 1 && !relation) return { text: saying(lists.says), instead: lists.rows };
  return undefined;
}

/** A line that stands alone, since editors and CI annotations often show no more. */
export function headlineOf(heading: Heading, entries: readonly Entry[], overview: Overview): Headline {
  const { matcher, expression, subject, scope } = heading;
  const { total, relation } = overview;
  const ofList = listHeadline(heading, entries, overview);
  if (ofList) return ofList;

  const [first] = entries;
  if (first?.difference.count === total && !relation?.isClause) {
    const { says, rest } = relation && !first.problem ? { says: relation.says } : describe(first);
    const where = nameOf(heading, first.place, first.difference.path);
    // "is 0, in 4 of 5 items" would deny it of the fifth, which may be 0 as expected.
    const isPartial = relation && !first.problem && / of \d/.test(first.extent ?? '');
    const sentence = isPartial
      ? sentenceAt(heading, where, `differs ${first.extent}: ${clauseOf(relation)}`)
      : sentenceAt(heading, where, says, first.extent);
    return {
      text: finish(heading, sentence),
      rest: rest && sentence.length < LONGEST_HEADLINE - 40 ? [rest] : undefined,
      instead: overview.lists?.isMarked ? overview.lists.rows : undefined,
    };
  }

  const lead = expression ? `${nameOf(heading)} has` : matcher ? `${matcher} found` : 'Found';
  const found = `${lead} ${countOf(total, 'difference')}${scope ? ` ${scope}` : ''}`;
  const allListed = entries.reduce((sum, { difference }) => sum + difference.count, 0) === total;
  const places = [...new Set(entries.map(({ place }) => place || (subject ?? 'the value')))];
  const listed = places.slice(0, 3).map((place) => shorten(place, 42));
  const more = places.length > listed.length || !allListed ? ' and more' : '';
  const field = relation?.field ?? '';
  const where =
    isIdentifier(field) && (more || places.length === 1)
      ? `all in .${shorten(field, 42)}`
      : `at ${listed.join(', ')}${more}`;

  const isOneProblem =
    allListed && places.length > 1 && entries.every(({ problem }) => problem === first?.problem);
  const common = relation ?? (isOneProblem && first?.problem ? { says: first.problem } : undefined);
  const shared = common ? `: ${clauseOf(common)}` : '';
  const text = `${found}${entries.some(({ place }) => place) || subject ? `, ${where}` : ''}${shared}`;
  return {
    text: truncate(shared && text.length > LONGEST_HEADLINE ? found + shared : text, LONGEST_HEADLINE),
    instead: relation && overview.lists?.rows,
  };
}

/** Their messages put their summaries in other words. */
const REWORDED = new Set(['They differ only in letter case.', 'The whitespace inside the text differs.']);

/** The causes whose messages only say what the first line has said. */
function echoesOf({ difference, problem = '' }: Entry): Cause[] {
  const gist = (text: string): string =>
    text
      .toLowerCase()
      .replace(/^it |; a call is expected|\.$/g, '')
      .replace(/^is /, '');
  return difference.causes.filter(
    ({ summary, message }) =>
      gist(summary) === gist(message) || (REWORDED.has(message) && problem.includes(summary)),
  );
}

/** For two texts that one edit, made once or several times, would make equal. */
function editApart({
  finding: { received, expected },
  difference: { causes },
  problem,
  sides,
}: Entry): string | undefined {
  const [cause, other] = causes;
  if (typeof received !== 'string' || typeof expected !== 'string' || other || sides.caret?.remark)
    return undefined;
  if (cause?.message.startsWith(`It ${problem} `) && cause.id.endsWith('-text'))
    return cause.message
      .slice('It '.length)
      .replace(/; the rest is the same\.$/, ', and is otherwise the same');
  if (cause && cause.id !== 'inner-whitespace') return undefined;
  const edit = soleEditOf(received, expected);
  if (!edit || (cause && edit.count === 1)) return undefined;
  // A word that is another is plain enough where the first line can hold both texts.
  const isBrief = Math.max(received.length, expected.length) + 2 <= LONGEST_VALUE;
  if (isBrief && edit.count === 1 && edit.isOfWords) return undefined;
  const line = /^line [\d,]*\d/.exec(sides.caret?.position ?? '')?.[0];
  const where = edit.count > 1 ? `, in ${countOf(edit.count, 'place')}` : line ? `, at ${line}` : '';
  return `${cause ? 'differs only in whitespace:' : 'differs only in that'} it ${edit.says}${where}`;
}

/** For two short texts that are one part apart: `, with an extra "r"`. */
function partApart({ finding: { received, expected } }: Entry): string {
  if (typeof received !== 'string' || typeof expected !== 'string') return '';
  const [short, long] = received.length < expected.length ? [received, expected] : [expected, received];
  const start = commonPrefixLength(short, long);
  const size = long.length - short.length;
  const isOnePart = size > 0 && start + commonSuffixLength(short, long, start) >= short.length;
  if (!isOnePart || short.length < Math.max(4, size * 2) || /^[\d.]*$/.test(short) || /^\p{L}+$/u.test(long))
    return '';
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
  const below = { ...entry, place: '', told: echoesOf(entry) };
  const withoutValues = { ...below, sides: {} };

  if (entry.recurs)
    return { says: `${problem}${row}: it ${entry.recurs}`, rest: { ...below, recurs: undefined } };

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
      : { says: (editApart(entry) ?? says) + row, rest: below };
  }
  if (difference.causes[0]?.id === 'not-found')
    return { says: `${problem} ${truncate(expected, 60)}`, rest: below };
  const edit = editApart(entry);
  if (edit) return { says: edit + row, rest: { ...below, told: difference.causes } };
  // Beside null or undefined, the values themselves show that the types differ.
  const isEvident =
    problem === `is ${received}` ||
    (difference.causes.every(({ id }) => id === 'type' || id === 'undefined-vs-null') &&
      (finding.received == null || finding.expected == null));
  const says = isEvident ? `is ${values}` : `${problem}: ${values}`;
  const isShort = kind === 'changed' && received && expected && says.length <= 90 && !sides.caret;
  // What a library's value stands for is easier to see with one above the other.
  const hasFaces = isShort && !isEvident && [finding.received, finding.expected].some(hasFace);
  return isShort && !hasFaces
    ? { says: says + row, rest: withoutValues }
    : { says: problem + row, rest: below };
}
