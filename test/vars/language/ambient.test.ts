import { cases } from '../cases.js';

cases('a.ts', [
  [
    'a global augmentation is for others',
    'export {}; declare global { interface Array<T> { a: 1 } var b: 1; }',
    '',
  ],
  [
    'as is a module augmentation',
    'import "m"; declare module "m" { interface Matchers<R> {} function f(a: 1): 1; }',
    '',
  ],
  [
    'which may use an import',
    'import type { A } from "m"; declare module "n" { interface B extends A {} }',
    '',
  ],
  [
    'an ambient namespace exports all',
    'export declare namespace N { const a: 1; namespace M { const b: 1; } }',
    '',
  ],
  ['an ambient name in a module is local', 'declare const a: 1; export {};', 'a'],
  ['in a script it is global', 'declare const a: 1; declare function f(): 1; interface Window { a: 1 }', ''],
  [
    'an ambient class has no bodies to use its members',
    'export declare class A<T> { private a; private m(b: 1); }',
    '',
  ],
]);

cases('a.d.ts', [
  ['a script declares globals', 'interface A {} declare const b: 1; type C<T> = 1;', ''],
  ['a module exports all', 'export const a: 1; interface B {}', ''],
  ['unless it has an export list', 'interface A {} interface B {} export { A };', 'B'],
  [
    'or an export assignment',
    'declare const a: 1; declare const b: 1; export = a; export as namespace b;',
    'b',
  ],
  ['imports are never exported', 'import { A, B } from "m"; export const a: A;', 'B'],
]);

cases('a.ts', [
  [
    "a script may extend any family of the platform's types",
    'interface Uint8Array {} interface RequestInit {} interface WorkerGlobalScope {} namespace Intl {} interface Own {}',
    'Own',
  ],
]);

cases('a.d.ts', [
  [
    'a body, which tsc lets pass',
    'export function f(a: number) { let b; } export class A { m(c) {} d = 1 }',
    '',
  ],
  ['such a file is still checked', 'import a from "a"; export declare const b: number = 1;', 'a'],
]);
