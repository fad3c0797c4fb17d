import { nameOfMock } from '../../../../explain/assertions/mocks.js';
import { type Line, styled } from '../../../../explain/render/lines.js';
import { countOf } from '../../../../text/count.js';
import { isMock, type MockState } from '../../internals.js';
import type { Inquirer, Inquirers } from '../failure.js';
import { printArguments } from './call-list.js';
import { MASKED, withNegations } from './wording.js';

const MOST_ROWS = 8;

/** A mock's calls, each with its place among the calls of all mocks. */
function timelineOf(state: MockState, who: string): { who: string; call: unknown[]; order: number }[] {
  const { invocationCallOrder } = state as MockState & { invocationCallOrder: number[] };
  return state.calls.map((call, index) => ({ who, call, order: invocationCallOrder[index] as number }));
}

function ordered(relation: 'before' | 'after'): Inquirer {
  return (inquiry, { received, args: [other], mock, flags: { negate } }) => {
    // A mock that has been cleared since has lost its order.
    if (!isMock(received) || !isMock(other) || received === other || received.mock.calls !== mock?.calls)
      return;
    const [name, otherName] = [received, other].map((each) => nameOfMock(each.getMockName())) as [
      string,
      string,
    ];
    const rival = otherName === name || otherName === 'the mock' ? 'the other mock' : otherName;
    const own = timelineOf(received.mock, inquiry.heading.expression ?? name).slice(0, mock.count);
    const others = timelineOf(other.mock, rival);
    const [first, otherFirst] = [own[0]?.order, others[0]?.order];
    const actual =
      first === undefined || otherFirst === undefined ? undefined : first < otherFirst ? 'before' : 'after';
    if (actual && (actual === relation) !== Boolean(negate)) return;

    const happened =
      first === undefined
        ? 'was never called'
        : actual
          ? `was first called ${actual} ${rival}`
          : `was called, but ${rival} never was`;
    const all = [...own, ...others].toSorted((a, b) => a.order - b.order);
    const rows = all
      .slice(0, MOST_ROWS)
      .map(({ who, call }, index): Line => [
        styled('dim', `${index + 1}. `),
        `${who} `,
        styled('received', printArguments(call, 80, MASKED)),
      ]);
    if (all.length > MOST_ROWS)
      rows.push([styled('dim', `… ${countOf(all.length - MOST_ROWS, 'more call')}`)]);
    inquiry.heading.subject = name;
    inquiry.statement = {
      says: `${happened}, expected ${negate ? 'not ' : ''}${relation}${first === undefined ? ` ${rival}` : ''}`,
      problem: actual ? 'was called out of order' : happened,
      details: rows,
    };
  };
}

export const CALL_ORDER: Inquirers = withNegations({
  toHaveBeenCalledBefore: ordered('before'),
  toHaveBeenCalledAfter: ordered('after'),
});
