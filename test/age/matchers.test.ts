import { describe, expect, test } from 'vitest';
import { matchers } from '../../dist/index.js';
import { createProject } from '../support/project.js';
import { failureOf } from '../support/failure-of.js';

expect.extend(matchers);

const on = '2018-06-15';

describe('toHaveAge', () => {
  test('passes for the exact age or range alone', () => {
    expect('1943-05-01').toHaveAge(75, { on });
    expect('1943-05-01').toHaveAge('75', { on });
    expect(1943).toHaveAge('74-75', { on });
    expect(1943).not.toHaveAge(75, { on });
    expect(1943).not.toHaveAge('73-76', { on });
    expect('01/05/2018').toHaveAge(6, { on, unit: 'weeks', dateOrder: 'dmy' });
  });

  test('shows the spans and how the range follows', () => {
    expect(failureOf(() => expect('1943-05').toHaveAge(72, { on: 2016 }))).toMatchInlineSnapshot(`
      "expected an age of 72 years, but someone born "1943-05" is 72-73 years old on 2016

        born      "1943-05"  1943-05-01 to 1943-05-31
        on        2016       2016-01-01 to 2016-12-31
        youngest  72 years   from 1943-05-31 to 2016-01-01
        oldest    73 years   from 1943-05-01 to 2016-12-31

        The dates allow 72 but do not settle it. Expect '72-73', or give fuller dates."
    `);
  });

  test('shows the day that a Date fell on, under .not', () => {
    const options = { on, timeZone: 'America/Lima' };
    expect(failureOf(() => expect(new Date('2017-06-16')).not.toHaveAge(1, options))).toMatchInlineSnapshot(`
      "expected an age other than 1 year, but someone born Date(2017-06-16T00:00:00.000Z) is 1 year old on "2018-06-15"

        born  Date(2017-06-16T00:00:00.000Z)  2017-06-15 in America/Lima
        on    "2018-06-15"                    2018-06-15
        age   1 year                          from 2017-06-15 to 2018-06-15"
    `);
  });

  test('explains a minimum of 0', () => {
    expect(failureOf(() => expect('2018').toHaveAge(9, { on, unit: 'months' }))).toMatchInlineSnapshot(`
      "expected an age of 9 months, but someone born "2018" is 0-5 months old on "2018-06-15"

        born      "2018"        2018-01-01 to 2018-12-31
        on        "2018-06-15"  2018-06-15
        youngest  0 months      as the two spans overlap
        oldest    5 months      from 2018-01-01 to 2018-06-15"
    `);
  });
});

describe('toBeAtLeastAge', () => {
  test('passes from the birthday on, and .not before it', () => {
    expect('2000-06-15').toBeAtLeastAge(18, { on });
    expect('1999').toBeAtLeastAge(18, { on });
    expect('2000-06-16').not.toBeAtLeastAge(18, { on });
    expect('2000-07').not.toBeAtLeastAge(18, { on });
  });

  test('says when the age is reached, and that the leap-day rule matters', () => {
    expect(failureOf(() => expect('2000-02-29').toBeAtLeastAge(18, { on: '2018-02-28' })))
      .toMatchInlineSnapshot(`
      "expected an age of at least 18 years, but someone born "2000-02-29" is 17 years old on "2018-02-28"

        born  "2000-02-29"  2000-02-29
        on    "2018-02-28"  2018-02-28
        age   17 years      from 2000-02-29 to 2018-02-28

        The age of 18 years is reached on 2018-03-01.
        With { leapDay: 'february-28' } the age would be 18 years."
    `);
  });

  test('fails under .not for someone old enough', () => {
    expect(failureOf(() => expect('1990').not.toBeAtLeastAge(18, { on }))).toMatchInlineSnapshot(`
      "expected an age of under 18 years, but someone born "1990" is 27-28 years old on "2018-06-15"

        born      "1990"        1990-01-01 to 1990-12-31
        on        "2018-06-15"  2018-06-15
        youngest  27 years      from 1990-12-31 to 2018-06-15
        oldest    28 years      from 1990-01-01 to 2018-06-15

        The age of 18 years is reached between 2008-01-01 and 2008-12-31."
    `);
  });

  test.for([
    ['2000-06', on, 'Knowing the day of birth would settle it.'],
    ['2000', on, 'Knowing the month of birth would settle it, except in 2000-06, which needs the day.'],
    ['2000', '2018-06-30', 'before 2000-06-30.\n  Knowing the month of birth would settle it.'],
    ['200X', '2018-12-31', 'Knowing the year of birth would settle it.'],
    [
      '200X',
      '2018-06-30',
      'Knowing the year of birth would settle it, except in 2000, which needs the month.',
    ],
    ['200X', on, 'except in 2000, which needs the month (and in 2000-06 the day).'],
    ['2000-06-01', '2018', 'on 2018-06-01.\n  Knowing the month of the reference date would settle it.'],
    ['2000-06-15', '2018-06', 'Knowing the day of the reference date would settle it.'],
    ['2000', '2018', 'Both dates are partial. Knowing both to the day would settle it.'],
  ])('fails both ways for %s on %s', ([born, reference, advice]) => {
    const plain = failureOf(() => expect(born).toBeAtLeastAge(18, { on: reference }));
    const negated = failureOf(() => expect(born).not.toBeAtLeastAge(18, { on: reference }));
    expect(plain).toMatch(/^cannot tell whether the age is at least 18 years: /);
    expect(plain).toContain(advice);
    expect(negated).toBe(plain.replace('at least', 'under'));
  });
});

