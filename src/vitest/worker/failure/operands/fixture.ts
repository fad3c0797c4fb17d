// A test's own set-up object is mostly mocks and their traffic. Only an error that one of them was given is news.
import { isError, isMock, isObject, isPlain, peek } from '../../../../explain/values/kinds.js';
import { preview } from '../../../../explain/values/preview.js';
import { reveal } from '../../../../explain/values/quote.js';
import { countOf } from '../../../../text/count.js';
import { tagOf } from '../../../../text/tag.js';
import { withoutFail } from '../without-fail.js';
import type { Operand } from './operand.js';
import { concealFor } from './secrecy.js';

const MOST_KEYS = 30;
const MOST_SHOWN = 2;
const WIDTH = 160;

function fieldsOf(value: unknown): [key: string, value: unknown][] {
  if (!isObject(value) || withoutFail(() => tagOf(value)) !== 'Object') return [];
  return Object.keys(value)
    .slice(0, MOST_KEYS)
    .map((key) => [key, peek(value, key)]);
}

/** The mocks among an object's fields, and among theirs. */
function mocksIn(value: unknown): { path: string[]; calls: unknown[][] }[] {
  return fieldsOf(value)
    .flatMap(([key, part]) => [
      { path: [key], part },
      ...fieldsOf(part).map(([inner, held]) => ({ path: [key, inner], part: held })),
    ])
    .flatMap(({ path, part }) => (isMock(part) ? [{ path, calls: part.mock.calls }] : []));
}

/** A plain object with a method of its own, and with mocks. */
export function isFixture(value: unknown): boolean {
  return (
    isObject(value) &&
    isPlain(value) &&
    fieldsOf(value).some(([, part]) => typeof part === 'function' && !isMock(part)) &&
    mocksIn(value).length > 0
  );
}

/** An instance that has been given mocks, as a service is its repository. */
export function isWiredToMocks(value: unknown): boolean {
  return isObject(value) && !isPlain(value) && mocksIn(value).length > 0;
}

/** The fixture with only those mocks whose last call had an error. Undefined if it has none. */
export function printErrorsHeardBy(fixture: Operand): string | undefined {
  const heard = mocksIn(fixture.value).flatMap(({ path, calls }) => {
    const error = calls.at(-1)?.find((given) => isError(given));
    if (!error) return [];
    const printed = preview(error, WIDTH, { conceal: concealFor(fixture) });
    const mock = `[Mock, ${countOf(calls.length, 'call')}, ${calls.length > 1 ? 'the last ' : ''}with ${printed}]`;
    return [`${path.map(reveal).join(': { ')}: ${mock}${' }'.repeat(path.length - 1)}`];
  });
  return heard.length > 0 ? `{ ${heard.slice(0, MOST_SHOWN).join(', ')}, … }` : undefined;
}
