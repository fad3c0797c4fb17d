// What surrounds a difference, where its path alone would leave the reader searching.
import { type Path, placeOf, type Step } from '../compare/path.js';
import { hasFace } from '../values/faces.js';
import { isObject, peek } from '../values/kinds.js';
import { preview } from '../values/preview.js';
import { concealSecrets } from '../values/secrets.js';
import { type Entry, shorten } from './entry.js';
import { type Line, styled } from './lines.js';
import { labelled, VALUE_COLUMNS, valueRows } from './value-rows.js';

/** How much is shown of an item that is only there as context. */
export const ITEM_COLUMNS = 120;

const IDENTIFYING_KEYS = ['id', '_id', 'uuid', 'sku', 'slug', 'name', 'title'];

/** The nearest element, ref or platform object that the path goes into. */
export function faceAround(path: Path): unknown {
  let step = path;
  while (step && !(step.type === 'hidden' && step.within)) step = step.parent;
  return step?.within;
}

/** The two lists around an item, if they are short and hold only scalars. */
export function scalarListsAround(at: Path): readonly [unknown[], unknown[]] | undefined {
  const lists = at?.holders as readonly [unknown[], unknown[]] | undefined;
  return lists?.some((list) => list.length > 1) && !lists.some((list) => list.some(isObject))
    ? lists
    : undefined;
}

/** Those two lists, if they are narrow enough to take in at a glance. */
export function listsAround(at: Path): string | undefined {
  const text = scalarListsAround(at)
    ?.map((list) => preview(list))
    .join(', expected ');
  return text !== undefined && text.length <= 2 * VALUE_COLUMNS && !text.includes('…') ? text : undefined;
}

/** `[2] `, as wide as the last index of the list. */
export function indexLabel(index: number, length: number): string {
  return `[${index}] `.padStart(`[${length - 1}] `.length);
}

/** The received list with an item to a line, where `listsAround` cannot show it. */
export function wideListRows({ finding: { at } }: Entry, previous: Entry | undefined): Line[] {
  const [list = []] = scalarListsAround(at) ?? [];
  const isShown = at?.holders === previous?.finding.at?.holders || listsAround(at) || faceAround(at);
  if (isShown || at?.type !== 'key' || list.length < 2) return [];
  return labelled(
    'in',
    list.map((item, index) => [styled('dim', indexLabel(index, list.length) + preview(item, ITEM_COLUMNS))]),
  );
}

function labelAround(path: Path): Step | undefined {
  let step = path;
  while (step && !step.alike) step = step.parent;
  return step;
}

/** Says that two objects present themselves alike, before the first difference inside them. */
export function alikeRows({ finding }: Entry, previous: Entry | undefined): Line[] {
  const step = labelAround(finding.at);
  if (!step || step === labelAround(previous?.finding.at)) return [];
  const place = shorten(placeOf(step), 60) || 'The value';
  return [[styled('dim', `${place} has ${step.alike} as expected, but differs in its fields.`)]];
}

/** What the entry before has shown is not shown again. */
export function contextRows({ finding: { at, beside } }: Entry, previous: Entry | undefined): Line[] {
  const before = previous?.finding.at;
  const face = faceAround(at);
  const lists = at?.holders === before?.holders ? undefined : listsAround(at);
  const around = face === undefined ? lists : face === faceAround(before) ? undefined : preview(face, 120);
  const isWide = around === lists && (around?.length ?? 0) > VALUE_COLUMNS;
  const rows = around === undefined ? [] : isWide ? around.split(/(?<=\],) (?=expected \[)/) : [around];
  // Nobody asserted on these fields, and Vitest leaves them out.
  const ignored = beside && preview(beside, 200, { conceal: concealSecrets });
  return [
    ...(ignored ? valueRows('there is', [styled('received', ignored)]) : []),
    ...labelled(
      'in',
      rows.map((row) => [styled('dim', row)]),
    ),
  ];
}

/** `where id is 20`, for a difference inside one of several rows. */
export function rowIdentity(path: Path): string | undefined {
  for (let inner = path; inner?.parent; inner = inner.parent) {
    const { within: row, among = 0 } = inner.parent;
    try {
      if (among >= 2 && isObject(row) && !Array.isArray(row)) return identityOf(row, inner);
    } catch {
      // A proxy may refuse to be looked at.
    }
  }
  return undefined;
}

function identityOf(row: object, inner: Step): string | undefined {
  const key = IDENTIFYING_KEYS.find((name) => {
    const value = peek(row, name);
    return typeof value === 'string' || typeof value === 'number' || hasFace(value);
  });
  return key === undefined || key === inner.key
    ? undefined
    : `where ${key} is ${preview(peek(row, key), 40)}`;
}
