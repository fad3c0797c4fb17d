// The parts that are as expected can be the clue to those that are not, and a plain diff shows them.
// They are read from the expected side, which holds nothing that the matcher ignores.
import { describeType } from '../causes/types.js';
import type { Finding } from '../compare/finding.js';
import { type Fields, placeOf, type Step } from '../compare/path.js';
import { isAsymmetric, isPlain, peek } from '../values/kinds.js';
import { asArguments } from '../values/lists.js';
import { MORE } from '../values/placeholders.js';
import { preview } from '../values/preview.js';
import { faceAround, scalarListsAround } from './context.js';
import { shorten } from './entry.js';
import { type Line, styled } from './lines.js';
import { valueRows } from './value-rows.js';

/** For each object or list on the way to a difference: the keys that lead on, and the next such holder if there is one. */
type Ways = Map<Fields, Map<unknown, Fields | undefined>>;

const LONGEST_ROW = 320;
/** What one part may take, where not all of them fit. */
const LONGEST_PART = 50;
/** Further out than this, the parts are no longer near the differences. */
const MOST_LEVELS = 6;
/** How many items of a list are shown on each side of one that differs. */
const NEIGHBOURS = 2;

/** Notes the way to a finding. Gives its steps into holders that may be shown, innermost first. */
function noteWay({ at, after }: Finding, ways: Ways): Step[] {
  const steps: Step[] = [];
  let inner: Fields | undefined;
  for (let [step, level] = [at, 0]; step && level < MOST_LEVELS; step = step.parent, level++) {
    // Short lists of scalars and values with a face are shown whole already.
    const fields = scalarListsAround(step) || faceAround(step) ? undefined : step.fields;
    if (fields) {
      const keys = ways.get(fields) ?? new Map<unknown, Fields | undefined>();
      // An item that only the received list has stands between two expected ones.
      const key = step === at && after !== undefined ? after + 0.5 : step.expectedKey;
      const isWhollyLeftOut = keys.has(key) && keys.get(key) !== inner;
      keys.set(key, isWhollyLeftOut ? undefined : inner);
      ways.set(fields, keys);
      steps.push(step);
    }
    inner = fields;
  }
  return steps;
}

function isWorthShowing(value: unknown, longest: number): boolean {
  if (value === undefined || typeof value === 'function' || isAsymmetric(value)) return false;
  // A part that leads back to its holder would show the differences too.
  const text = preview(value, 2 * LONGEST_ROW);
  return text.length <= longest && !text.includes('[Circular]');
}

/** A holder without what differs in it, or `MORE` if that leaves nothing. */
function matchingPart(fields: Fields, ways: Ways, longest: number): unknown {
  const onward = ways.get(fields) ?? new Map<unknown, undefined>();
  const isFar = (key: PropertyKey): boolean =>
    !fields.keys && [...onward.keys()].every((index) => Math.abs(Number(index) - Number(key)) > NEIGHBOURS);
  const partAt = (key: PropertyKey): unknown => {
    const inner = onward.get(key);
    if (inner) return matchingPart(inner, ways, longest);
    const value = peek(fields.expected, key);
    return !onward.has(key) && !isFar(key) && isWorthShowing(value, longest) ? value : MORE;
  };
  const own = fields.keys ?? (fields.expected as unknown[]).keys();
  const keys = [...new Set([...own, ...(onward.keys() as Iterable<PropertyKey>)])];
  if (!fields.keys) keys.sort((a, b) => Number(a) - Number(b));
  const parts = keys.map((key) => [key, partAt(key)] as const);
  const shown = parts.filter(([, part]) => part !== MORE);
  if (shown.length === 0) return MORE;
  if (!fields.keys)
    return parts
      .map(([, part]) => part)
      .filter((part, index, all) => part !== MORE || all[index - 1] !== MORE);
  return Object.fromEntries(shown.length === keys.length ? shown : [...shown, [MORE, true]]);
}

function rowsOf({ fields, parent, type }: Step, ways: Ways, longest: number): Line[] | undefined {
  const part = fields && matchingPart(fields, ways, longest);
  const printed = preview(part, 2 * LONGEST_ROW);
  if (part === MORE || printed.length > LONGEST_ROW) return undefined;
  const text = type === 'argument' ? asArguments(printed) : printed;
  const place = shorten(placeOf(parent), 60);
  return valueRows('matching', [styled('dim', text), ...(place ? [styled('dim', ` in ${place}`)] : [])]);
}

/** The expected side does not show that a received object is an instance, which most matchers let pass. */
function classRows(steps: readonly Step[], findings: readonly Finding[]): Line[] {
  const step = steps.find(
    ({ fields, parent }) =>
      fields?.received &&
      !isPlain(fields.received) &&
      isPlain(fields.expected) &&
      findings.every(({ at }) => at !== parent),
  );
  if (!step) return [];
  const place = shorten(placeOf(step.parent), 60) || 'value';
  return [[styled('dim', `The received ${place} is ${describeType(step.fields?.received)}.`)]];
}

/** The rest of the outermost value that holds all the findings and fits a row, or else the short parts of the innermost. */
export function matchingRows(findings: readonly Finding[]): Line[] {
  const ways: Ways = new Map();
  const [first = [], ...others] = findings.map((finding) => noteWay(finding, ways));
  const shared = first.filter(({ fields }) =>
    others.every((steps) => steps.some((step) => step.fields === fields)),
  );
  const trials = [
    ...shared.toReversed().map((step) => [step, Infinity] as const),
    ...shared.map((step) => [step, LONGEST_PART] as const),
  ];
  for (const [step, longest] of trials) {
    const rows = rowsOf(step, ways, longest);
    if (rows) return [...rows, ...classRows(shared, findings)];
  }
  return [];
}
