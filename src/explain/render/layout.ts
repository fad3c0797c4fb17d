import { countOf } from '../../text/count.js';
import type { Room } from '../inquiry.js';
import type { Settings } from '../options.js';
import { truncate } from '../values/quote.js';
import { blockOf, briefOf } from './block.js';
import type { Entry } from './entry.js';
import { type Headline, LONGEST_HEADLINE } from './headline.js';
import { charsOf, indent, type Line, styled, textOf } from './lines.js';

interface Page {
  headline: Headline;
  /** A paragraph before the entries. */
  details: readonly Line[];
  entries: readonly Entry[];
  /** All differences, with those that no entry stands for. */
  total: number;
  /** A paragraph after the entries, shown only if all else fits beside it. */
  aside: readonly Line[];
  /** Paragraphs after the entries, most needed first. */
  closing: readonly Line[][];
}

type Budget = Pick<Settings, 'maxLines' | 'maxChars'>;

/** Lines kept back, so that entries past the last full one still get a line each. */
const BRIEFS_RESERVED = 6;

function fits(lines: readonly Line[], { maxLines, maxChars }: Budget): boolean {
  return lines.length <= maxLines && charsOf(lines) - 1 <= maxChars;
}

function less(budget: Budget, lines: readonly Line[]): Budget {
  return { maxLines: budget.maxLines - lines.length, maxChars: budget.maxChars - charsOf(lines) };
}

function footer(what: string): Line {
  return [styled('dim', `  … ${what} not shown. Raise maxLines and maxChars to see more.`)];
}

/** The longest start of `lines` that fits. */
function cut(lines: readonly Line[], budget: Budget): Line[] {
  let chars = -1;
  const count = lines.findIndex(
    (line, index) => index >= budget.maxLines || (chars += textOf(line).length + 1) > budget.maxChars,
  );
  return count < 0 ? [...lines] : lines.slice(0, count);
}

function paragraph(lines: Line[]): Line[] {
  return lines.length > 0 ? [[], ...lines] : [];
}

/** What details are sure of, whatever else the page holds. */
export function roomForDetails({ maxLines, maxChars }: Budget): Room {
  return { lines: (maxLines * 2) / 3 - 2, chars: (maxChars * 2) / 3 - LONGEST_HEADLINE };
}

/** The first line and the details, which leave up to a third of the budget to whatever else there is. */
function headOf({ headline, details, entries, closing }: Page, budget: Budget): Line[] {
  const first: Line = [truncate(headline.text, budget.maxChars)];
  const whole = [first, ...paragraph(indent(details, 2))];
  const spare = less(
    budget,
    closing.flatMap((lines) => paragraph(indent(lines, 2))),
  );
  const share = (key: keyof Budget): number =>
    Math.max((budget[key] * 2) / 3, entries.length > 0 ? 0 : spare[key]);
  const room = { maxLines: share('maxLines'), maxChars: share('maxChars') };
  if (details.length === 0 || fits(whole, room)) return whole;
  const more = footer('Some detail');
  return [first, ...cut(whole.slice(1), less(room, [first, more])), more];
}

/** Fits a page to the budget. `shown` is how many entries appear, in full or in brief. */
export function layOut(page: Page, budget: Budget): { lines: Line[]; shown: number } {
  const { entries, total } = page;
  const headline = headOf(page, budget);
  const hidden = (shown: number): number =>
    total - entries.slice(0, shown).reduce((sum, { difference }) => sum + difference.count, 0);
  const paragraphs = page.closing.flatMap((lines) => paragraph(indent(lines, 2)));

  const free = less(budget, [...headline, ...paragraphs]);
  const share = { lines: free.maxLines / entries.length - 1, chars: free.maxChars / entries.length - 1 };
  const diffLines = Math.max(8, (budget.maxLines - paragraphs.length - 2) / Math.min(entries.length, 3) - 8);
  const blocks: Line[][] = [];
  const block = (index: number): Line[] =>
    (blocks[index] ??= paragraph(
      blockOf(page.headline.rest?.[index] ?? (entries[index] as Entry), entries[index - 1], {
        diffLines,
        share,
      }),
    ));

  const whole = [...headline];
  for (let index = 0; index < entries.length && whole.length <= budget.maxLines; index++)
    whole.push(...block(index));
  if (hidden(entries.length) === 0 && fits([...whole, ...paragraphs], budget)) {
    const fuller = [...whole, ...paragraph(indent(page.aside, 2)), ...paragraphs];
    return { lines: fits(fuller, budget) ? fuller : [...whole, ...paragraphs], shown: entries.length };
  }

  // The differences matter more than what follows them, which is sure of a third only.
  const spare = less(budget, [...whole, footer('Some detail')]);
  const closing = cut(paragraphs, {
    maxLines: Math.max(budget.maxLines / 3, spare.maxLines),
    maxChars: Math.max(budget.maxChars / 3, spare.maxChars),
  });
  while (closing.at(-1)?.length === 0) closing.pop();
  const widestFooter = footer(`${countOf(total, 'more difference')} and some detail`);
  const left = less(budget, [...headline, ...closing, widestFooter]);

  const body: Line[] = [];
  let shown = 0;
  for (; shown < entries.length; shown++) {
    const briefs =
      shown === 0 ? [] : [[], ...entries.slice(shown + 1, shown + 1 + BRIEFS_RESERVED).map(briefOf)];
    if (!fits([...block(shown), ...briefs], less(left, body))) break;
    body.push(...block(shown));
  }
  const inFull = shown;
  if (shown === 0 && entries.length > 0) {
    const start = cut(block(0), left);
    if (start.length >= 4) shown = Number(body.push(...start) > 0);
  }
  const briefs = cut(
    [[], ...entries.slice(shown, shown + Math.max(0, left.maxLines)).map(briefOf)],
    less(left, body),
  );
  if (briefs.length > 1) {
    body.push(...briefs);
    shown += briefs.length - 1;
  }

  const what =
    hidden(shown) > 0 ? countOf(hidden(shown), shown > 0 ? 'more difference' : 'difference') : 'Some detail';
  const complete = inFull === entries.length && hidden(shown) === 0 && closing.length === paragraphs.length;
  return {
    lines: cut([...headline, ...body, ...(complete ? [] : [footer(what)]), ...closing], budget),
    shown,
  };
}
