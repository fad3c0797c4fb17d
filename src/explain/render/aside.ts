// The rows after the differences, for what Vitest's own output shows around them.
import type { Finding } from '../compare/finding.js';
import type { Repeat } from '../fold.js';
import type { CauseId } from '../types.js';
import { classNameOf, isObject, isPlain, peek } from '../values/kinds.js';
import { preview } from '../values/preview.js';
import { faceAround } from './context.js';
import { type Line, styled } from './lines.js';
import { matchingRows } from './matching-parts.js';
import { valueRows } from './value-rows.js';
import type { Values } from './whole-values.js';

/** These say what differs, but not why. */
const UNTELLING = new Set<CauseId>(['type', 'missing-key', 'extra-key']);
const SMALL_OBJECT = 76;
const TINY_OBJECT = 40;

/** Vitest's first line has such a value whole. */
function isTiny(value: unknown): boolean {
  return preview(value, 2 * TINY_OBJECT).length < TINY_OBJECT;
}

/** Side by side, two small objects show that one key stands in the place of another, that one is empty, or that their classes differ. */
function wholeRows(findings: readonly Finding[]): Line[] | undefined {
  const objects = findings[0]?.objects as [object, object] | undefined;
  if (!objects || findings.some((finding) => finding.objects !== objects || faceAround(finding.at)))
    return undefined;
  const isSwap = new Set(findings.map(({ kind }) => kind)).size > 1;
  const [received, expected] = objects.map((object) => preview(object, SMALL_OBJECT));
  const text = `${received}, expected ${expected}`;
  const isTelling = isSwap || received === '{}' || classNameOf(objects[0]) !== classNameOf(objects[1]);
  return isTelling && !text.includes('…') ? valueRows('in', [styled('dim', text)]) : undefined;
}

/** What a small set has kept, where it has only lost members or only gained some. */
function setRows([first, ...others]: readonly Finding[]): Line[] | undefined {
  const members = first?.sets?.[0] as unknown[] | undefined;
  if (!members || others.some(({ sets, kind }) => sets !== first?.sets || kind !== first?.kind))
    return undefined;
  const text = preview(new Set(members), SMALL_OBJECT);
  return members.length === 0 || text.includes('…') ? undefined : valueRows('in', [styled('dim', text)]);
}

/** A tiny object whole, with the keys that a pattern ignores. */
function ignoredRows({ received, expected }: Values, findings: readonly Finding[]): Line[] | undefined {
  if (!isObject(received) || !isObject(expected) || !isPlain(received) || !isPlain(expected))
    return undefined;
  if (findings.some(({ kind, beside }) => kind === 'extra' || kind === 'renamed' || beside)) return undefined;
  const hasIgnored = Object.keys(received).some(
    (key) => !(key in expected) && peek(received, key) !== undefined,
  );
  return hasIgnored && isTiny(received) ? valueRows('in', [styled('dim', preview(received))]) : undefined;
}

/** Empty unless all `total` differences are at hand, since only then is the rest known to match. */
export function asideRows(repeats: readonly Repeat[], total: number, values: Values | undefined): Line[] {
  const findings = repeats.flatMap(({ samples }) => samples);
  const isUnexplained = repeats.some(({ causes }) => causes[0]?.every(({ id }) => UNTELLING.has(id)));
  if (findings.length !== total || total === 0) return [];
  try {
    const rows =
      setRows(findings) ??
      (isUnexplained ? (wholeRows(findings) ?? (values && ignoredRows(values, findings))) : undefined);
    return rows ?? matchingRows(findings);
  } catch {
    // A proxy may refuse to be looked at.
    return [];
  }
}
