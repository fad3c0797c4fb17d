import { cases } from '../cases.js';

cases('a.ts', [
  ['a type does not use a value of its name', 'const A = 1; type A = 1; export let x: A;', 'A'],
  ['an inner value hides no type', 'type A = 1; export function f() { const A = 1; return z as A; }', 'A'],
  ['an inner type hides no value', 'const A = 1; export function f<A>() { return A; }', 'A'],
  ['an export takes both', 'const A = 1; type A = 1; export { A };', ''],
  ['typeof uses a value', 'const a = { b: 1 }; export type T = typeof a.b;', ''],
  ['a computed key in a type uses a value', 'const k = Symbol(); export interface I { [k]: 1 }', ''],
  ['a predicate uses its parameter', 'export function is(a: unknown): a is 1 { return true; }', ''],
  [
    'casts use types',
    'type A = 1; type B = 1; type C = 1; type D = 1; use(z as A, <B>z, z satisfies C, z<D>);',
    '',
  ],
  [
    'heritage uses types',
    'import { A, N } from "m"; export class C implements A {} export interface I extends N.B {}',
    '',
  ],
  ['type parameters are checked', 'export function f<T, U extends T>() {} export type A<V> = 1;', 'U V'],
  ['infer is checked', 'export type A<T> = T extends [infer U, infer V] ? U : 1;', 'V'],
  [
    'infer does not reach the false branch',
    'type U = 1; export type A<T> = T extends [infer U] ? 1 : U;',
    'U',
  ],
  ['nor its own extends clause', 'export type A<T, U> = T extends [infer U, U] ? U : 1;', ''],
  ['the key of a mapped type is required', 'export type A = { [K in "a"]: 1 };', ''],
  [
    'labels and members name no variable',
    'const a = 1; export type T = [a: 1] | { a: 1; [a: string]: 1 } | import("m").a;',
    'a',
  ],
  [
    'signatures have no unused parameters',
    'export type F = { (a: 1): 1; new (b: 1): 1; m(c: 1): (d: 1) => 1 };',
    '',
  ],
  [
    'nor have overloads',
    'export function f(a: 1): 1; export function f(a: 2): 1; export function f() {}',
    '',
  ],
  ['nor abstract methods', 'export abstract class A { abstract m(a: 1): 1; }', ''],
  ['an overloaded function is reported once', 'function f(): 1; function f() {}', 'f'],
  ['this is no parameter', 'type T = 1; export function f(this: T) {}', ''],
  ['enum members are not reported', 'enum E { a, b } use(E.a); enum F { c }', 'F'],
  ['but hide outer names', 'const a = 1; export enum E { a, b = a } export enum E { c = a }', 'a'],
]);
