import type { Heading } from '../../../../explain/render/headline.js';
import { shorten } from '../../../../explain/render/entry.js';
import { type Line, styled } from '../../../../explain/render/lines.js';
import { wrap } from '../../../../explain/render/value-rows.js';
import { reveal } from '../../../../explain/values/quote.js';
import type { Operand as PrintedOperand } from '../../../explanation-record.js';
import type { Site } from '../../../operand-sites.js';
import type { Attempt } from '../../notes.js';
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
const LONGEST_ALIGNED = 24;
const COLUMNS = 88;

/** Undefined if the transform noted nothing. The error gets the assertion's name only if it is certainly that one's. */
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

  const isThunk = subject.part.kind === 'thunk';
  const { promise, poll } = attempt?.flags ?? {};
  const isOwn = attempt
    ? isThunk || (subject.known && (promise || poll || Object.is(attempt.received, subject.value)))
    : (subject.known || isThunk) && isVerdict(error);
  if (!isOwn) {
    // It came from computing the argument. What had been computed by then is what the failing call was given.
    const rows = subject.known ? [] : chooseRows([subject], false);
    return { naming: {}, isFailedRead: false, operands: ({ maxChars }) => print(rows, [], maxChars) };
  }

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
        inBrief
          ? []
          : [
              ...subjects.flatMap((each) => explainPredicates(each, compare)),
              ...unchanged(evaluation.site, attempt),
            ],
        maxChars,
      ),
  };
}

/** Says so if the steps since the assertion before have left the value as it was. */
function unchanged({ earlier }: Site, attempt: Attempt | undefined): string[] {
  if (!earlier || !attempt || attempt.flags.promise || attempt.flags.poll) return [];
  const now = earlier.isCount ? attempt.mock?.count : attempt.received;
  return Object.is(now, earlier.value)
    ? [`It had this ${earlier.isCount ? 'count' : 'value'} at line ${earlier.line} already.`]
    : [];
}

/** Whether it is the failure of some assertion library, and not a crash. */
function isVerdict(error: object): boolean {
  return (error as Error).name === 'AssertionError' || 'actual' in error;
}

function printRow(row: Row, width: number): PrintedOperand {
  if ('operand' in row) return { expression: row.operand.text(), value: printOperand(row.operand, width) };
  const source = (text: string): string => shorten(reveal(text), 120);
  if ('origin' in row) return { expression: source(row.origin.target), value: source(row.origin.text) };
  return {
    expression: `${row.place.sets ? 'Set' : 'Used'} at line ${row.place.line}`,
    value: source(row.place.text),
  };
}

function print(rows: readonly Row[], sentences: readonly string[], maxChars: number): Operands {
  const shown = rows.slice(0, MOST_ROWS);
  const width = Math.max(60, Math.min(maxChars / 10, maxChars / 4 / shown.length));
  const printed = shown.map((row) => printRow(row, width));
  const isPlace = (index: number): boolean => 'place' in (shown[index] as Row);
  const values = printed.filter((_, index) => !isPlace(index));
  const column = Math.max(
    0,
    ...values.map(({ expression }) => expression.length).filter((length) => length <= LONGEST_ALIGNED),
  );
  const lines = printed.flatMap(({ expression, value }, index): Line[] => {
    if (isPlace(index)) return [[styled('dim', `${expression}: `), value]];
    const isRepeat = index > 0 && printed[index - 1]?.expression === expression;
    const label = (isRepeat ? '' : expression).padEnd(Math.max(column, expression.length));
    const hang = label.length <= LONGEST_ALIGNED ? label.length + 5 : 4;
    const texts = label.length + value.length <= COLUMNS ? [value] : wrap(value).map((row) => row.trimEnd());
    return texts.map((text, row) =>
      row === 0 ? [styled('path', label), ` = ${text}`] : [' '.repeat(hang) + text],
    );
  });
  return {
    lines: [...lines, ...sentences.map((sentence): Line => [styled('cause', sentence)])],
    printed: values,
  };
}
