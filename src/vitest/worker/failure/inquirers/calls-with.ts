import {
  inquireCalls,
  inquireOutcomes,
  nameOfMock,
  outcomeRules,
  type Which,
} from '../../../../explain/assertions/mocks.js';
import { EQUAL } from '../../../../explain/compare/rules.js';
import { preview } from '../../../../explain/values/preview.js';
import { formatCount } from '../../../../text/count.js';
import { listOf } from '../../../../text/list.js';
import { isMock } from '../../internals.js';
import type { Inquirer, Inquirers } from '../failure.js';
import { callRows, printArguments } from './call-list.js';
import { notesOnCallsToCome } from './calls-to-come.js';
import { withNegations } from './wording.js';

const VERBS = { calls: 'was called with', results: 'returned', settledResults: 'resolved to' } as const;
/** So few calls are all listed, for their context. */
const FEW_CALLS = 6;

function ofMock(list: keyof typeof VERBS, call: Which | 'nth'): Inquirer {
  return (inquiry, { vitest, received, args, mock, flags }) => {
    const [which, expected] = call === 'nth' ? [args[0] as number, args.slice(1)] : [call, args];
    if (!mock || !isMock(received) || (call === 'nth' && !Number.isInteger(which))) return;
    const name = received.getMockName();
    const calls = mock.calls.slice(0, mock.count);
    const outcomes = list === 'calls' ? undefined : mock[list].slice(0, mock.count);
    if (!flags.negate) {
      if (list === 'calls' || !outcomes) inquireCalls(inquiry, name, calls, expected, which);
      else inquireOutcomes(inquiry, name, { list, outcomes }, expected[0], which);
      // With calls that are wrong, a timer that is left says nothing.
      if (calls.length === 0 || mock.calls.length > calls.length)
        inquiry.notes.push(...notesOnCallsToCome(mock, vitest));
      return;
    }

    const { walk } = inquiry;
    const asked =
      which === 'last' ? [calls.length - 1] : typeof which === 'number' ? [which - 1] : [...calls.keys()];
    const matching = asked.filter((index) =>
      outcomes
        ? ['return', 'fulfilled'].includes(outcomes[index]?.type ?? '') &&
          walk.equal(outcomes[index]?.value, expected[0], outcomeRules(inquiry, which))
        : calls[index]?.length === expected.length &&
          expected.every((wanted, place) => walk.equal(calls[index]?.[place], wanted, EQUAL)),
    );
    if (matching.length === 0) return;
    const refused = outcomes ? preview(expected[0], 60) : printArguments(expected, 60);
    const numbers = listOf(
      matching.map((index) => formatCount(index + 1)),
      4,
    );
    const where =
      calls.length === 1
        ? 'its only call'
        : `${matching.length > 1 ? 'calls' : 'call'} ${numbers} of ${formatCount(calls.length)}`;
    const details = callRows(inquiry, {
      calls,
      outcomes,
      only: calls.length > FEW_CALLS ? matching : undefined,
    });
    const isSaid = calls.length === 1 && !outcomes && printArguments(calls[0], 600) === refused;
    inquiry.heading.subject = nameOfMock(name);
    inquiry.statement = {
      says: `${VERBS[list]} ${refused} in ${where}, and must not have${outcomes ? '' : ' been'}`,
      problem: `${VERBS[list]} what it must not`,
      details: isSaid ? [] : details,
    };
  };
}

export const CALLS_WITH: Inquirers = withNegations({
  toHaveBeenCalledWith: ofMock('calls', 'any'),
  toHaveBeenCalledExactlyOnceWith: ofMock('calls', 'only'),
  toHaveBeenLastCalledWith: ofMock('calls', 'last'),
  toHaveBeenNthCalledWith: ofMock('calls', 'nth'),
  toHaveReturnedWith: ofMock('results', 'any'),
  toHaveLastReturnedWith: ofMock('results', 'last'),
  toHaveNthReturnedWith: ofMock('results', 'nth'),
  toHaveResolvedWith: ofMock('settledResults', 'any'),
  toHaveLastResolvedWith: ofMock('settledResults', 'last'),
  toHaveNthResolvedWith: ofMock('settledResults', 'nth'),
});
