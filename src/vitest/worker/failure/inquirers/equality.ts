import {
  inquireDeepEqual,
  inquireIdentical,
  inquireToEqual,
  inquireToMatchObject,
  inquireToStrictEqual,
} from '../../../../explain/assertions/equality.js';
import { findCounterparts } from '../../../../explain/compare/counterparts.js';
import { placeOf } from '../../../../explain/compare/path.js';
import { describeType } from '../../../../explain/causes/types.js';
import type { Inquiry } from '../../../../explain/inquiry.js';
import { textOf } from '../../../../explain/render/lines.js';
import { isSealed } from '../../../../explain/values/visibility.js';
import type { Failure, Inquirer, Inquirers } from '../failure.js';
import { type Mention, mention } from './wording.js';

function comparing(inquire: (inquiry: Inquiry, received: unknown, expected: unknown) => void): Inquirer {
  return (inquiry, { received, args }) => inquire(inquiry, received, args[0]);
}

/** Names a Chai assertion as the user wrote it. False for `assert.isNull` and others that only use `equal` inside. */
function nameChaiStyle(inquiry: Inquiry, { vitest: { chai }, flags, name }: Failure): boolean {
  const { ssfi, deep, negate } = flags;
  const viaAssert = Object.entries(chai.assert).find(([, method]) => method === ssfi)?.[0];
  inquiry.heading.matcher = viaAssert
    ? `assert.${viaAssert.replace('deepStrict', 'deep')}`
    : `to.${negate ? 'not.' : ''}${deep ? 'deep.equal' : name}`;
  return viaAssert === undefined || /^(?:not)?(?:deep|strict|deepStrict)Equal$/i.test(viaAssert);
}

/** `deep.equal` has called `eql`, which has had its say. */
function chaiEqual(inquire: Inquirer): Inquirer {
  return (inquiry, failure) => {
    if (!failure.flags.deep && nameChaiStyle(inquiry, failure)) inquire(inquiry, failure);
  };
}

/** With a deepEqual of the user's own, the rules are unknown. */
function chaiEql(inquire: Inquirer): Inquirer {
  return (inquiry, failure) => {
    if (typeof failure.vitest.chai.config.deepEqual !== 'function' && nameChaiStyle(inquiry, failure))
      inquire(inquiry, failure);
  };
}

const notIdentical: Inquirer = (inquiry, { received }) => {
  const { brief, rows } = mention(inquiry, received);
  const isReference = Object(received) === received;
  inquiry.statement = {
    says: `is ${brief}, ${isReference ? 'the very same object that it must not be' : 'expected any other value'}`,
    problem: 'is the value that it must not be',
    details: rows,
  };
};

function notAlike(verb: string): Inquirer {
  return (inquiry, { received, args: [other] }) => {
    const got = mention(inquiry, received, { share: 0.5 });
    const refused = mention(inquiry, other, { label: 'not', share: 0.5 });
    const text = ({ brief, rows }: Mention): string => brief + rows.map((row) => textOf(row.slice(1))).join();
    const readAlike = Object.is(received, other) || text(got) === text(refused);
    inquiry.statement = {
      says: readAlike
        ? `is ${got.brief}, expected any other value`
        : `is ${got.brief}, which must not ${verb} ${refused.rows.length > 0 ? 'the value given' : refused.brief}`,
      problem: 'is the value that it must not be',
      details: [...(readAlike ? [] : refused.rows), ...got.rows],
    };
    if (received === other && Object(received) === received)
      inquiry.notes.push(
        'Both sides are one and the same object, so a change to one is a change to the other.',
      );
    const blind = verb === 'equal' && findCounterparts(received, other, (pair) => isSealed(pair.received));
    if (blind) {
      inquiry.notes.push(
        `${placeOf(blind.at) || 'It'} is ${describeType(blind.received)}, which can hold more than this matcher looks at.`,
      );
    }
  };
}

export const EQUALITY: Inquirers = {
  toBe: (inquiry, { received, args }) => inquireIdentical(inquiry, received, args[0], 'vitest'),
  toEqual: comparing(inquireToEqual),
  toStrictEqual: comparing(inquireToStrictEqual),
  toMatchObject: comparing(inquireToMatchObject),
  equal: chaiEqual((inquiry, { received, args }) => inquireIdentical(inquiry, received, args[0], 'chai')),
  eql: chaiEql(comparing(inquireDeepEqual)),
  'not.toBe': notIdentical,
  'not.toEqual': notAlike('equal'),
  'not.toStrictEqual': notAlike('equal'),
  'not.toMatchObject': notAlike('match'),
  'not.equal': chaiEqual(notIdentical),
  'not.eql': chaiEql(notAlike('equal')),
};
