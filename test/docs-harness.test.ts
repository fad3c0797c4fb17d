import { describe, expect, test } from 'vitest';
import { sameVitestRun } from './support/docs/output.js';
import { runPage } from './support/docs/run-page.js';
import { shellWords } from './support/docs/shell-words.js';

const fence = (info: string, ...lines: string[]) => ['```' + info, ...lines, '```', ''].join('\n');
const testFile = (body: string) => `import { expect, test } from 'vitest'; test('t', () => { ${body} });`;

describe('a page', () => {
  test('gets the real output of its scripts and commands, in order', async () => {
    const page = (first: string, second: string, status: string) =>
      fence('js file=src/n.js', 'export default 1;') +
      fence('js prints', "import n from './src/n.js'; console.log(n);") +
      fence('text', first) +
      fence('js file=src/n.js', 'export default 2;') +
      fence('console', '$ cat src/n.js', second, '', '$ echo $?', status) +
      fence('js', 'not run');
    const actual = await runPage(page('stale', 'export default 2;', '7'));
    expect(actual).toBe(page('1', 'export default 2;', '0'));
  });

  test('keeps a Vitest run that matches around its gaps', async () => {
    const page =
      fence('js file=a.test.js', testFile('expect(1).toBe(2);')) +
      fence(
        'console',
        '$ npx vitest run',
        ' RUN  v0.0.0 /project',
        '...',
        '      Tests  1 failed (1)',
        '...',
      );
    expect(await runPage(page)).toBe(page);
  });

  test('gets failure messages, with the name where it shows one', async () => {
    const page = (bare: string, named: string) =>
      fence('ts fails', "import { sep } from 'node:path/posix';", 'assert.fail(sep as string);') +
      fence('text', bare) +
      fence('js fails', "await vi.fn(() => Promise.reject(new RangeError('far')))();") +
      fence('text', named) +
      fence('js passes', testFile('expect(1).toBe(1);'));
    expect(await runPage(page('stale', 'Error: stale'))).toBe(page('/', 'RangeError: far'));
  });

  test.for([
    [
      fence('js fails', 'expect(1).toBe(1);') + fence('text'),
      'line 1: this example should fail, but passed.',
    ],
    [fence('js passes', testFile('throw new Error("no");')), 'line 1: this example should pass:\nError: no'],
    [fence('js prints', 'process.exit(3);') + fence('text'), 'line 1: this script exited with 3'],
    [fence('js prints', ''), "line 1: add a text fence for this example's output."],
    [fence('console', '$ npm install'), 'line 1: cannot run "npm install".'],
    ['```js\n', 'line 1: this fence is never closed.'],
  ])('is refused: %#', async ([page, message]) => {
    await expect(runPage(page)).rejects.toThrow(message);
  });
});

test('a Vitest run may differ in timings and gaps alone', () => {
  const actual = ['', ' ✓ a.test.js (1 test) 12ms', 'middle', '   Duration  1.2s (tests 3ms)'];
  expect(sameVitestRun([' ✓ a.test.js (1 test) 3ms', '...', '   Duration  200ms'], actual)).toBe(true);
  expect(sameVitestRun([' ✓ a.test.js (2 tests) 3ms', '...'], actual)).toBe(false);
  expect(sameVitestRun(['...', 'middle'], actual)).toBe(false);
});

test('commands are split as a shell splits them', () => {
  expect(shellWords(`a 'b c' "d \\"e\\"" f\\ g --h='' '' # note`)).toEqual([
    'a',
    'b c',
    'd "e"',
    'f g',
    '--h=',
    '',
  ]);
  expect(() => shellWords('a | head')).toThrow('cannot run the unquoted | in: a | head');
});
