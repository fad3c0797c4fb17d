import { cases } from '../cases.js';

cases('a.js', [
  ['each name of a pattern stands alone', 'const { a, b: [c, d = 1], ...e } = z; use(c);', 'd e'],
  ['keys and defaults are uses', 'const k = 1, v = 2; export const { [k]: a = v } = z;', ''],
  ['a rest sibling is there to be left out', 'const { pin, ...rest } = z; use(rest);', ''],
  ['also in an assignment', 'let pin, rest; ({ pin, ...rest } = z); use(rest);', ''],
  ['also in a parameter', 'export const f = ({ pin = 1, ...rest }) => rest;', ''],
  ['assigning through a pattern only writes', 'let a, b; [a, { b = 1 }] = z;', 'a:unread b:unread'],
  ['a member in a pattern reads its object', 'const o = {}; [o.a] = z;', ''],
  ['named arguments are checked before a used one', 'export const f = ({ a }, b, c) => c;', 'a'],
  ['a rest parameter is checked', 'export const f = (...rest) => 1;', 'rest'],
]);
