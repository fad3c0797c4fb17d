// The rows after the differences, for what Vitest's own output shows around them.
import { formatCount } from '../../text/count.js';
import type { Finding } from '../compare/finding.js';
import { type Path, placeOf } from '../compare/path.js';
import type { Repeat } from '../fold.js';
import type { CauseId } from '../types.js';
import { classNameOf, isObject, isPlain, peek } from '../values/kinds.js';
import { read } from '../values/placeholders.js';
import { preview } from '../values/preview.js';
import { concealInMessages, concealSecrets } from '../values/secrets.js';
import { faceAround } from './context.js';
import { shorten } from './entry.js';
import { type Line, styled } from './lines.js';
import { matchingRows } from './matching-parts.js';
import { VALUE_COLUMNS, valueRows } from './value-rows.js';
import type { Values } from './whole-values.js';

/** These say what differs, but not why. */
const UNTELLING = new Set<CauseId>(['type', 'missing-key', 'extra-key']);
const SMALL_OBJECT = 76;
const TINY_OBJECT = 40;
const COMPLAINTS = ['error', 'errors', 'issues', 'reason'];
const LONGEST_COMPLAINT = 200;
const LONGEST_SEARCHED = 300;

/** Side by side, two small objects show that one key stands in the place of another, that one is empty, or that their classes differ. */
function wholeRows(findings: readonly Finding[]): Line[] | undefined {
  const objects = findings[0]?.objects as [object, object] | undefined;
  if (!objects || findings.some((finding) => finding.objects !== objects || faceAround(finding.at)))
    return undefined;
  const isSwap = new Set(findings.map(({ kind }) => kind)).size > 1;
  const [received, expected] = objects.map((object) => preview(object, SMALL_OBJECT));
  const text = `${received}, expected ${expected}`;
  if (received === '{}' && text.includes('…')) return valueRows('in', [styled('dim', received)]);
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

/** A tiny object whole, with the keys that a pattern ignores, as Vitest has it in its first line. */
function ignoredRows({ received, expected }: Values, findings: readonly Finding[]): Line[] | undefined {
  if (!isObject(received) || !isObject(expected) || !isPlain(received) || !isPlain(expected))
    return undefined;
  if (findings.some(({ kind, beside }) => kind === 'extra' || kind === 'renamed' || beside)) return undefined;
  const hasIgnored = Object.keys(received).some(
    (key) => !(key in expected) && peek(received, key) !== undefined,
  );
  const text = preview(received, 2 * TINY_OBJECT);
  return hasIgnored && text.length < TINY_OBJECT ? valueRows('in', [styled('dim', text)]) : undefined;
}

/** A received object or list that fits a row is easier to read whole than as its matching parts. */
function receivedRows({ received }: Values, findings: readonly Finding[]): Line[] | undefined {
  if (!isObject(received) || !(Array.isArray(received) || isPlain(received))) return undefined;
  const isReachedByKeys = (at: Path): boolean => !at || (at.type === 'key' && isReachedByKeys(at.parent));
  const text = preview(received, VALUE_COLUMNS);
  const isPlainToSee =
    text.length <= VALUE_COLUMNS && !text.includes('…') && findings.every(({ at }) => isReachedByKeys(at));
  return isPlainToSee ? valueRows('in', [styled('dim', text)]) : undefined;
}

/** Of what a pattern ignores, only a field such as `error` is likely to say why the rest differs. */
function complaintRows(findings: readonly Finding[]): Line[] {
  const { received, keys } = findings[0]?.at?.fields ?? {};
  if (!received || findings.some(({ kind, beside }) => beside || kind === 'extra' || kind === 'renamed'))
    return [];
  const complaints = COMPLAINTS.filter((key) => !keys?.includes(key))
    .map((key) => [key, read(received, key)] as const)
    .filter(([, held]) => held && typeof held !== 'function' && !(Array.isArray(held) && held.length === 0));
  const text = preview(Object.fromEntries(complaints), LONGEST_COMPLAINT, { conceal: concealInMessages });
  return complaints.length > 0 ? valueRows('there is', [styled('received', text)]) : [];
}

/** Under `arrayContaining`, the item that differs is only the nearest, and any other may be the one that was meant. */
function searchedRows([first]: readonly Finding[]): Line[] {
  let step = first?.at;
  while (step && !step.searched) step = step.parent;
  const items = step?.searched ?? [];
  if (items.length < 2) return [];
  const closest = `${shorten(placeOf(step), 60)} is the closest of ${formatCount(items.length)} items.`;
  const text = preview(items, LONGEST_SEARCHED, { conceal: concealSecrets });
  return [[styled('dim', closest)], ...valueRows('in', [styled('dim', text)])];
}

/** The two values, and whether the matcher has left some part of them out of account. */
interface Compared {
  values: Values | undefined;
  isPartial: boolean;
}

/** Empty unless all `total` differences are at hand, since only then is the rest known to match. */
export function asideRows(
  repeats: readonly Repeat[],
  total: number,
  { values, isPartial }: Compared,
): Line[] {
  const findings = repeats.flatMap(({ samples }) => samples);
  const isUnexplained = repeats.some(({ causes }) => causes[0]?.every(({ id }) => UNTELLING.has(id)));
  if (findings.length !== total || total === 0) return [];
  try {
    const searched = searchedRows(findings);
    if (searched.length > 0) return searched;
    const rows =
      setRows(findings) ??
      (isUnexplained ? (wholeRows(findings) ?? (values && ignoredRows(values, findings))) : undefined);
    if (rows) return rows;
    const matching = matchingRows(findings);
    if (isPartial) return [...matching, ...complaintRows(findings)];
    return (matching.length > 0 && values && receivedRows(values, findings)) || matching;
  } catch {
    // A proxy may refuse to be looked at.
    return [];
  }
}
