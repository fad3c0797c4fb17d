// What else happened in the test, which Vitest's output would not have told.
import { addTo } from '../../../add-to.js';
import { concealInLog } from '../../../explain/values/secrets.js';
import { formatCount } from '../../../text/count.js';
import { listOf, timesOf } from '../../../text/list.js';
import { ofPage } from './dom/live.js';
import type { Recorded } from './failure.js';
import { framesIn, isTestFile, stacksOfCalls } from './frames.js';
import { printArguments } from './inquirers/call-list.js';
import { MASKED, notesOnTimers } from './inquirers/wording.js';
import { printSource } from './operands/print-rows.js';

/** More would not be taken in at a glance. */
const MOST = { calls: 12, lines: 4 };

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

function ofConsole({ silenced, attempt, evaluation }: Recorded): string[] {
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
  if (!now || !origins[0]) return 0;
  const firstOwn = origins.findIndex((origin) => origin?.during === now);
  return firstOwn < 0 ? origins.length : firstOwn;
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

export function circumstancesOf(recorded: Recorded): string[] {
  return [ofTimeout, ofCalls, ofPage, ofConsole].flatMap((tell) => tell(recorded));
}
