import { cases } from '../cases.js';

cases('a.ts', [
  ['an initial value is no write', 'let a = 1;', 'a'],
  ['a write is no read', 'let a; a = 1;', 'a:unread'],
  ['nor is an update', 'let a = 0, b = 0, c = 0; a++; b += 1; c = -c * 2;', 'a:unread b:unread c:unread'],
  ['nor one in a loop', 'let n = 0; for (let i = 0; z(); i++, n++) n = n + 1;', 'n:unread i:unread'],
  ['nor one under a condition', 'let a = 0, b = 0; z && a++; z ? b++ : void b--;', 'a:unread b:unread'],
  ['nor one through a cast', 'let a; (a as number)++; a! += 1; (<any>a) = 2;', 'a:unread'],
  ['nor one in a closure', 'let a = 0; export function f() { a++; }', 'a:unread'],
  ['a toggle reads only for itself', 'let a; a = a ? 0 : 1; let b; b = b || 1;', 'a:unread b:unread'],
  ['as does a growing copy', 'let a = [], s = ""; a = [...a, 1]; s = `${s}!`;', 'a:unread s:unread'],
  [
    'an update whose value is taken is a read',
    'let a = 0, b = 0; use(a++); export const f = () => (b += 1);',
    '',
  ],
  ['as is one that is tested', 'let a = 3, b = 0; while (a--); b++ && z();', ''],
  ['taking the value of a plain assignment reads nothing', 'let a; use((a = 1));', 'a:unread'],
  ['a value handed to a call is read', 'let a = 0; a = next(a);', ''],
  [
    'as is a promise that is chained',
    'let queue = z(); export function add() { queue = queue.then(z); }',
    '',
  ],
  [
    'as is one that decides whether a call happens',
    'let a, b, c; a ??= z(); b = b || z(); c = c ? 1 : z();',
    '',
  ],
  ['a logical assignment reads its target, whatever it assigns', 'let a, b; a ||= true; b ??= {};', ''],
  ['a loop head writes', 'let key; for (key in z);', 'key:unread'],
  ['writing a property reads the object', 'const o = {}; o.a = 1;', ''],
  ['void marks a name as used', 'const a = 1; void a;', ''],
  ['a parameter may be only written', 'export function f(a) { a = 1; }', 'a:unread'],
  ['an assigned function that calls itself is no reader', 'let f; f = () => f();', 'f:unread'],
  ['unless sloppy mode shows the write in arguments', 'use(function (a) { a = 1; use(arguments); });', ''],
]);

cases('a.js', [
  ['a loop that does more than test for an entry', 'let key; for (key in table) count();', 'key:unread'],
]);
