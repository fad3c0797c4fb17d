import { type AgeMatcherOptions, readMatcherOptions } from '../options.js';
import { measureAge, type Measurement, rangeOf } from '../range.js';
import { readAge, readAgeRange } from '../read/age.js';
import { hasDateType, wrongTypeMessage } from '../read/date.js';
import { howToSettle, whenReached } from './threshold.js';
import { showWorking, withUnit } from './working.js';

interface AgeAssertion {
  born: unknown;
  expected: unknown;
  options: AgeMatcherOptions | undefined;
  isNot: boolean;
  now: Date;
}

export interface Verdict {
  pass: boolean;
  message: () => string;
}

/** An assertion fails when `pass` equals `isNot`, so this fails with and without `.not`. */
function failEitherWay({ isNot }: AgeAssertion, message: () => string): Verdict {
  return { pass: isNot, message };
}

function judge(assertion: AgeAssertion, decide: (measurement: Measurement) => Verdict): Verdict {
  const { born, options, now } = assertion;
  const settings = readMatcherOptions(options);
  // Not thrown: an asymmetric matcher is tried on whatever a list holds, nulls included.
  if (!hasDateType(born)) return failEitherWay(assertion, () => wrongTypeMessage(born, 'birth date'));
  return decide(measureAge({ born, on: options?.on, now }, settings));
}

function finding({ born, on, age, settings }: Measurement): string {
  const when = on.label === 'today' ? on.label : `on ${on.label}`;
  return `someone born ${born.label} is ${withUnit(age.range, settings)} old ${when}`;
}

export function judgeAge(assertion: AgeAssertion): Verdict {
  const expected = rangeOf(...readAgeRange(assertion.expected));
  return judge(assertion, (measurement) => {
    const { age, settings } = measurement;
    const wanted = `an age ${assertion.isNot ? 'other than' : 'of'} ${withUnit(expected.range, settings)}`;
    const isOnlyPossible = !assertion.isNot && age.minAge <= expected.minAge && expected.maxAge <= age.maxAge;
    const advice = isOnlyPossible
      ? [
          `The dates allow ${expected.range} but do not settle it. Expect '${age.range}', or give fuller dates.`,
        ]
      : [];
    return {
      pass: age.range === expected.range,
      message: () => showWorking(`expected ${wanted}, but ${finding(measurement)}`, measurement, advice),
    };
  });
}

export function judgeLeastAge(assertion: AgeAssertion): Verdict {
  const least = readAge(assertion.expected);
  return judge(assertion, (measurement) => {
    const { age, settings } = measurement;
    const wanted = `${assertion.isNot ? 'under' : 'at least'} ${withUnit(least, settings)}`;
    if (age.minAge < least && least <= age.maxAge) {
      const headline = `cannot tell whether the age is ${wanted}: ${finding(measurement)}`;
      return failEitherWay(assertion, () =>
        showWorking(headline, measurement, howToSettle(least, measurement)),
      );
    }
    const headline = `expected an age of ${wanted}, but ${finding(measurement)}`;
    return {
      pass: age.minAge >= least,
      message: () => showWorking(headline, measurement, whenReached(least, measurement)),
    };
  });
}
