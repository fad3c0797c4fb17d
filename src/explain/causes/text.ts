import type { Cause } from '../types.js';
import { commonPrefixLength } from '../values/common-ends.js';
import {
  type Blemish,
  BLEMISHES,
  CASE,
  CHARACTER_BLEMISHES,
  LINE_ENDINGS,
  lineEndingsOf,
  LOOK_ALIKES,
} from './blemishes.js';
import { characterAt } from './characters.js';
import { encodingCause, partCause } from './edits.js';
import { mojibakeCause } from './mojibake.js';
import { queryCause } from './query.js';

const SPECIAL_CHARACTER = /[^ -~]/;
const PLAIN_BLEMISHES = BLEMISHES.filter((blemish) => !blemish.needsSpecialCharacter);

const ONLY_CASE: Cause = {
  id: 'case',
  summary: 'differs only in letter case',
  message: 'They differ only in letter case.',
};

/** Every cause that holds for two different texts. */
export function textCauses(received: string, expected: string): Cause[] {
  const whole = readAlikeCauses(received, expected);
  if (whole.length > 0) return whole;
  const edit =
    encodingCause(received, expected) ?? queryCause(received, expected) ?? partCause(received, expected);
  return edit ? [edit] : partialCauses(received, expected);
}

/** The causes that together account for all of the difference, or none. */
export function readAlikeCauses(received: string, expected: string): Cause[] {
  if (plainlyDiffer(received, expected)) return [];
  const special = SPECIAL_CHARACTER.test(received) || SPECIAL_CHARACTER.test(expected);
  const misread = special ? mojibakeCause(received, expected) : undefined;
  if (misread) return [misread];
  // The capitals of ß are SS, though ß and ss are two spellings.
  if (special && (received === expected.toUpperCase() || expected === received.toUpperCase()))
    return [ONLY_CASE];

  const candidates = special ? BLEMISHES : PLAIN_BLEMISHES;
  // Look-alike capitals are not the capitals of look-alike small letters, so case is also tried without them.
  let needed =
    removalsToAgree(received, expected, candidates) ??
    (special
      ? removalsToAgree(
          received,
          expected,
          candidates.filter((blemish) => blemish !== LOOK_ALIKES),
        )
      : undefined);
  if (!needed) return [];
  // A character that both texts have is not to blame for the whitespace beside it.
  const shared = needed.filter(
    ({ family }) => family && String(received.match(family)) === String(expected.match(family)),
  );
  if (shared.length > 0) {
    const others = candidates.filter((blemish) => !shared.includes(blemish));
    needed = removalsToAgree(received, expected, others) ?? needed;
  }
  for (const blemish of needed.toReversed()) {
    if (needed.length === 1) break;
    const without: Blemish[] = needed.filter((other) => other !== blemish);
    if (removalsToAgree(received, expected, without)) needed = without;
  }
  if (needed.length === 1 && needed[0] === CASE) return [ONLY_CASE];
  return needed.flatMap((blemish) => blemish.describe(received, expected) ?? []);
}

/** Two different ASCII letters or digits at the first difference: no removal can mend that. Most pairs end here. */
function plainlyDiffer(received: string, expected: string): boolean {
  const index = commonPrefixLength(received, expected);
  const pair = (received.charAt(index) + expected.charAt(index)).toLowerCase();
  return (
    /^[a-z\d]{2}$/.test(pair) &&
    pair[0] !== pair[1] &&
    !received.includes('\u001b') &&
    !received.includes('\u009b')
  );
}

/** The removals that changed a text before the two agreed. Undefined if they never do. */
function removalsToAgree(
  received: string,
  expected: string,
  blemishes: readonly Blemish[],
): Blemish[] | undefined {
  const used: Blemish[] = [];
  let [got, wanted] = [received, expected];
  for (const blemish of blemishes) {
    const [nextGot, nextWanted] = [blemish.remove(got), blemish.remove(wanted)];
    if (nextGot !== got || nextWanted !== wanted) used.push(blemish);
    [got, wanted] = [nextGot, nextWanted];
    if (got === wanted) return used;
  }
  return undefined;
}

/** What is hard to see and certainly there, in texts that also differ in other ways. */
function partialCauses(received: string, expected: string): Cause[] {
  const found: Blemish[] = [];
  if (received.includes('\r') || expected.includes('\r')) {
    const [got, wanted] = [lineEndingsOf(received), lineEndingsOf(expected)];
    if (got && wanted && got !== wanted) found.push(LINE_ENDINGS);
  }
  const index = commonPrefixLength(received, expected);
  const [got, wanted] = [characterAt(received, index), characterAt(expected, index)];
  if (SPECIAL_CHARACTER.test(got + wanted)) {
    found.push(...CHARACTER_BLEMISHES.filter(({ remove }) => remove(got + wanted) !== got + wanted));
    if (LOOK_ALIKES.remove(got) === LOOK_ALIKES.remove(wanted)) found.push(LOOK_ALIKES);
  }
  return found.flatMap((blemish) => {
    const cause = blemish.describe(received, expected);
    if (!cause) return [];
    return {
      id: cause.id,
      summary: `${cause.summary}, among other differences`,
      message: `${cause.message} That is not the only difference.`,
    };
  });
}
