import { expect, test } from 'vitest';
import { showlex } from '../../dist/vars.js';

const entriesOf = (source: string, options?) => showlex({ source, filename: 'a.ts' }, options)[0].entries;

test('a listing is plain data that also prints', () => {
  const listings = showlex(
    { source: 'function add(a, b) { return a + b; }', filename: 'a.js' },
    { functions: ['add'] },
  );
  expect(listings[0].entries[2]).toStrictEqual({
    index: 2,
    name: 'a',
    kind: 'parameter',
    line: 1,
    block: 'function:1',
    reads: 1,
    writes: 0,
    captured: false,
    outer: false,
    shadows: false,
    value: '(argument)',
  });
  expect(String(listings)).toMatch(/^add has 4 entries\nNames\n {2}0: this /);
});

test('an outer name shows in every function between it and its use, with the counts of that function', () => {
  const source = 'let n = 0; n++; function outer() { return () => { n = 2; }; }';
  expect(entriesOf(source, { functions: 'outer', nosp: true })).toMatchObject([
    { name: 'n', reads: 0, writes: 1, outer: true, captured: true },
  ]);
  expect(entriesOf(source, { nosp: true })[0]).toMatchObject({
    name: 'n',
    reads: 1,
    writes: 2,
    outer: false,
    captured: true,
  });
});

test('an arrow borrows its specials', () => {
  const source = 'class A extends B { m() { const f = () => super.m(this, arguments); } }';
  const names = entriesOf(source, { functions: 'f' }).map(({ name, outer }) => outer && name);
  expect(names.toSorted()).toEqual(['arguments', 'super', 'this']);
});

test('only what exists at run time is listed', () => {
  const source =
    'import type { A } from "m"; type F = (a: A) => 1; enum E { b } const c = 1; let d: typeof c; class K { #p; }';
  expect(
    entriesOf(source, { nosp: true }).map(({ kind, name, reads }) => `${kind} ${name} ${reads}`),
  ).toEqual(['enum E 0', 'const c 0', 'let d 0', 'class K 0']);
});

test('a function expression holds its own name', () => {
  expect(entriesOf('use(function again() { again(); });', { functions: 'again', nosp: true })).toMatchObject([
    { name: 'again', outer: false, captured: false, reads: 1 },
  ]);
});

test.for([
  ['let a;', 'undefined'],
  ['const a = {\n  b: 1,\n};', '{ b: 1, }'],
  [`const a = "${'😀'.repeat(100)}";`, `"${'😀'.repeat(58)}…`],
  ['const { a = 1 } = z;', '(part of z, or 1)'],
  ['for (const a in z);', '(each key of z)'],
  ['try {} catch (a) {}', '(what was thrown)'],
  ['function a(): 1; function a(b?) {}', 'function a(b?)'],
])('the initial value in %s', ([source, value]) => {
  expect(entriesOf(source, { nosp: true })[0].value).toBe(value);
});

test('an unknown function throws, with the nearest names', () => {
  expect(() => entriesOf('function total() {}', { functions: ['totl'] })).toThrow('Did you mean total?');
});

test.for([
  ['A.size', ['A.size', 'A.size:2']],
  ['size', ['A.size', 'A.size:2']],
  ['A.size:2', ['A.size:2']],
  ['<anonymous>:3', ['<anonymous>:3', '<anonymous>:3:14']],
  ['<anonymous>:3:14', ['<anonymous>:3:14']],
])('namesakes are told apart as in xref: %s', ([wanted, names]) => {
  const source = 'class A { get size() {}\nset size(n) {} }\nuse(() => 1, () => 2);';
  expect(showlex({ source, filename: 'a.ts' }, { functions: wanted }).map(({ name }) => name)).toEqual(names);
});

test.for([
  ["let [i, j, k] = [1, 'foo'];", ['1', "'foo'", 'undefined']],
  ['let [a = 1, b = 2, c = 3, d = 4] = [0, z, , undefined];', ['0', '(z, or 2)', '3', '4']],
  ['let [a, ...b] = [1, 2, ...z];', ['1', '[2, ...z]']],
  ['let [a, b] = [...z, 1];', ['(part of [...z, 1])', '(part of [...z, 1])']],
  [
    'let { a, b: [c], d: { e }, f } = { a: 1, a: 2, b: [3], d: z } as T;',
    ['2', '3', '(part of z)', 'undefined'],
  ],
  ['let { a, b } = { a: 1, ...z, b: 2 };', ['(part of { a: 1, ...z, b: 2 })', '2']],
  ['let { a, valueOf } = { get a() {} };', ['(part of { get a() {} })', '(part of { get a() {} })']],
  ['let [{ a } = { a: 1 }, { b } = { b: 2 }] = [, z];', ['1', '(part of [, z])']],
])('each name gets its own part of %s', ([source, values]) => {
  expect(entriesOf(source, { nosp: true }).map(({ value }) => value)).toEqual(values);
});

test.for([
  ['A', ['A']],
  ['<anonymous>:2', ['A']],
  ['Inner', ['B']],
  ['a.x', ['a.y']],
  ['<anonymous>:5', ['<anonymous>:5']],
])('a wrapped or twice assigned function answers to %s', ([wanted, names]) => {
  const source =
    'const A = memo(\n() => 1);\nconst B = memo(function Inner() {});\na.x = a.y = function () {};\nconst f = () => use(() => 1);';
  expect(showlex({ source, filename: 'a.ts' }, { functions: wanted }).map(({ name }) => name)).toEqual(names);
});
