import { nameOfMock, type Outcome } from '../../../../explain/assertions/mocks.js';
import { isPromise } from '../../../../explain/values/kinds.js';
import { countOf } from '../../../../text/count.js';
import { timesOf } from '../../../../text/list.js';
import { isMock, type MockState } from '../../internals.js';
import type { Inquirer, Inquirers } from '../failure.js';
import { callRows } from './call-list.js';
import { notesOnCallsToCome } from './calls-to-come.js';
import { withNegations } from './wording.js';

/** What a family of matchers counts. Without a list, that is every call. */
interface Counted {
  list?: 'results' | 'settledResults';
  counts: (outcome: Outcome | undefined) => boolean;
  did: string;
  never: string;
}

const CALLS: Counted = { counts: () => true, did: 'was called', never: 'was never called' };
const RETURNS: Counted = {
  list: 'results',
  counts: (outcome) => outcome?.type !== 'throw',
  did: 'returned',
  never: 'never returned',
};
const RESOLUTIONS: Counted = {
  list: 'settledResults',
  counts: (outcome) => outcome?.type === 'fulfilled',
  did: 'resolved',
  never: 'never resolved',
};

/** What came of each call, if any threw or was rejected: that may be why no more followed. */
function outcomesIfAnyFailed({ results, settledResults }: MockState, count: number): Outcome[] | undefined {
  const outcomes = results
    .slice(0, count)
    .map((result, index) =>
      result.type === 'return' && isPromise(result.value) ? (settledResults[index] ?? result) : result,
    );
  return outcomes.some(({ type }) => type === 'throw' || type === 'rejected') ? outcomes : undefined;
}

/** `times` is the number that the matcher asks for: `given` as its argument, or `some` for at least one. */
function counting({ list, counts, did, never }: Counted, times: 'given' | 'some' | 1): Inquirer {
  return (inquiry, { vitest, received, args, mock, flags: { negate = false } }) => {
    const wanted = times === 'given' ? args[0] : times;
    if (!mock || !isMock(received) || (times === 'given' && !Number.isInteger(wanted))) return;
    const calls = mock.calls.slice(0, mock.count);
    const outcomes = list && mock[list].slice(0, mock.count);
    const count = calls.filter((_, index) => counts(outcomes?.[index])).length;
    const isMet = (typeof wanted === 'number' ? count === wanted : count > 0) !== negate;
    inquiry.heading.subject = nameOfMock(received.getMockName());
    // Vitest prints the arguments only for `not.toHaveBeenCalled`.
    const details = callRows(inquiry, {
      calls,
      outcomes: outcomes ?? outcomesIfAnyFailed(mock, mock.count),
      isAside: !negate || times !== 'some' || Boolean(list),
    });
    if (isMet) {
      const problem = `${did} too late`;
      inquiry.statement = {
        says: `${did} ${timesOf(count)}, but had not yet when this was checked`,
        problem,
        details,
      };
      return;
    }

    const none = wanted === 0 || (wanted === 'some' && negate);
    const expected =
      wanted === 'some'
        ? 'at least once'
        : `${negate ? 'any number but ' : ''}${negate ? String(wanted) : timesOf(wanted as number)}`;
    const happened = calls.length === 0 ? CALLS.never : count === 0 ? never : `${did} ${timesOf(count)}`;
    const among = count < calls.length ? ` in ${countOf(calls.length, 'call')}` : '';
    const tooMany = none || count > (wanted as number);
    inquiry.statement = {
      says: `${happened}${among}, expected ${none && count > 0 ? 'never' : expected}`,
      problem:
        count === 0
          ? happened
          : `${did} ${tooMany ? 'too often' : negate ? 'the refused number of times' : 'too seldom'}`,
      details,
    };
    if (!tooMany) inquiry.notes.push(...notesOnCallsToCome(mock, vitest, negate));
  };
}

const MATCHERS: Inquirers = {
  toHaveBeenCalled: counting(CALLS, 'some'),
  toHaveBeenCalledOnce: counting(CALLS, 1),
  toHaveBeenCalledTimes: counting(CALLS, 'given'),
  toHaveReturned: counting(RETURNS, 'some'),
  toHaveReturnedTimes: counting(RETURNS, 'given'),
  toHaveResolved: counting(RESOLUTIONS, 'some'),
  toHaveResolvedTimes: counting(RESOLUTIONS, 'given'),
};

export const CALL_COUNTS: Inquirers = withNegations(MATCHERS);
