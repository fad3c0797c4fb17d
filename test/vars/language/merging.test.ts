import { cases } from '../cases.js';

cases('a.ts', [
  ['interfaces merge', 'interface A { a: 1 } interface A { b: 1 }', 'A'],
  ['and share type parameters', 'export interface A<T> { a: T } export interface A<T> { b: 1 }', ''],
  ['a class merges with an interface', 'interface A { a: 1 } class A {} use(A);', ''],
  [
    'a function merges with a namespace',
    'function f() {} namespace f { export type T = 1; } export let x: f.T;',
    '',
  ],
  ['a namespace has locals', 'export namespace N { const a = 1; export const b = 2; }', 'a'],
  [
    'its blocks see each other',
    'const a = 1; export namespace N { export const a = 2; } export namespace N { use(a); }',
    'a',
  ],
  [
    'but only what they export',
    'const a = 1; export namespace N { const a = 2; } export namespace N { use(a); }',
    'a',
  ],
  ['a dotted namespace is judged by its first name', 'namespace A.B.C { export const a = 1; }', 'A'],
  [
    'a namespace of types hides no value',
    'const N = 1; export namespace M { export namespace N { export type T = 1; } use(N); }',
    '',
  ],
]);

cases('a.ts', [
  [
    'a namespace of namespaces of types hides no value',
    'import { X } from "m"; export namespace N { namespace X { export namespace Y { export type T = 1; } } export const v: X.Y.T = X; }',
    '',
  ],
]);

cases('a.ts', [
  ['a namespace that hands itself on', 'namespace A { export const a = 1; register(A); } export {};', ''],
]);
