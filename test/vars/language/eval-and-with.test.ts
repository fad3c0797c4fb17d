import { cases } from '../cases.js';

cases('a.js', [
  ['eval sees outwards', 'var a; function f(b) { var c; eval(z); }', ''],
  ['but not into other scopes', 'eval(z); function f(b) { var c; } { let d; }', 'b c d'],
  ['nor past a shadow', 'use(function () { var a; use(function () { var a; eval(z); }); });', 'a'],
  [
    'an indirect eval sees no locals',
    'use(function () { var a; (0, eval)(z); eval?.(z); z.eval(z); });',
    'a',
  ],
  ['nor does a local function of that name', 'use(function (eval) { var a; eval(z); });', 'a'],
  ['eval sees private names', 'export class A { #a; m() { eval(z); } }', ''],
  ['with exempts what it sees', 'use(function () { var a; with (z) {} }, function () { var b; });', 'b'],
]);

cases('a.ts', [['eval sees no types', 'type T = 1; const a = 1; eval(z);', 'T']]);
