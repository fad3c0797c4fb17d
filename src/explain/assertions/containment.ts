import { formatCount } from '../../text/count.js';
import { closestExcerpt, type Excerpt } from '../causes/excerpt.js';
import { MATCHER_NOT_APPLIED, NAN_IS_NOT_ITSELF, referenceCause } from '../causes/identity.js';
import { notFoundCause } from '../causes/order.js';
import { describeType, mismatchCause, UNAWAITED_PROMISE } from '../causes/types.js';
import { type Path, type Step, stepTo } from '../compare/path.js';
import { EQUAL, Rule, type Rules } from '../compare/rules.js';
import { NEAR } from '../compare/similarity.js';
import type { Inquiry, Room } from '../inquiry.js';
import { textOf } from '../render/lines.js';
import { textRowsAround } from '../render/passage.js';
import { isMultiLine } from '../render/text-window.js';
import type { Cause } from '../types.js';
import { previewApart } from '../values/apart.js';
import { bytesOf, isAsymmetric, isIterable, isObject, isPromise } from '../values/kinds.js';
import { ABSENT } from '../values/placeholders.js';
import { quote } from '../values/quote.js';
import { closestFirst, listOthers } from './closest.js';
import { inquireEqual, suggest } from './equality.js';

const TEXT_NOT_FOUND: Cause = {
  id: 'not-found',
  summary: 'does not contain the expected text',
  message: 'It does not contain the expected text.',
};

/** Two words that share a few letters are not a near miss. */
const NEAR_SCALAR = 0.55;
const LONGEST_WORD = 20;
const SHORT_TEXT = 200;
const ROWS_OF_DIFFERENCE = 4;

/** The rules of the matchers that Vitest 4 does not let into maps and sets. */
export function itemRules({ host }: Inquiry): Rules {
  return host.iterablesEverywhere() ? EQUAL : Rule.Testers;
}

/** A part that stops inside a word reads as if the text did. */
function toWholeWords(text: string, { start, end }: Excerpt): Pick<Excerpt, 'start' | 'end'> {
  const isInWord = (index: number): boolean =>
    /^\p{L}\p{L}/u.test(text.slice(Math.max(0, index - 1), index + 1));
  const head = isInWord(start) ? /\p{L}*$/u.exec(text.slice(Math.max(0, start - LONGEST_WORD), start)) : null;
  const tail = isInWord(end) ? /^\p{L}*/u.exec(text.slice(end, end + LONGEST_WORD)) : null;
  const lengthOf = (rest = ''): number => (rest.length < LONGEST_WORD ? rest.length : 0);
  return { start: start - lengthOf(head?.[0]), end: end + lengthOf(tail?.[0]) };
}

/** Without a cause, the closest part may be so by chance, and the reader needs as much of the rest as fits. */
function rowsAround(text: string, { start, end, causes }: Excerpt, { lines, chars }: Room): string[] {
  const isLong = text.length > SHORT_TEXT;
  if (causes.length === 0 && isLong && isMultiLine(text)) {
    const room = { lines: lines - ROWS_OF_DIFFERENCE, chars: chars / 2 };
    return textRowsAround(text, { start, end }, room, { whole: true }).map(textOf);
  }
  const from = isLong ? Math.max(0, start - 40) : 0;
  const width = causes.length > 0 ? SHORT_TEXT : Math.max(SHORT_TEXT, chars / 4);
  return [`${from > 0 ? '…' : ''}${quote(text.slice(from), width)}`];
}

export function inquireSubstring(inquiry: Inquiry, text: string, wanted: string, at?: Path): void {
  const { walk } = inquiry;
  if (text.includes(wanted)) return;
  inquiry.values = { received: text, expected: wanted };
  const excerpt = closestExcerpt(text, wanted);
  // A text of several lines and about the same size was meant to be the whole, and is best compared as one.
  if (!excerpt?.causes.length && wanted.trim().includes('\n') && wanted.length >= text.length * 0.8) {
    inquireEqual(inquiry, text, wanted, 0, at);
    return;
  }
  if (!excerpt) {
    walk.run(() =>
      walk.report({ kind: 'missing', at, received: text, expected: wanted, causes: [TEXT_NOT_FOUND] }),
    );
    return;
  }
  // `Changed` is not `Unchanged` in another letter case.
  const isWordEnding =
    /^\p{L}\p{Ll}/u.test(text.slice(Math.max(0, excerpt.start - 1), excerpt.start + 1)) &&
    /^\p{Lu}/u.test(wanted);
  const { start, end } = excerpt.causes.length > 0 && !isWordEnding ? excerpt : toWholeWords(text, excerpt);
  const whole = end - start === text.length;
  const part = whole ? at : stepTo(at, 'hidden', `.slice(${start}, ${end})`);
  walk.run(() =>
    walk.report({ kind: 'changed', at: part, received: text.slice(start, end), expected: wanted }),
  );
  if (whole) return;
  inquiry.heading.subject = `the closest part of ${inquiry.heading.subject ?? 'the text'}`;
  const rows = rowsAround(text, { ...excerpt, start, end }, inquiry.room);
  inquiry.notes.push(
    `That is the closest part, from index ${formatCount(start)} of:`,
    ...rows.map((row) => `  ${row}`),
  );
}

