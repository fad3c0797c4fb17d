import { cases } from '../cases.js';

cases('a.js', [
  [
    'fields, methods and accessors',
    'export class A { #a; static #b; #m() {} get #g() {} set #g(v) {} }',
    '#a #b #m #g',
  ],
  [
    'a field that is only written',
    'export class A { #a; #b; m() { this.#a = this.#a + 1; this.#b++; } }',
    '#a:unread #b:unread',
  ],
  ['a brand check reads', 'export class A { #a; static is(o) { return #a in o; } }', ''],
  ['another instance counts', 'export class A { #a; eq(o) { return o?.#a; } }', ''],
  ['writing to a setter runs it', 'export class A { set #a(v) {} m() { this.#a = 1; } }', ''],
  [
    'an inner class hides the name',
    'export class A { #a; m() { return class { #a; n() { return this.#a; } }; } }',
    '#a',
  ],
  ['a method that only calls itself', 'export class A { #m() { this.#m(); } }', '#m'],
  [
    'what a dead method uses',
    'import { f } from "m"; export class A { #a; #m() { f(this.#a); } }',
    'f:dead #a:dead #m',
  ],
  ['the members of a dead class are judged within it', 'class A { #a; m() { return this.#a; } }', 'A'],
]);

cases('a.ts', [
  [
    'only private is checked',
    'export class A { private a; protected b; c; private m() {} private constructor() {} }',
    'a m',
  ],
  [
    'parameter properties',
    'export class A { constructor(private a, public b, readonly c, private d = 1) { this.d(); } }',
    'a',
  ],
  [
    'using the parameter does not use the property',
    'export class A { constructor(private a) { use(a); } }',
    'a',
  ],
  ['destructuring reads', 'export class A { private a; m() { const { a } = this; return a; } }', ''],
  ['a static member, by the class name', 'export class A { private static a; m() { return A.a; } }', ''],
  ['another object may be an instance', 'export class A { private a; eq(o: A) { return o.a; } }', ''],
  [
    'unless its type says otherwise',
    'interface O { a: 1 } export class A { private a; m(o: O, { a }: O) { return o.a + a; } }',
    'a',
  ],
  ['or it is a global', 'export class A { private log() {} m() { console.log(); } }', 'log'],
  [
    'copying a namesake in is no read',
    'export class A { private a; constructor(o) { this.a = o.a ?? 1; } }',
    'a:unread',
  ],
  [
    'brackets reach in from outside',
    'export class A { private a; private b; } new A()["a"]; export type B = A["b"];',
    '',
  ],
  ['as does a cast', 'export class A { private a; } use((z as any).a);', ''],
  ['a computed key may name any of them', 'export class A { private a; #b; m(k) { return this[k]; } }', '#b'],
  ['copying it out is a read', 'export class A { private a; m(dto) { dto.a = this.a; } }', ''],
  [
    'also into another this',
    'export class A { private a; m(o) { return function () { this.a = o.a; }; } }',
    '',
  ],
  ['a static counter', 'export class A { private static n = 0; m() { A.n = A.n + 1; } }', 'n:unread'],
  ['typeof reads', 'export class A { private a; b: typeof this.a; }', ''],
  ['a declared field is a brand', 'export class A { declare private brand: 1; }', ''],
]);

cases('a.ts', [
  ['a computed key on the class', 'export class A { private static a; m(k) { return A[k]; } }', ''],
  ['or on an alias of this', 'export class A { private a; m(k) { const me = this; return me[k]; } }', ''],
  ['or on another instance', 'export class A { private a; m(o: A, k) { return o[k]; } }', ''],
  ['but not on anything else', 'export class A { private a; m(o, k) { return o[k]; } }', 'a'],
  [
    'a spread reads the fields',
    'export class A { private a; #b; private c() {} m() { return { ...this }; } }',
    '#b c',
  ],
  [
    'as does a rest element',
    'export class A { private a; m() { const { ...all } = this; return all; } }',
    '',
  ],
  [
    'as does serializing',
    'export class A { constructor(private a) {} m() { return JSON.stringify(this); } }',
    '',
  ],
  ['assigning onto this reads none', 'export class A { private a; m(o) { Object.assign(this, o); } }', 'a'],
  [
    'a variable may become an instance',
    'export class A { private a; m() { let o = null; o = this; return o.a; } }',
    '',
  ],
  [
    'so may a shape that lacks the name, once narrowed',
    'interface Eq {} export class A { private a; private b; m(o: Eq, p: {}) { return o instanceof A && o.a && is(p) && p.b; } }',
    '',
  ],
  [
    'a call may be given this and a name',
    'export class A { private a; private b() {} private c; m() { bindAll(this, ["b"]); return Reflect.get(this, "a"); } }',
    'c',
  ],
  ['and a global may be one', 'export class A { private a; m() { return current.a; } }', ''],
]);
