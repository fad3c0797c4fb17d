import { cases } from '../cases.js';

cases('a.js', [
  ['each form of import', 'import a, { b, c as d } from "m"; import * as e from "m"; import "m";', 'a b d e'],
  [
    'each form of export',
    'const a = 1, b = 2; export { a as z }; export default b; export const { c } = z;',
    '',
  ],
  ['a re-export names no local', 'const a = 1; export { a } from "m"; export * as a2 from "m";', 'a'],
  ['a named default export', 'export default function f() {}', ''],
  ['import attributes name no local', 'const type = 1; import "m" with { type: "json" };', 'type'],
  [
    'CommonJS, with its top-level return',
    'const { a, b } = require("m"); if (z) return; module.exports = { a };',
    'b',
  ],
  ['a script declares globals', 'var a; function f() { var b; }', 'b', { vars: 'local' }],
  ['a module does not', 'var a; export {};', 'a', { vars: 'local' }],
  ['nor does CommonJS', 'var a = require("m");', 'a', { vars: 'local' }],
  ['top-level await', 'const a = await z;', 'a'],
]);

cases('a.cts', [
  ['import = and export =', 'import a = require("a"); import b = require("b"); export = a;', 'b'],
  ['an alias of a namespace', 'import N from "m"; import A = N.A; export import B = M.B;', 'N:dead A'],
  [
    'type-only imports',
    'import type { A, B } from "m"; import { type C } from "m"; export type { A };',
    'B C',
  ],
]);
