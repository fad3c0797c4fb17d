import type { Path } from '../../../../explain/compare/path.js';
import type { Heading } from '../../../../explain/render/headline.js';
import { styled } from '../../../../explain/render/lines.js';
import { isError, isObject } from '../../../../explain/values/kinds.js';
import type { Recorded } from '../failure.js';
import { framesIn, isTestFile } from '../frames.js';
import { withoutFail } from '../without-fail.js';
import { rowsBesideDiff } from './beside-diff.js';
import { chooseRows, loopRows, type Row } from './choose.js';
import { explainFailedCall, operandOfFailedRead } from './failed-read.js';
import { identityOf } from './identity.js';
import { laterChange } from './later-change.js';
import { Operand } from './operand.js';
import { isVerdictOn } from './ownership.js';
import { type Compare, explainPredicates } from './predicates.js';
import { type PrintedRows, printRows } from './print-rows.js';

/** What the rest of the explanation has found, and what it lends. */
interface Context {
  /** A diff tells the story. */
  inBrief: boolean;
  /** Where the differences are. */
  paths: readonly Path[];
  compare: Compare;
  maxChars: number;
}

/** What the plugin's transform has noted of the assertion that failed. */
export interface Asserted {
  naming: Pick<Heading, 'expression' | 'takesPath'>;
  /** The error came from reading a part of the argument that was undefined or null. */
  isFailedRead: boolean;
  operands: (context: Context) => PrintedRows;
}

/** A name, a call or an object literal, after which a path reads as it should. */
const SUFFIXABLE = /^(?:[\w$.]+(?:\([^()]*\))?|\{.*\})$/;

/** Undefined if the transform noted nothing. The error gets the assertion's name only if it is certainly that one's. */
export function assertedIn(recorded: Recorded): Asserted | undefined {
  const { evaluation, attempt, message } = recorded;
  if (!evaluation) return undefined;
  const { site } = evaluation;
  const subject = new Operand(evaluation, 0);
  const others = subject.at(site.second === undefined ? [] : [site.second]);

  const absent = attempt ? undefined : operandOfFailedRead([subject, ...others], message);
  if (absent) return { naming: {}, isFailedRead: true, operands: (context) => ofFailedRead(absent, context) };
  if (isVerdictOn(subject, others[0], recorded)) {
    return {
      naming: namingOf(subject, site.matcher, recorded),
      isFailedRead: false,
      operands: (context) => ofVerdict(subject, others, recorded, context),
    };
  }
  // It came from computing the argument. What had been computed by then is what the failing call was given.
  const rows = (): Row[] =>
    subject.known
      ? []
      : chooseRows([subject]).filter((row) => !isTold(row, recorded) && !isNamesake(row, recorded));
  return {
    naming: {},
    isFailedRead: false,
    operands: ({ maxChars }) =>
      printRows(
        rows(),
        [...explainFailedCall(subject, message), ...thrownTooEarly(subject, site.matcher)],
        maxChars,
      ),
  };
}

/** `expect(parse('')).toThrow()` throws before there is anything to catch it. */
function thrownTooEarly({ known, part, object, inputs }: Operand, matcher: string): string[] {
  // If an argument has thrown, the test's set-up is at fault.
  const wasCalled = [object, ...inputs].every((each) => each?.wasReached ?? true);
  if (known || !wasCalled || !matcher.startsWith('toThrow')) return [];
  if (part.kind === 'await')
    return ['This was thrown before expect was called. Give it the promise, without await.'];
  return part.kind === 'call'
    ? ['This was thrown before expect was called. Give it a function: expect(() => …).']
    : [];
}

