// The fields that are as expected can be the clue to those that are not, and a plain diff shows them.
import type { Finding } from '../compare/finding.js';
import { type Path, placeOf, type Step } from '../compare/path.js';
import type { Repeat } from '../fold.js';
import type { CauseId } from '../types.js';
import { classNameOf, isAsymmetric, isObject, isPlain, peek } from '../values/kinds.js';
import { MORE } from '../values/placeholders.js';
import { preview } from '../values/preview.js';
import { faceAround } from './context.js';
import { shorten } from './entry.js';
import { type Line, styled } from './lines.js';
import { valueRows } from './value-rows.js';
import type { Values } from './whole-values.js';

/** These say what differs, but not why. Any other cause leaves no need for a clue. */
const UNTELLING = new Set<CauseId>(['type', 'missing-key', 'extra-key']);
const LEAST_FIELDS = 2;
const LONGEST_FIELD = 50;
const LONGEST_ROW = 320;
const SMALL_OBJECT = 76;
/** From this length on, Vitest names only an object's keys. */
const TINY_OBJECT = 40;
/** Further out than this, the fields are no longer near the differences. */
const MOST_LEVELS = 3;

function lastSteps(path: Path): Step[] {
  const steps: Step[] = [];
  for (let step = path; step && steps.length < MOST_LEVELS; step = step.parent) steps.push(step);
  return steps;
}

/** Each finding's step into the innermost small object that holds them all. */
function stepsIntoHolder(findings: readonly Finding[]): Step[] | undefined {
  const paths = findings.map(({ at }) => lastSteps(at));
  for (const { fields } of paths[0] ?? []) {
    const steps = paths.flatMap((path) => path.find((step) => fields && step.fields === fields) ?? []);
    if (steps.length === paths.length) return steps;
  }
  return undefined;
}

function isWorthShowing(value: unknown): boolean {
  if (value === undefined || typeof value === 'function' || isAsymmetric(value)) return false;
  const text = preview(value, 2 * LONGEST_FIELD);
  return text.length <= LONGEST_FIELD && !/…|\[Circular\]/.test(text);
}

function rowsOf(steps: readonly Step[]): Line[] {
  const { fields, parent } = steps[0] as Step;
  if (!fields || faceAround(parent)) return [];
  const others = fields.keys.filter((key) => steps.every(({ expectedKey }) => expectedKey !== key));
  // The expected side holds nothing that the matcher ignores.
  const shown = others
    .map((key) => [key, peek(fields.expected, key)])
    .filter(([, value]) => isWorthShowing(value));
  if (shown.length < Math.max(LEAST_FIELDS, others.length / 2)) return [];
  const text = preview({ ...Object.fromEntries(shown), [MORE]: true }, 2 * LONGEST_ROW);
  if (text.length > LONGEST_ROW) return [];
  const place = shorten(placeOf(parent), 60);
  return valueRows('matching', [styled('dim', text), ...(place ? [styled('dim', ` in ${place}`)] : [])]);
}

/** Side by side, two small objects show that one key stands in the place of another, or that their classes differ. */
function wholeRows(findings: readonly Finding[]): Line[] {
  const objects = findings[0]?.objects as [object, object] | undefined;
  if (!objects || findings.some((finding) => finding.objects !== objects || faceAround(finding.at)))
    return [];
  const isSwap = new Set(findings.map(({ kind }) => kind)).size > 1;
  const [received, expected] = objects.map((object) => preview(object, SMALL_OBJECT));
  const text = `${received}, expected ${expected}`;
  const isTelling = isSwap || classNameOf(objects[0]) !== classNameOf(objects[1]);
  return isTelling && !text.includes('…') ? valueRows('in', [styled('dim', text)]) : [];
}

/** What a small set has kept, where it has only lost members or only gained some. */
function setRows([first, ...others]: readonly Finding[]): Line[] {
  const members = first?.sets?.[0] as unknown[] | undefined;
  if (!members || others.some(({ sets, kind }) => sets !== first?.sets || kind !== first?.kind)) return [];
  const text = preview(new Set(members), SMALL_OBJECT);
  return members.length === 0 || text.includes('…') ? [] : valueRows('in', [styled('dim', text)]);
}

/** Vitest's first line has a tiny object whole, with the keys that a pattern ignores. */
function ignoredRows({ received, expected }: Values, findings: readonly Finding[]): Line[] {
  if (!isObject(received) || !isObject(expected) || !isPlain(received) || !isPlain(expected)) return [];
  if (findings.some(({ kind, beside }) => kind === 'extra' || kind === 'renamed' || beside)) return [];
  const hasIgnored = Object.keys(received).some(
    (key) => !(key in expected) && peek(received, key) !== undefined,
  );
  if (!hasIgnored) return [];
  const text = preview(received, 2 * TINY_OBJECT);
  return text.length < TINY_OBJECT ? valueRows('in', [styled('dim', text)]) : [];
}

/** The other fields of the one small object that all `total` differences are in, or all of it. */
export function matchingRows(repeats: readonly Repeat[], total: number, values: Values | undefined): Line[] {
  const findings = repeats.flatMap(({ samples }) => samples);
  const isUnexplained = repeats.some(({ causes }) => causes[0]?.every(({ id }) => UNTELLING.has(id)));
  if (findings.length !== total || total === 0) return [];
  try {
    const steps = isUnexplained && stepsIntoHolder(findings);
    const choices = [
      setRows(findings),
      isUnexplained ? wholeRows(findings) : [],
      steps ? rowsOf(steps) : [],
      values && isUnexplained ? ignoredRows(values, findings) : [],
    ];
    return choices.find(({ length }) => length > 0) ?? [];
  } catch {
    // A proxy may refuse to be looked at.
    return [];
  }
}
