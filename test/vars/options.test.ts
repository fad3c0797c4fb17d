import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { findUnusedVars } from '../../dist/vars.js';
import { cases, unusedIn } from './cases.js';

const everyKind = 'let v, [e] = z; use((p) => { try {} catch (c) {} });';

cases('a.js', [
  ['names', 'let a, b, ab;', 'ab', { ignoreVars: ['a', 'b'] }],
  ['a global RegExp keeps no state', 'let a1, a2, a3, b;', 'b', { ignoreVars: [/^a/g] }],
  ['a RegExp from another realm', 'let a, b;', 'b', { ignoreVars: [runInNewContext('/a/')] }],
  [
    'a record',
    'let a, b, _x, _y, toString;',
    'b _x toString',
    { ignoreVars: { a: true, b: false, _x: false } },
  ],
  ['underscores, brought back', 'let _a; export class A { #_b; }', '_a #_b', { ignoreUnderscored: false }],
  [
    'a selector covers what is within',
    'function old(a) { let b; } let c;',
    'c',
    { ignoreSelectors: ['[id.name="old"]'] },
  ],
  [
    'a selector may ask for the parent',
    'let a; function b() {}',
    'b',
    { ignoreSelectors: 'Identifier[parent.parent.kind="let"]' },
  ],
  ['a record may hold 1 and 0', 'let a, _b, _c;', '_b', { ignoreVars: { a: 1, _b: 0 } }],
  ['a selector may match the name itself', 'let a, b;', 'b', { ignoreSelectors: ['Identifier[name="a"]'] }],
  ['after-used, by default', 'use((a, b, c) => b);', 'c'],
  ['a later unused parameter excuses nothing', 'use((a, _b) => 1);', 'a'],
  ['but a later default does, as in ESLint', 'use((a, b = 1) => 1);', 'b'],
  ['args: all', 'use((a, b, c) => b);', 'a c', { args: 'all' }],
  ['args: none', everyKind, 'v e c', { args: 'none' }],
  ['caughtErrors: none', everyKind, 'v e p', { caughtErrors: 'none' }],
  ['varsIgnorePattern', everyKind, 'p c', { varsIgnorePattern: '.' }],
  ['argsIgnorePattern', everyKind, 'v e c', { argsIgnorePattern: /./ }],
  ['caughtErrorsIgnorePattern', everyKind, 'v e p', { caughtErrorsIgnorePattern: '.' }],
  ['destructuredArrayIgnorePattern', everyKind, 'v p c', { destructuredArrayIgnorePattern: '\\p{L}' }],
  ['rest siblings', 'const { a, ...b } = z; use(b);', 'a', { ignoreRestSiblings: false }],
  ['using', 'await using a = z();', 'a', { ignoreUsingDeclarations: false }],
  ['static blocks', 'class A { static { use(A); } }', 'A', { ignoreClassWithStaticInitBlock: false }],
  [
    "ESLint's options that change no finding",
    'import a from "m";',
    'a',
    { reportUsedIgnorePattern: false, enableAutofixRemoval: { imports: true } },
  ],
  ['an undefined option is its default', 'let _a, b;', 'b', { ignoreUnderscored: undefined }],
]);

test('ignoreIf is asked once about each would-be finding', () => {
  const asked = [];
  const ignoreIf = (name, finding) => asked.push([name, finding]) && name === 'f';
  expect(unusedIn('const a = 1;\nfunction f() { return a; }\nlet _b, c;', 'a.js', { ignoreIf })).toBe('c');
  const common = { file: 'a.js', reason: 'never-used', scope: '(main)' };
  expect(asked).toEqual([
    ['f', { ...common, line: 2, column: 10, name: 'f', kind: 'function' }],
    ['c', { ...common, line: 3, column: 9, name: 'c', kind: 'variable' }],
  ]);
});

test('an async ignoreIf is refused, since its promise would ignore everything', () => {
  expect(() => unusedIn('let a;', 'a.js', { ignoreIf: async () => false })).toThrow(
    'ignoreIf returned a promise',
  );
});

test.for([
  [{ ignoreVar: ['a'] }, 'Unknown option "ignoreVar". Did you mean ignoreVars or ignoreIf?'],
  [{ zzzzzzzzz: 1 }, 'The options are ignoreVars, '],
  [{ args: 'some' }, `The option args must be one of after-used, all, none, not 'some'.`],
  [{ ignoreVars: new Set(['a']) }, 'The option ignoreVars must be an array of names and RegExps'],
  [{ reportUsedIgnorePattern: true }, 'must be false (only unused names are reported), not true.'],
  [{ varsIgnorePattern: '(' }, 'The option varsIgnorePattern is not a valid pattern.'],
  [{ ignoreSelectors: ['[['] }, 'Bad selector "[[": Unexpected "[" at character 2. A selector looks like'],
  [{ ignoreSelectors: ['Program >'] }, 'Bad selector "Program >": It ends too soon.'],
  [{ ignoreVars: { a: 2 } }, 'The option ignoreVars must be'],
  [{ ignoreSelectors: [''] }, 'Bad selector "": It is empty.'],
  [{ ignoreSelectors: [':funtion'] }, 'Unknown class "funtion". Did you mean function?'],
  [
    { ignoreSelectors: ['Program > CatchClase'] },
    'Unknown node type "CatchClase". Did you mean CatchClause?',
  ],
  ['all', `The options must be an object, not 'all'.`],
])('%o is refused, even for a clean file', ([options, message]) => {
  expect(() => findUnusedVars({ source: '', filename: 'a.js' }, options)).toThrow(message);
});
