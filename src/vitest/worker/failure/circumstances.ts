// What else happened in the test, which Vitest's output would not have told.
import { addTo } from '../../../add-to.js';
import { peek } from '../../../explain/values/kinds.js';
import { isProxy } from '../../../explain/values/node-util.js';
import { concealInLog, printIssues } from '../../../explain/values/secrets.js';
import { formatCount } from '../../../text/count.js';
import { listOf, timesOf } from '../../../text/list.js';
import { ofPage } from './dom/live.js';
import type { Recorded } from './failure.js';
import { framesIn, isTestFile, stacksOfCalls } from './frames.js';
import { printArguments } from './inquirers/call-list.js';
import { notesOnNearTimer } from './inquirers/calls-to-come.js';
import { MASKED, notesOnTimers } from './inquirers/wording.js';
import { ofMissingFile } from './missing-file.js';
import { Operand } from './operands/operand.js';
import { printSource } from './operands/print-rows.js';
import { ofOtherMocks } from './other-mocks.js';
import { withoutFail } from './without-fail.js';

/** More would not be taken in at a glance. */
const MOST = { calls: 12, lines: 4 };
const LONGEST_ISSUES = 300;

function ofTimeout(recorded: Recorded): string[] {
  if (!recorded.timeout) return [];
  const { line, text, test, fakeTimers } = recorded.timeout;
  // After a slow fixture, a function can start while the next test runs.
  const isItsOwn = framesIn(recorded.error).some(
    (frame) => isTestFile(frame, recorded) && test.from <= frame.line && frame.line <= test.to,
  );
  return isItsOwn
    ? [`It was waiting at line ${line}: ${printSource(text)}`, ...notesOnTimers(fakeTimers)]
    : [];
}

function ofConsole({ trace, attempt, evaluation }: Recorded): string[] {
  const { silenced } = trace ?? {};
  if (!silenced || attempt?.received === silenced.mock || evaluation?.values.includes(silenced.mock))
    return [];
  const { method, args, count } = silenced;
  const which = count > 1 ? `${timesOf(count)}, first with` : 'with';
  return [
    `console.${method} is mocked, and was called ${which} ${printArguments(concealInLog(args), 240, MASKED)}.`,
  ];
}

/** How many of the mock's calls were there when the test began. */
function countOfEarlierCalls({ attempt }: Recorded): number {
  const { calls = [], count, originOf } = attempt?.mock ?? {};
  const origins = calls.slice(0, count).map((args) => originOf?.(args));
  const now = attempt?.during;
  const firstOwn = origins.findIndex((origin) => origin !== undefined && origin.during === now);
  const before = firstOwn < 0 ? origins : origins.slice(0, firstOwn);
  // Without any origin, they may be this test's calls from before the mock was watched.
  return now && before.some(Boolean) ? before.length : 0;
}

/** Which step of the test led to each call of the mock, if that was not the same for all. */
function stepsOfCalls(recorded: Recorded, earlier: number): string[] {
  const count = (recorded.attempt?.mock?.count ?? 0) - earlier;
  const byLine = new Map<number, string[]>();
  for (const { call, frames } of count > MOST.calls ? [] : stacksOfCalls(recorded)) {
    const line = call > earlier && frames.findLast((frame) => isTestFile(frame, recorded))?.line;
    if (line) addTo(byLine, line, String(call));
  }
  const isOneStep = [...byLine.values()][0]?.length === count;
  if (byLine.size === 0 || byLine.size > MOST.lines || isOneStep) return [];
  const steps = [...byLine].map(([line, calls], index) => {
    const step = index === 0 ? `Line ${line} of the test file led` : `line ${line}`;
    return `${step} to ${calls.length > 1 ? 'calls' : 'call'} ${listOf(calls, 5)}`;
  });
  return [`${steps.join('; ')}.`];
}

function ofCalls(recorded: Recorded): string[] {
  const earlier = countOfEarlierCalls(recorded);
  const which = earlier === 1 ? 'Call 1 was' : `The first ${formatCount(earlier)} calls were`;
  return [
    ...(earlier > 0 ? [`${which} made before this test began.`] : []),
    ...stepsOfCalls(recorded, earlier),
  ];
}

/** A mock's own matchers say this themselves. */
function ofFakeClock({ attempt }: Recorded): string[] {
  return attempt && !attempt.mock && !attempt.flags.negate ? notesOnNearTimer() : [];
}

/** Ajv gives `false`, and leaves its reasons on the function or on its owner. */
function ofValidator({ evaluation, attempt }: Recorded): string[] {
  const [callee] = evaluation?.site.callees ?? [];
  if (!evaluation || attempt?.received !== false || typeof callee?.root !== 'number') return [];
  // After another method, they may be those of an earlier call.
  if (callee.keys.length > 0 && callee.keys.join() !== 'validate') return [];
  const validator = new Operand(evaluation, callee.root);
  const { value } = validator;
  const errors = Object(value) === value && !isProxy(value) ? peek(value as object, 'errors') : undefined;
  const printed = printIssues(errors, LONGEST_ISSUES);
  return printed ? [`${validator.text()}.errors has ${printed}.`] : [];
}

export function circumstancesOf(recorded: Recorded): string[] {
  return [
    ofTimeout,
    ofCalls,
    ofPage,
    ofConsole,
    ofOtherMocks,
    ofFakeClock,
    ofValidator,
    ofMissingFile,
  ].flatMap((tell) => withoutFail(() => tell(recorded)) ?? []);
}
