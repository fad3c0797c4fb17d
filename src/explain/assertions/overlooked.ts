import { describeType } from '../causes/types.js';
import { type Counterparts, findCounterparts } from '../compare/counterparts.js';
import { placeOf } from '../compare/path.js';
import type { Inquiry } from '../inquiry.js';
import { isPlain } from '../values/kinds.js';
import { truncate } from '../values/quote.js';
import { isSealed } from '../values/visibility.js';

/** For two values that are equal: notes what a reader might take for granted, and the rules did not check. */
export function noteOverlooked(
  inquiry: Inquiry,
  received: unknown,
  expected: unknown,
  partial: boolean,
): void {
  if (inquiry.walk.skipped.length > 0) return;
  // A plain pattern says nothing of class.
  const find = (test: (pair: Counterparts) => boolean): Counterparts | undefined =>
    findCounterparts(received, expected, (pair) => !(partial && isPlain(pair.expected)) && test(pair));
  const introduce = (pair: Counterparts): string =>
    `${truncate(placeOf(pair.at), 80) || 'The value'} is ${describeType(pair.received)}`;

  const unlike = find(
    (pair) =>
      Object.getPrototypeOf(pair.received) !== Object.getPrototypeOf(pair.expected) &&
      describeType(pair.received) !== describeType(pair.expected),
  );
  if (unlike) {
    inquiry.notes.push(
      `${introduce(unlike)} where ${describeType(unlike.expected)} is expected. Only toStrictEqual compares classes.`,
    );
  }
  // A custom tester may have looked further.
  const sealed = !inquiry.host.test && find((pair) => isSealed(pair.received));
  if (sealed)
    inquiry.notes.push(`${introduce(sealed)}, and anything that it keeps private was not compared.`);
}
