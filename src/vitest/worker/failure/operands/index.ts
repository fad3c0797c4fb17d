import type { Heading } from '../../../../explain/render/headline.js';
import { shorten } from '../../../../explain/render/entry.js';
import { type Line, styled } from '../../../../explain/render/lines.js';
import { wrap } from '../../../../explain/render/value-rows.js';
import { reveal } from '../../../../explain/values/quote.js';
import type { Operand as PrintedOperand } from '../../../explanation-record.js';
import type { Recorded } from '../failure.js';
import { chooseRows, type Row } from './choose.js';
import { operandOfFailedRead } from './failed-read.js';
import { Operand } from './operand.js';
import { type Compare, explainPredicates } from './predicates.js';
import { printOperand } from './print-operand.js';

export interface Operands {
  lines: Line[];
  printed: PrintedOperand[];
}

/** What the plugin's transform has noted of the assertion that failed. */
export interface Asserted {
  naming: Pick<Heading, 'expression' | 'takesPath'>;
  /** The error came from reading a part of the argument that was undefined or null. */
  isFailedRead: boolean;
  operands: (how: { inBrief: boolean; compare: Compare; maxChars: number }) => Operands;
}

const MOST_ROWS = 8;
const LONGEST_ALIGNED = 32;
const COLUMNS = 88;

/** Undefined unless the error is certainly the failure of the assertion whose values were noted. */
export function assertedIn({ evaluation, attempt, error, message }: Recorded): Asserted | undefined {
  if (!evaluation) return undefined;
  const subject = new Operand(evaluation, 0);
  const { second, matcher } = evaluation.site;
  const subjects = [subject, ...subject.at(second === undefined ? [] : [second])];

  const absent = attempt ? undefined : operandOfFailedRead(subjects, message);
  if (absent) {
    return {
      naming: {},
      isFailedRead: true,
      operands: ({ compare, maxChars }) => {
        const sentence = `${absent.text()} is ${String(absent.value)}.`;
        const { lines, printed } = print(
          chooseRows([absent], false),
          explainPredicates(absent, compare),
          maxChars,
        );
        return {
          lines: [[styled('cause', sentence)], ...lines],
          printed: [{ expression: absent.text(), value: String(absent.value) }, ...printed],
        };
      },
    };
  }

  // Otherwise it came from computing the argument, or from an assertion in a helper that this one calls.
  const isThunk = subject.part.kind === 'thunk';
  const { promise, poll } = attempt?.flags ?? {};
  if (!subject.known && !isThunk) return undefined;
  if (
    attempt ? !(isThunk || promise || poll || Object.is(attempt.received, subject.value)) : !isVerdict(error)
  )
    return undefined;

  const isCalled = Boolean(poll) || promise === 'rejects' || /throw/i.test(matcher);
  const hasName = subject.part.kind !== 'literal' && (!isThunk || isCalled);
  const isSuffixable =
    ['name', 'member', 'call'].includes(subject.part.kind) && !promise && subject.part.text.length <= 40;
  const lead = promise === 'resolves' ? 'await ' : '';
  return {
    naming: hasName ? { expression: lead + subject.text(), takesPath: isSuffixable } : {},
    isFailedRead: false,
    operands: ({ inBrief, compare, maxChars }) =>
      print(
        chooseRows(subjects, inBrief),
        inBrief ? [] : subjects.flatMap((each) => explainPredicates(each, compare)),
        maxChars,
      ),
  };
}

/** Whether it is the failure of some assertion library, and not a crash. */
function isVerdict(error: object): boolean {
  return (error as Error).name === 'AssertionError' || 'actual' in error;
}

function print(rows: readonly Row[], sentences: readonly string[], maxChars: number): Operands {
  const shown = rows.slice(0, MOST_ROWS);
  const width = Math.max(60, Math.min(maxChars / 10, maxChars / 4 / shown.length));
  const printed = shown.map((row) =>
    'origin' in row
      ? { expression: shorten(reveal(row.origin.target), 60), value: shorten(reveal(row.origin.text), 120) }
      : { expression: row.operand.text(), value: printOperand(row.operand, width) },
  );
  const column = Math.max(
    0,
    ...printed.map(({ expression }) => expression.length).filter((length) => length <= LONGEST_ALIGNED),
  );
  const lines = printed.flatMap(({ expression, value }, index): Line[] => {
    const isRepeat = index > 0 && printed[index - 1]?.expression === expression;
    const label = (isRepeat ? '' : expression).padEnd(Math.max(column, expression.length));
    const hang = Math.min(label.length + 5, 12);
    const rows = label.length + value.length <= COLUMNS ? [value] : wrap(value).map((row) => row.trimEnd());
    return rows.map((text, row) =>
      row === 0 ? [styled('path', label), ` = ${text}`] : [' '.repeat(hang) + text],
    );
  });
  return { lines: [...lines, ...sentences.map((sentence): Line => [styled('cause', sentence)])], printed };
}
