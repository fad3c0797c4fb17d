import { cases } from '../cases.js';

cases('a.ts', [
  ['the next line', '// eslint-disable-next-line no-unused-vars\nlet a;\nlet b;', 'b'],
  ['this line', 'let a; // oxlint-disable-line typescript/no-unused-vars -- why, not\nlet b;', 'b'],
  ['every rule', '// eslint-disable-next-line -- no reason\nlet a;', ''],
  ['one rule of several', 'let a; /* eslint-disable-line eqeqeq, @typescript-eslint/no-unused-vars */', ''],
  ['another rule', 'let a; // eslint-disable-line eqeqeq -- no-unused-vars', 'a'],
  ['a range', 'let a; /* eslint-disable no-unused-vars */ let b; /* eslint-enable */ let c;', 'a c'],
  ['enabling another rule ends nothing', '/* eslint-disable */ /* eslint-enable eqeqeq */ let a;', ''],
  ['a rule that is configured off', 'let a; /* eslint no-unused-vars: "off" */', ''],
  [
    'a comment at the last write, where ESLint reports',
    'let a;\na = 1; // eslint-disable-line no-unused-vars',
    '',
  ],
  [
    'the rule for private members',
    '/* eslint-disable no-unused-private-class-members */ export class A { #a; } let b;',
    'b',
  ],
  ['exported names', '/* exported a, b */ var a, b, c; use(function () { var a; });', 'c a'],
  ['exported needs a block comment', '// exported a\nvar a;', 'a'],
  ['a silenced function keeps its uses alive', 'const a = 1;\nconst f = () => a; // eslint-disable-line', ''],
]);

cases('a.js', [
  ['a rule written as oxlint prints it', 'let a; // oxlint-disable-line eslint(no-unused-vars)', ''],
]);