test('the asymmetric forms match only what is certain', () => {
  const births = ['1990', '2000', '2010', null];
  const matching = (matcher) => births.filter((born) => matcher.asymmetricMatch(born));
  expect(matching(expect.toBeAtLeastAge(18, { on }))).toEqual(['1990']);
  expect(matching(expect.not.toBeAtLeastAge(18, { on }))).toEqual(['2010']);
  expect(matching(expect.not.toHaveAge('17-18', { on }))).toEqual(['1990', '2010']);
  expect({ births }).toEqual({ births: expect.arrayContaining([expect.toHaveAge('7-8', { on })]) });
});

test.for([
  [undefined, [18], 'Cannot read the birth date undefined: it must be a string'],
  ['2001-02-29', [18], 'there is no day 29 in February 2001'],
  ['2020', [18, { on }], 'is before the birth date "2020"'],
  ['2000', ['19-18'], 'The age must be a whole number'],
  ['2000', [], 'The age must be a whole number'],
  ['2000', [18, on], 'The options must be an object, not "2018-06-15". Use { on, unit,'],
  ['2000', [18, new Date(0)], 'The options must be an object, not Date(1970'],
  ['2000', [18, { at: on }], 'Unknown option "at". Did you mean on or dateOrder?'],
])('bad input fails with and without .not: %j, %j', ([born, args, message]) => {
  for (const name of ['toHaveAge', 'toBeAtLeastAge']) {
    expect(failureOf(() => expect(born)[name](...args))).toContain(message);
    expect(failureOf(() => expect(born).not[name](...args))).toContain(message);
  }
});

test.for(['forks', 'threads', 'vmThreads'])('the fake clock holds in the %s pool', async (pool) => {
  const project = createProject({
    'vitest.config.js': `export default { test: { setupFiles: ['vitest-explain/setup'] } };`,
    'clock.test.js': `
      import { expect, test, vi } from 'vitest';
      import { describeAge } from 'vitest-explain/age';
      test('eve and birthday', async () => {
        vi.setSystemTime(new Date(2008, 5, 14));
        expect(new Date(1990, 5, 15)).not.toBeAtLeastAge(18);
        vi.useFakeTimers({ now: new Date(2008, 5, 15) });
        expect({ born: '1990-06-15' }).toEqual({ born: expect.toHaveAge(18) });
        await expect(Promise.resolve('1990-06-15')).resolves.toHaveAge(18);
        expect(describeAge('1990-06-15')).toBe('18');
      });`,
  });
  const { output, status } = await project.vitest(['--pool', pool]);
  expect(output).toContain('Tests  1 passed (1)');
  expect(status).toBe(0);
});