function itemStep(collection: unknown, index: number, count: number): Step {
  return Array.isArray(collection)
    ? stepTo(undefined, 'key', index, count)
    : stepTo(undefined, 'inside', `item ${index}`, count);
}

/** Explains the item closest to `wanted`, or says that none is close. */
function inquireClosest(
  inquiry: Inquiry,
  collection: unknown,
  items: readonly unknown[],
  wanted: unknown,
  rules: Rules,
): void {
  const { walk } = inquiry;
  if (items.length === 0 && !isIterable(collection)) {
    const causes = [
      isPromise(collection)
        ? UNAWAITED_PROMISE
        : mismatchCause('type', describeType(collection), 'a collection'),
    ];
    walk.run(() =>
      walk.report({ kind: 'changed', at: undefined, received: collection, expected: ABSENT, causes }),
    );
    return;
  }
  const ranked = closestFirst(walk, items, wanted, rules);
  const [closest] = ranked;
  const least = isObject(wanted) ? (items.length === 1 ? 0.01 : NEAR / 5) : NEAR_SCALAR;
  if (!closest || closest.score < least) {
    const causes = [notFoundCause(items.length)];
    walk.run(() =>
      walk.report({
        kind: 'missing',
        at: undefined,
        received: ABSENT,
        expected: wanted,
        causes,
        searched: collection,
      }),
    );
    return;
  }
  const { index } = closest;
  const brief = previewApart(
    ranked.map((entry) => items[entry.index]),
    60,
  );
  inquireEqual(inquiry, items[index], wanted, rules, itemStep(collection, index, items.length));
  inquiry.heading.scope =
    items.length > 1 ? `in the closest of ${formatCount(items.length)} items` : 'in the only item';
  inquiry.notes.push(
    ...listOthers('Other items', ranked, items.length, (other) => `[${other}] ${brief(items[other])}`),
  );
}

export function inquireContainEqual(
  inquiry: Inquiry,
  collection: unknown,
  items: readonly unknown[],
  wanted: unknown,
): void {
  inquireClosest(inquiry, collection, items, wanted, itemRules(inquiry));
}

/** toContain compares items with ===. */
export function inquireContain(
  inquiry: Inquiry,
  collection: unknown,
  items: readonly unknown[],
  wanted: unknown,
): void {
  const { walk } = inquiry;
  const bytes = typeof wanted === 'string' ? bytesOf(collection) : undefined;
  if (bytes && new TextDecoder().decode(bytes).includes(wanted as string))
    inquiry.notes.push('Its items are bytes. Decoded as UTF-8, they do contain that text.');
  if (!isObject(wanted) && !Number.isNaN(wanted))
    return inquireClosest(inquiry, collection, items, wanted, 0);

  const rules = EQUAL | Rule.Faces;
  const index = items.findIndex((item) => walk.equal(item, wanted, rules));
  if (index < 0) {
    inquireClosest(inquiry, collection, items, wanted, rules);
    if (isObject(wanted))
      inquiry.notes.push('toContain asks for the very same object; toContainEqual asks for equal content.');
    return;
  }
  const cause = !isObject(wanted)
    ? NAN_IS_NOT_ITSELF
    : isAsymmetric(wanted)
      ? MATCHER_NOT_APPLIED
      : referenceCause(items[index] as object, wanted);
  const at = itemStep(collection, index, items.length);
  walk.run(() =>
    walk.report({ kind: 'changed', at, received: items[index], expected: wanted, causes: [cause] }),
  );
  suggest(inquiry, 'toContainEqual', items[index], wanted, itemRules(inquiry));
}
