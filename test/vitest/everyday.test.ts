import { beforeAll, describe, expect, test } from 'vitest';
import * as matchers from '../../fixtures/everyday/matchers.mjs';
import * as snapshots from '../../fixtures/everyday/snapshots.mjs';
import { expectRow, goldenOf, messageOf, runRows, testFileOf } from '../support/everyday.js';
import { createProject, fixture } from '../support/project.js';
import { runWith } from '../support/results.js';

const recordOf = ({ errors: [error] }) => error.explanation ?? error.diffOptions?.explanation;

const runs = {};

describe.for([
  { kind: 'matchers', rows: matchers.default, options: matchers },
  { kind: 'snapshots', rows: snapshots.default, options: snapshots },
])('failures of $kind', ({ kind, rows, options }) => {
  let results;
  beforeAll(async () => {
    results = runs[kind] = await runRows(rows, { plugin: {} }, options);
  });

  test.for(rows)('$name', (row) => expectRow(row, results[row.name]));

  test('each has a symptom to be grouped by, or keeps its own message', () => {
    for (const { name } of rows) {
      const record = recordOf(results[name]);
      if (record && record.ownMessage === undefined) expect(record.symptoms, name).not.toEqual([]);
    }
  });

  test('print the golden output', () =>
    expect(goldenOf(rows, results)).toMatchFileSnapshot(fixture(`golden/everyday/${kind}.txt`)));
});

test('two snapshots share an edit only if they changed alike', () => {
  const editOf = (name) => {
    const [{ edit, editHash = '' }] = recordOf(runs.snapshots[name]).symptoms;
    return edit && edit + editHash;
  };
  const alike = ['one edit on many lines', 'the same edit in another snapshot'];
  expect(alike.map(editOf)).toEqual(Array(2).fill('has "viewer" where "reader" is expected'));
  expect(new Set(snapshots.default.map(({ name }) => editOf(name))).size).toBe(snapshots.default.length - 1);
});

test('editors get both texts whole', () => {
  const [{ actual, expected, diff }] = runs.snapshots['everything has changed'].errors;
  expect([actual.split('\n').length, expected.split('\n').length, diff]).toEqual([3000, 202, undefined]);
  expect(runs.snapshots['a scalar'].errors[0]).toMatchObject({ actual: '1', expected: '2' });
});

test('with only the setup file, all but the names is there', async () => {
  const names = ['a promise that resolves', 'a read by index', 'a custom message stays', 'a large bound'];
  const { results } = await runWith(
    createProject({
      'a.test.ts': testFileOf([
        ...matchers.default.filter(({ name }) => names.includes(name)),
        ...snapshots.default.filter(({ name }) => name === 'a new key'),
        { name: 'none stored', code: 'expect([7]).toMatchSnapshot();', says: [] },
      ]),
    }),
    { setupFiles: ['vitest-explain/setup'] },
    [],
    { CI: '1' },
  );
  expect(Object.values(results).map((result) => messageOf(result).split('\n').filter(Boolean).slice(0, 2)))
    .toMatchInlineSnapshot(`
    [
      [
        "rejects: the promise resolved to { "id": 7, "name": "Ada", "roles": ["reader", "editor"] }, expected it to be rejected",
      ],
      [
        "toBeGreaterThanOrEqual: the value is 1700000000123, expected at least 1700000000125 (2 below)",
      ],
      [
        "after the refund: assert.deepStrictEqual: .a is 1, expected 2",
      ],
      [
        "Cannot read properties of undefined (reading '0')",
        "  page.rows is undefined.",
      ],
      [
        "Snapshot \`a new key 1\` mismatched: .b is not in the snapshot",
        "  - snapshot  + received",
      ],
      [
        "Snapshot \`none stored 1\` mismatched: none is stored, and this run writes none. Run Vitest with -u to store it",
        "  1 | [",
      ],
    ]
  `);
});

test('a write to undefined is named in JavaScript, where the position is that of the operator', async () => {
  const rows = [{ name: 'a write', code: 'const users = {}; users.first.blocked = true;', says: [] }];
  const { results } = await runWith(createProject({ 'a.test.js': testFileOf(rows) }), { plugin: {} });
  expect(results['a write'].errors[0].message).toMatch(/\n {2}users\.first is undefined\.$/);
});

test("the test's variable is not shown under an error about another of that name", async () => {
  const project = createProject({
    'slug.js': 'const trim = (input) => input.trim();\nexport const slug = (text) => trim([text]);',
    'a.test.js': testFileOf(
      [
        { name: 'alike', code: "const input = ' a '; expect(slug(input)).toBe('a');", says: [] },
        { name: 'other', code: "const title = ' a '; expect(slug(title)).toBe('a');", says: [] },
      ],
      "import { slug } from './slug.js';",
    ),
  });
  const { results } = await runWith(project, { plugin: {} });
  expect(results.alike.errors[0].message).toBe('input.trim is not a function');
  expect(results.other.errors[0].message).toContain('title = " a "');
});
