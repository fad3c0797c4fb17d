import { describe, expect, test } from 'vitest';
import { matchers } from '../../dist/index.js';
import { testVars } from '../../dist/vars.js';
import { failureOf } from '../support/failure-of.js';

const { toHaveNoUnusedVars, toHaveUnusedVars } = matchers;
expect.extend({ toHaveNoUnusedVars, toHaveUnusedVars });

const file = (source: string, filename = 'a.ts') => ({ source, filename });
const clean = file('export const a = 1;');
const broken = file('const = 1;', 'broken.ts');
const dirty = file(
  'import { pad } from "text";\nfunction banner() {\n\tlet n = 0;\n\tn++;\n\treturn pad;\n}',
);

describe('toHaveNoUnusedVars', () => {
  test('passes and negates', () => {
    expect(clean).toHaveNoUnusedVars();
    expect(dirty).not.toHaveNoUnusedVars();
    expect(dirty).toHaveNoUnusedVars({ ignoreVars: ['banner', 'n'] });
    expect(failureOf(() => expect(clean).not.toHaveNoUnusedVars())).toBe(
      'Expected unused variables, but found none in 1 file',
    );
  });

  test('gives the place, the function, the reason and the code', () => {
    expect(failureOf(() => expect([dirty, clean]).toHaveNoUnusedVars())).toMatchInlineSnapshot(`
      "Found 3 unused variables in 1 of 2 files

        a.ts:1:10  import pad is used only by banner, which is unused
          1 | import { pad } from "text";
            |          ^^^

        a.ts:2:10  function banner is never used
          2 | function banner() {
            |          ^^^^^^

        a.ts:3:6  variable n in banner is written but never read
          3 | let n = 0;
            |     ^"
    `);
  });

  test('a lone finding is whole on the first line, and its caret allows for wide text', () => {
    expect(failureOf(() => expect(file('use("日本😀"); let a;')).toHaveNoUnusedVars()))
      .toMatchInlineSnapshot(`
      "Found 1 unused variable: a.ts:1:18  variable a is never used

          1 | use("日本😀"); let a;
            |                    ^"
    `);
  });

  test('keeps to a budget on a minified file, and lets no control character through', () => {
    const source = Array.from({ length: 5000 }, (_, index) => `let a${index}="\x1b[2J";`).join('');
    const message = failureOf(() => expect(file(source)).toHaveNoUnusedVars());
    expect(message).toMatch(/^Found 5,000 unused variables in 1 file[^]*… and 4,970 more\./);
    expect(message.length).toBeLessThan(6000);
    expect(message).not.toContain('\x1b');
  });
});

describe('toHaveUnusedVars', () => {
  test('takes names in any order, and counts repeats', () => {
    expect(dirty).toHaveUnusedVars(['n', 'banner', 'pad']);
    expect(clean).toHaveUnusedVars([]);
    expect(file('{ let a; } { let a; }')).toHaveUnusedVars(['a', 'a']);
    expect(file('{ let a; } { let a; }')).not.toHaveUnusedVars(['a']);
  });

  test('says what is missing and what is extra', () => {
    expect(failureOf(() => expect(dirty).toHaveUnusedVars(['pad', 'banner', 'gone']))).toMatchInlineSnapshot(`
      "Found 3 unused variables in 1 file. Expected but not reported: gone. Not expected: n.

        a.ts:3:6  variable n in banner is written but never read
          3 | let n = 0;
            |     ^"
    `);
    expect(failureOf(() => expect(clean).not.toHaveUnusedVars([]))).toBe(
      'Expected the unused variables not to be exactly these: none',
    );
    expect(failureOf(() => expect(clean).not.toHaveUnusedVars('a'))).toContain('needs an array of names');
  });
});

test('a file that cannot be checked fails both matchers both ways, with the other findings', () => {
  for (const assertion of [() => expect([broken, dirty]), () => expect([broken, dirty]).not]) {
    const expected = /^Could not check broken\.ts:1:7 {2}Syntax error[^]*function banner is never used/;
    expect(failureOf(() => assertion().toHaveNoUnusedVars())).toMatch(expected);
    expect(failureOf(() => assertion().toHaveUnusedVars(['pad', 'banner', 'n']))).toMatch(expected);
  }
});

test.for([
  [clean, 0, []],
  [file('let a;'), 1, [['diag', 'a.ts:1:5  variable a is never used']]],
  [broken, 2, [['diag', 'broken.ts:1:7  Syntax error: Unexpected token']]],
])('testVars calls its handler once for %o', ([target, exitCode, diagnostics]) => {
  const calls = [];
  expect(testVars(target, (...args) => calls.push(args))).toBe(1);
  expect(calls).toEqual([
    [target.filename, exitCode, [['note', `checking ${target.filename}`], ...diagnostics]],
  ]);
});
