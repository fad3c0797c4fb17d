import fc from 'fast-check';
import { expect } from 'vitest';

class Point {}
class Label {}
const SYMBOL = Symbol.for('key');
const FUNCTIONS = [() => 1, () => 1];

// Small alphabets, so that two values often agree in part. The texts are ones that print alike if printed carelessly.
const key = fc.constantFrom('a', 'b', 'c', 'id', 'ID', 'two words');
const text = fc.constantFrom(
  '',
  'a',
  'A',
  'a ',
  'a\u00a0',
  '1',
  'é',
  'e\u0301',
  'x\ny',
  'x\r\ny',
  '\\n',
  '\n',
  '\u200b',
  `${'z'.repeat(300)}1`,
  `${'z'.repeat(300)}2`,
);
const scalar = fc.oneof(
  text,
  fc.constantFrom(0, -0, 1, 2, 0.3, 0.1 + 0.2, Number.NaN, 1n, true, false, null, undefined, ...FUNCTIONS),
);

/** A recipe for a value. Building it twice gives two equal values that share nothing. */
const { recipe } = fc.letrec((tie) => ({
  recipe: fc.oneof(
    { maxDepth: 3 },
    fc.record({ type: fc.constant('scalar'), value: scalar }),
    fc.record({ type: fc.constantFrom('date', 'regexp', 'bytes', 'buffer', 'url', 'any'), value: fc.nat(2) }),
    {
      weight: 3,
      arbitrary: fc.record({
        type: fc.constantFrom('array', 'array', 'array', 'sparse', 'set', 'arrayContaining'),
        parts: fc.array(fc.tuple(key, tie('recipe')), { maxLength: 5 }),
      }),
    },
    {
      weight: 3,
      arbitrary: fc.record({
        type: fc.constantFrom(
          'object',
          'object',
          'object',
          'point',
          'label',
          'bare',
          'symbol',
          'map',
          'error',
          'objectContaining',
        ),
        parts: fc.array(fc.tuple(key, tie('recipe')), { maxLength: 4 }),
      }),
    },
  ),
}));

function build({ type, value, parts = [] }, matchers: boolean) {
  // Vitest asks only for the members of one set in the other, so what a matcher in a set accepts is a matter of chance.
  const entries = parts.map(([name, part]) => [name, build(part, matchers && type !== 'set')]);
  const items = entries.map(([, item]) => item);
  const fields = Object.fromEntries(entries);
  return {
    scalar: () => value,
    date: () => new Date(value * 3_600_000),
    regexp: () => [/a/, /a/g, /b/][value],
    bytes: () => Uint8Array.of(1, value),
    buffer: () => Uint8Array.of(1, value).buffer,
    url: () => new URL(`https://example.com/${value}`),
    any: () =>
      matchers ? [expect.any(Number), expect.anything(), expect.stringContaining('a')][value] : value,
    array: () => items,
    sparse: () => (Reflect.deleteProperty(items, 0), items),
    set: () => new Set(items),
    arrayContaining: () => (matchers ? expect.arrayContaining(items.slice(1)) : items),
    object: () => fields,
    point: () => Object.assign(new Point(), fields),
    label: () => Object.assign(new Label(), fields),
    bare: () => Object.assign(Object.create(null), fields),
    symbol: () => ({ ...fields, [SYMBOL]: items[0] ?? 0 }),
    map: () => new Map(entries),
    error: () =>
      Object.assign(
        new Error(String(entries[0]?.[0]), { cause: items[0] }),
        Object.fromEntries(entries.slice(1)),
      ),
    objectContaining: () =>
      matchers ? expect.objectContaining(Object.fromEntries(entries.slice(1))) : fields,
  }[type]();
}

/** Changes one place of a recipe, which `route` leads to. */
function edit(node, { route: [turn, ...route], action, other }) {
  const { parts } = node;
  if (!parts || turn === undefined) return other;
  const index = turn % (parts.length || 1);
  if (route.length > 0 && parts.length > 0) {
    return {
      ...node,
      parts: parts.with(index, [parts[index][0], edit(parts[index][1], { route, action, other })]),
    };
  }
  if (action === 'retype') return { ...node, type: other.parts ? other.type : node.type };
  const edited = {
    insert: () => parts.toSpliced(index, 0, ['c', other]),
    replace: () => parts.toSpliced(index, 1, [parts[index]?.[0] ?? 'a', other]),
    remove: () => parts.toSpliced(index, 1),
    reverse: () => parts.toReversed(),
    rotate: () => [...parts.slice(1), ...parts.slice(0, 1)],
  }[action]();
  return { ...node, parts: edited };
}

const edits = fc.array(
  fc.record({
    route: fc.array(fc.nat(4), { minLength: 1, maxLength: 3 }),
    action: fc.constantFrom('insert', 'replace', 'remove', 'reverse', 'rotate', 'retype'),
    other: recipe,
  }),
  { maxLength: 3 },
);

/** Makers of a received and an expected value that are equal, or a few edits apart. */
export const valuePairs = ({ matchers }: { matchers: boolean }) =>
  fc.tuple(recipe, edits).map(([original, changes]) => ({
    received: () => build(changes.reduce(edit, original), false),
    expected: () => build(original, matchers),
    [fc.toStringMethod]: () => fc.stringify([changes.reduce(edit, original), original]),
  }));
