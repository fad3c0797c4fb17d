import { formatCount } from '../../text/count.js';
import { timesOf } from '../../text/list.js';
import { nameOfRest, occurrencesOf, progressOf, remedyFor } from '../causes/patterns.js';
import type { Inquiry } from '../inquiry.js';
import { textRowsAround } from '../render/passage.js';
import { positionIn } from '../render/text-window.js';
import { preview } from '../values/preview.js';
import { quote, reveal, truncate } from '../values/quote.js';
import { valueRows } from '../render/value-rows.js';
import { styled } from '../render/lines.js';

const MOST_COUNTED = 100;
const LONGEST_IN_SENTENCE = 90;

/** For a text that a pattern does not match. */
export function stateUnmatched(inquiry: Inquiry, text: string, pattern: RegExp): void {
  const progress = progressOf(text, pattern);
  const printed = reveal(truncate(String(pattern), 600));
  const isLong = printed.length > LONGEST_IN_SENTENCE;
  const isBrief = !progress && quote(text, 60).length <= 50;
  const mark = progress && {
    start: progress.end,
    end: progress.end,
    remark: `matches up to here, then needs ${nameOfRest(progress)}`,
  };
  inquiry.heading.subject ??= 'the text';
  inquiry.statement = {
    says: `${isBrief ? `is ${quote(text)}, which ` : ''}does not match ${isLong ? 'the pattern' : printed}`,
    problem: 'does not match the pattern',
    details: [
      ...(isLong ? valueRows('pattern', [styled('expected', printed)]) : []),
      ...(isBrief ? [] : textRowsAround(text, mark, inquiry.room, { whole: true })),
    ],
  };
  const remedy = remedyFor(text, pattern);
  if (remedy) inquiry.notes.push(remedy);
}

/** For a text that holds what it must not. */
export function stateFound(inquiry: Inquiry, text: string, sought: string | RegExp): void {
  const found = occurrencesOf(text, sought, MOST_COUNTED);
  const [first] = found;
  if (!first) return;
  const verb = typeof sought === 'string' ? 'contains' : 'matches';
  const times =
    found.length === MOST_COUNTED ? `at least ${formatCount(MOST_COUNTED)} times` : timesOf(found.length);
  const place = `${found.length > 1 ? `${times}, first ` : ''}at ${positionIn(text, '', first.start)}`;
  inquiry.heading.subject ??= 'the text';
  inquiry.statement = {
    says: `${verb} ${preview(sought, 70)} ${first.end > first.start ? place : `(an empty match at index ${formatCount(first.start)})`}, and must not`,
    problem: `${verb} what it must not`,
    details: textRowsAround(text, first, inquiry.room),
  };
}