function namingOf(subject: Operand, matcher: string, { attempt }: Recorded): Asserted['naming'] {
  const { kind, text } = subject.part;
  const { promise, poll } = attempt?.flags ?? {};
  const isCalled = Boolean(poll) || promise === 'rejects' || /throw/i.test(matcher);
  if (kind === 'literal' || (kind === 'thunk' && !isCalled)) return {};
  const isSuffixable =
    kind === 'thunk' ? Boolean(poll) && SUFFIXABLE.test(text) : ['name', 'member', 'call'].includes(kind);
  return {
    expression: (promise === 'resolves' ? 'await ' : '') + subject.text(),
    takesPath: isSuffixable && !promise && text.length <= 40,
  };
}

function ofFailedRead(absent: Operand, { compare, maxChars }: Context): PrintedRows {
  const rows = printRows(chooseRows([absent]), explainPredicates(absent, compare), maxChars);
  const [expression, value] = [absent.text(), String(absent.value)];
  return {
    ...rows,
    lines: [[styled('cause', `${expression} is ${value}.`)], ...rows.lines],
    printed: [{ expression, value }, ...rows.printed],
  };
}

function ofVerdict(subject: Operand, others: Operand[], recorded: Recorded, context: Context): PrintedRows {
  const { inBrief, paths, compare, maxChars } = context;
  const { attempt, evaluation } = recorded;
  const subjects = [subject, ...others];
  const matcher = (attempt?.flags.negate ? 'not' : '') + evaluation?.site.matcher;
  const isTooEqual = /^not\w*(?:Equal|eql)$/.test(matcher);
  const identity = identityOf(subject, { paths, isTooEqual }, compare);
  // The object that holds a mock would print the calls that are listed already.
  const repeated = [identity?.twin?.part, attempt?.mock?.count ? subject.object?.part : undefined];
  const rows = chooseRows(subjects, { isVerdict: true }).filter(
    (row) => !isTold(row, recorded) && !('operand' in row && repeated.includes(row.operand.part)),
  );
  const shared = identity ? [identity.sentence] : [];
  const own = inBrief ? rowsBesideDiff(rows, subject, recorded) : rows;
  const shown = [...own, ...loopRows(subject, own, [subject.value, ...(attempt?.args ?? [])])];
  if (inBrief) return printRows(shown, shared, maxChars);
  const predicates = subjects.flatMap((each) => explainPredicates(each, compare));
  return printRows(
    shown,
    [...predicates, ...shared, ...(withoutFail(() => laterChange(subject)) ?? []), ...unchanged(recorded)],
    maxChars,
  );
}

/** Under `input.replace is not a function` from other code, the test's own `input` would be taken for that one. */
function isNamesake(row: Row, recorded: Recorded): boolean {
  const [name] =
    /^[\w$]+(?=(?:[.[(].*)? is not (?:a function|iterable))/.exec(String(recorded.message)) ?? [];
  return (
    'operand' in row && row.operand.part.text === name && !isTestFile(framesIn(recorded.error)[0], recorded)
  );
}

/** Whether the failure shows this value anyway: as its error or that one's cause, or as what the matcher was given. */
function isTold(row: Row, { error, attempt }: Recorded): boolean {
  if (!('operand' in row) || !isObject(row.operand.value)) return false;
  const { value, part } = row.operand;
  if (part.kind === 'call' && [attempt?.received, attempt?.outcome?.value].includes(value)) return true;
  // Vitest may have put a copy in the place of the cause.
  const errors = [error, (error as Error).cause].filter(isObject) as Partial<Error>[];
  return errors.some(
    (each) => each === value || (isError(value) && value.stack && each.stack === value.stack),
  );
}

/** Says so if the steps since the assertion before have left the value as it was. */
function unchanged({ evaluation, attempt }: Recorded): string[] {
  const earlier = evaluation?.site.earlier;
  if (!earlier || !attempt || attempt.flags.promise || attempt.flags.poll) return [];
  const now = earlier.isCount ? attempt.mock?.count : attempt.received;
  // A mock that was never called had no calls before either.
  if (!Object.is(now, earlier.value) || (earlier.isCount && now === 0)) return [];
  return [`It had this ${earlier.isCount ? 'count' : 'value'} at line ${earlier.line} already.`];
}
