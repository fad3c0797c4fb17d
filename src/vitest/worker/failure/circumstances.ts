// What else happened in the test, which Vitest's output would not have told.
import { addTo } from '../../../add-to.js';
import { shorten } from '../../../explain/render/entry.js';
import { reveal } from '../../../explain/values/quote.js';
import { countOf } from '../../../text/count.js';
import { listOf, timesOf } from '../../../text/list.js';
import type { Recorded } from './failure.js';
import { isTestFile, stacksOfCalls } from './frames.js';
import { printArguments } from './inquirers/call-list.js';
import { ofEmptyQuery } from './inquirers/dom-query.js';
import { MASKED } from './inquirers/wording.js';

/** More would not be taken in at a glance. */
const MOST = { calls: 12, lines: 4 };

function ofTimeout({ timeout }: Recorded): string[] {
  if (!timeout) return [];
  const { line, text, fakeTimers } = timeout;
  const timers = fakeTimers > 0 ? [`${countOf(fakeTimers, 'fake timer')} had yet to fire.`] : [];
  return [`It last waited at line ${line}: ${shorten(reveal(text), 120)}`, ...timers];
}

function ofConsole({ silenced, attempt, evaluation }: Recorded): string[] {
  const isAsserted = silenced && attempt?.mock?.calls.includes(silenced.args);
  if (!silenced || isAsserted || evaluation?.site.parts[0]?.text.includes('.mock.')) return [];
  const { method, args, count } = silenced;
  const which = count > 1 ? `${timesOf(count)}, first with` : 'with';
  return [`console.${method} is mocked, and was called ${which} ${printArguments(args, 240, MASKED)}.`];
}

/** Which step of the test led to each call of the mock, if that was not the same for all. */
function ofCalls(recorded: Recorded): string[] {
  const count = recorded.attempt?.mock?.count ?? 0;
  if (count > MOST.calls) return [];
  const byLine = new Map<number, string[]>();
  for (const { call, frames } of stacksOfCalls(recorded)) {
    const line = frames.findLast((frame) => isTestFile(frame, recorded))?.line;
    if (line) addTo(byLine, line, String(call));
  }
  const isOneStep = [...byLine.values()][0]?.length === count;
  if (byLine.size === 0 || byLine.size > MOST.lines || isOneStep) return [];
  const steps = [...byLine].map(
    ([line, calls]) => `line ${line} to ${calls.length > 1 ? 'calls' : 'call'} ${listOf(calls, 5)}`,
  );
  return [`In the test, ${steps.join('; ').replace(' to ', ' led to ')}.`];
}

export function circumstancesOf(recorded: Recorded): string[] {
  return [...ofTimeout(recorded), ...ofCalls(recorded), ...ofEmptyQuery(recorded), ...ofConsole(recorded)];
}
