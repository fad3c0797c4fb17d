import { cases } from '../cases.js';

cases('a.ts', [
  [
    'decorators are uses',
    'import { a, b, c, d } from "m"; @a export class A { @b() x; @c.c m(@d p) { p; } }',
    '',
  ],
  [
    'a decorated class is handed to its decorator',
    'import { element } from "m"; @element("x-a") class A {}',
    '',
  ],
  ['as is a decorated member', 'export class A { @listen private onClick() {} @watch accessor #a; }', ''],
  [
    'a parameter decorator is outside the parameters',
    'const p = 1; export class A { m(@inject(p) p) {} }',
    'p',
  ],
  ['an injected property can be unused', 'export class A { constructor(@inject() private a) {} }', 'a'],
  ['a member decorator runs even in an unused class', 'import { d } from "m"; class A { @d m() {} }', 'A'],
]);
