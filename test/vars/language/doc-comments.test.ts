import { cases } from '../cases.js';

const imports = 'import { A, B } from "m";';

cases('a.ts', [
  ['a nested type', `${imports} /** @type {Map<string, { key: A[] }>} */ export let x;`, 'B'],
  [
    'keys, members and strings are not types',
    `${imports} /** @returns {{ A: z.B, c: 'A' }} */ export let x;`,
    'A B',
  ],
  ['a type over several lines', `${imports} /**\n * @typedef {{\n *  a: A,\n * }} T\n */`, 'B'],
  ['a rest type and typeof', `${imports} /** @param {...A} a @this {typeof B} */ export let x;`, ''],
  ['a conditional type', `${imports} /** @type {X extends Y ? A: B} */ export let x;`, ''],
  ['a cast', `${imports} use(/** @type {A} */ (z));`, 'B'],
  ['links to members', `${imports} /** {@link A.b B} @see {@linkcode B#c} */ export let x;`, ''],
  ['tags without braces', `${imports} /** @extends A\n @see B */ export let x;`, ''],
  [
    'a URL is no name',
    'import https from "https"; /** {@link https://example.com} */ export let x;',
    'https',
  ],
  [
    'prose and examples are not uses',
    `${imports} /** A is nice. @example use({ B }) */ export let x;`,
    'A B',
  ],
  ['nor are plain comments', `${imports} /* @type {A} */ // {@link B}`, 'A B'],
  [
    'a template parameter hides an import',
    `${imports} /** @template A\n @param {A} a */ export let x;`,
    'A B',
  ],
  [
    'a comment goes with its dead function',
    `${imports}\n/** @returns {A} {@link f} */\nfunction f() {}`,
    'A:dead B f',
  ],
  ['a typedef does not', `${imports}\n/** @typedef {A} T */\nfunction f() {}`, 'B f'],
  ['a link to a private member', 'export class C { #a; /** {@link #a} */ m() {} }', ''],
  [
    'links to members marked private',
    'export class C { private a; private b; private c; /** {@link a} */ m() {} } /** {@link C.b} */',
    'c',
  ],
]);

cases('a.js', [
  ['a type after the name', `${imports} /** @param a {A} B */ export let x;`, 'B'],
  ['a type without braces', `${imports} /** @type z.Y | A[] B is prose */ export let x;`, 'B'],
  ['its type arguments', `${imports} /** @extends Z<() => Y, A> B */ export let x;`, 'B'],
  ["a template parameter's default", `${imports} /** @template [T=A] B */ export let x;`, 'B'],
  [
    'a true branch of several parts',
    `${imports} /** @type {X extends Y ? typeof A | B: Z} */ export let x;`,
    '',
  ],
  ['inheritdoc in lower case', `${imports} /** {@inheritdoc A} */ export let x;`, 'B'],
]);

cases('a.js', [
  [
    '@import in its forms',
    '/**\n * @import A, { B as C } from "a"\n * @import * as D from "d"\n * @import {\n *   E,\n *   F } from "e"\n */\n/** @type {C | D.X | F} */\nexport let x;',
    'A E',
  ],
  ['@import of a style sheet', '/** @import url("a.css") */ export {};', ''],
  [
    'a name beyond ASCII',
    '/** @import { Größe, Maß } from "a" */\n/** @type {Größe} */\nexport let x;',
    'Maß',
  ],
]);

cases('a.ts', [['TypeScript reads no @import', '/** @import { A } from "a" */ export {};', '']]);
