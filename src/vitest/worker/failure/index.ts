// Loaded when Vitest records a failure, and never in a green run.
import { Inquiry } from '../../../explain/inquiry.js';
import type { Settings } from '../../../explain/options.js';
import { isError } from '../../../explain/values/kinds.js';
import { preview } from '../../../explain/values/preview.js';
import { isOverflow } from '../../leads.js';
import { holds, REGISTERED_AS_CUSTOM } from '../internals.js';
import { circumstancesOf } from './circumstances.js';
import type { Failure, Recorded, Rewrite } from './failure.js';
import { hostOf } from './host.js';
import { inquireError, inquireMatcher } from './inquirers/index.js';
import { leadsOf } from './leads.js';
import { type Asserted, assertedIn } from './operands/index.js';
import type { Compare } from './operands/predicates.js';
import type { PrintedRows } from './operands/print-rows.js';
import { symptomOf } from './symptom.js';
import { withoutFail } from './without-fail.js';

export { compare, explain } from '../../../explain/index.js';
export { hostOf };

/** The explanation of a failure, or undefined if there is nothing to add to it. */
export function rewriteFailure(recorded: Recorded, settings: Settings): Rewrite | undefined {
  const { vitest, error, attempt, locals } = recorded;
  const asserted = assertedIn(recorded);
  const { inquiry, replaces } = inquire(recorded, settings, asserted);
  inquiry.notes.push(...circumstancesOf(recorded));
  const operands = asserted && printOperands(asserted, inquiry, replaces && inquiry.showsStructure, settings);
  const explanation = inquiry.explain({
    operands: operands?.lines,
    locals: locals?.filter(
      ({ name, value }) =>
        !operands?.shown.some((shown) => shown.name === name && Object.is(shown.value, value)),
    ),
    follows: !replaces,
  });
  const { text, spans, entries, comparison } = explanation;
  const { message = '' } = error as { message?: string };
  if (text === '' && !asserted?.naming.expression) return undefined;

  const { matcher = '', subject = '' } = inquiry.heading;
  const { statement, snapshot } = inquiry;
  const symptoms = snapshot
    ? [
        {
          place: 'the snapshot',
          problem: statement ? statement.problem : entries[0]?.problem,
          ...snapshot,
        },
      ]
    : statement
      ? [{ place: statement.place ?? subject, problem: statement.problem }]
      : entries.map((entry) => symptomOf(entry, subject));
  const { differences, total, omitted } = comparison;
  const isVerdict = !attempt || isVerdictOf(attempt.name, error, vitest);
  return {
    message: !replaces
      ? message + text
      : isVerdict
        ? inPlaceOfStock(recorded, message, text, inquiry.lead)
        : `${message}\n\n${text}`,
    editorTexts: !replaces
      ? undefined
      : statement || snapshot
        ? comparedTexts(error)
        : inquiry.editorTexts(entries),
    explanation: {
      matcher,
      expression: asserted?.naming.expression,
      operands: operands?.printed,
      ownMessage: replaces ? undefined : message,
      differences,
      symptoms,
      total,
      omitted,
      text,
      spans,
      leads: replaces ? withoutFail(() => leadsOf(recorded, inquiry, explanation, settings)) : undefined,
      color: settings.color,
    },
  };
}

function printOperands(
  asserted: Asserted,
  inquiry: Inquiry,
  inBrief: boolean,
  settings: Settings,
): PrintedRows | undefined {
  const compare: Compare = (inquireAside) => {
    const aside = new Inquiry(inquiry.host, settings);
    inquireAside(aside);
    return aside.explain();
  };
  return withoutFail(() => {
    const paths = inquiry.values ? inquiry.paths : [];
    return asserted.operands({ inBrief, paths, maxChars: settings.maxChars, compare });
  });
}

/** `replaces` says that the inquiry found what failed. Otherwise it may only have notes to add. */
function inquire(
  recorded: Recorded,
  settings: Settings,
  asserted: Asserted | undefined,
): { inquiry: Inquiry; replaces: boolean } {
  const { vitest, error, attempt } = recorded;
  const begin = (): Inquiry => new Inquiry(hostOf(vitest), settings, attempt?.name);
  const inquiry = begin();
  Object.assign(inquiry.heading, asserted?.naming);
  const failure = attempt && { ...attempt, vitest, error };
  if (failure) inquireMatcher(inquiry, failure);
  else if (!asserted?.isFailedRead) inquireError(inquiry, recorded);

  if (inquiry.total === 0 && !inquiry.statement)
    return { inquiry: failure ? begin() : inquiry, replaces: false };
  const replaces = !inquiry.walk.hostThrew && (!failure || accountsFor(inquiry, failure));
  return { inquiry: replaces ? inquiry : begin(), replaces };
}

function isVerdictOf(matcher: string, error: object, { chai }: Recorded['vitest']): boolean {
  return (
    error instanceof chai.AssertionError || (REGISTERED_AS_CUSTOM.includes(matcher) && 'actual' in error)
  );
}

/**
 * An error that is no verdict is not ours to explain, unless it came from the values: a getter that
 * throws, a value of the wrong type, or Vitest's own recursion or printing giving out on them.
 */
function accountsFor(
  inquiry: Inquiry,
  { error, vitest, flags, received, builtIn, args, name }: Failure,
): boolean {
  // `expect.soft` outside a test fails for that reason alone.
  if (flags.soft && !flags['vitest-test']) return false;
  if (isVerdictOf(name, error, vitest) || inquiry.found('throws')) return true;
  // An error with `actual` comes from a matcher that the user put in the built-in's place.
  if (!isError(error) || 'actual' in error) return false;
  if (inquiry.statement || isOverflow(error.message)) return true;
  // If the opposite assertion passes, the verdict was reached and only its message crashed.
  return holds(() => builtIn.apply(vitest.chai.expect(received).not, args));
}

/** Whatever other code has added to the message since the throw stays around the explanation. */
function inPlaceOfStock(
  { attempt, message: stock }: Recorded,
  message: string,
  text: string,
  lead?: string,
): string {
  if (typeof stock !== 'string' || !message.includes(stock)) return `${message}\n\n${text}`;
  const custom = lead ?? attempt?.flags.message;
  return message.replace(stock, () => (custom && stock.startsWith(custom) ? `${custom}: ${text}` : text));
}

/** A statement has no differences to list, so editors get what Vitest compared. A text stays whole, as a snapshot must. */
function comparedTexts({
  actual,
  expected,
}: {
  actual?: unknown;
  expected?: unknown;
}): Rewrite['editorTexts'] {
  const print = (value: unknown): string => (typeof value === 'string' ? value : preview(value, 2000));
  return { actual: print(actual), expected: print(expected) };
}
