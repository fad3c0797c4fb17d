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

cases('a.ts', [
  [
    '@ts-ignore covers one line, past blank lines and comments',
    '// @ts-ignore\n\n// why\nlet a;\nlet b;',
    'b',
  ],
  ['@ts-expect-error', '/* @ts-expect-error */\nlet a;', ''],
  ['a mention is no directive', '// see @ts-ignore\nlet a;', 'a'],
  [
    'an import that is unused whole',
    '// @ts-ignore\nimport {\na } from "a";\n// @ts-ignore\nimport {\nb, c } from "b"; use(c);',
    'b',
  ],
  [
    "Biome's rule for imports",
    '// biome-ignore lint/correctness/noUnusedImports: why\nimport a from "a"; let b;',
    'b',
  ],
  [
    'for parameters',
    'export function f(\n/* biome-ignore lint/correctness/noUnusedFunctionParameters: why */ a,\nb) {}',
    'b',
  ],
  [
    'for members',
    'export class A {\n// biome-ignore lint/correctness/noUnusedPrivateClassMembers: why\n#a; }',
    '',
  ],
  ['among others', '// biome-ignore lint/style/useConst lint/correctness/noUnusedVariables: why\nlet a;', ''],
  ['another of its rules', '// biome-ignore lint/style/useConst: not lint\nlet a;', 'a'],
  ['its whole file', '// biome-ignore-all lint: generated\n\nlet a;\nlet b;', ''],
  [
    'its range',
    'let a;\n// biome-ignore-start lint/correctness: why\nlet b;\n// biome-ignore-end lint/correctness: why\nlet c;',
    'a c',
  ],
]);
