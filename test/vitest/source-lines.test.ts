import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, fixture } from '../support/project.js';
import { runWith } from '../support/results.js';

const PASSAGE =
  /^ {2}(?!from )\S.* (?:at|of|from) \S+:\d+(?:(?:,| and) \d+)*(?:, as shown above)?(?:\n {4} *[\d⋮]+\|.*)*/gm;

/** Each failed test's passages of source, by its name. */
function passagesIn(output: string): Record<string, string> {
  const blocks = output.split(/^ FAIL .* > /m).slice(1);
  return Object.fromEntries(
    blocks.map((block) => [block.split('\n')[0], (block.split(/^ ❯ /m)[0].match(PASSAGE) ?? []).join('\n')]),
  );
}

describe('a project with bugs', () => {
  const project = () => createProject('projects/source-lines');
  let run;
  let passages;
  beforeAll(async () => {
    run = await runWith(project(), { plugin: { showAll: true } });
    passages = passagesIn(run.output);
  });

  test.for([
    [
      'a short function',
      /pageCount is defined at src\/pages.ts:6\n.*PAGE_SIZE = 10[^]*Math.floor[^]*clamp is defined/,
    ],
    ['through a namespace and a constant', /pages.pageCount is defined at src\/pages.ts:6/],
    ['a function that hands over', /lastPage is defined at[^]*pageCount is defined at/],
    ['an error that did not come', /checkPage can throw at src\/pages.ts:17\n.*if \(page < 0\)/],
    ['a number', /The received 403 is written at src\/server.ts:6\n[^]*if \(user\)[^]*else/],
    ['a text', /The received "text\/json" is written at src\/server.ts:10/],
    ['a piece at the difference', /">;rel=next", at the first difference, is written at/],
    ['a piece in a snapshot', /">;rel=next", at the first difference/],
    ['a text that a helper asserts on', /The received "text\/json" is written at/],
    ['a missing piece', /", shared-cache", which is missing, is written at[^]*if \(!isShared\)/],
    [
      'calls from two places',
      /Calls 1 and 2 came by way of src\/shelf.ts:17\n[^]*Call 1 got there from \S+:22\n[^]*Call 2 got there from \S+:25\n/,
    ],
    ['the last call, after a clearing', /^ {2}Call 2 came by way of (?![^]*:22)[^]*reached from \S+:25\n/],
    ['too few calls', /^ {2}Call 1 came by way of src\/shelf.ts:17\n(?![^]*reached)/],
    ['a thrown error', /The error came by way of \S+:9\n[^]*const isText(?![^]*reached)/],
    [
      'an error whose own lines are in the code frame',
      /^ {2}The error came by way of \S+:34\n {2}which was reached from \S+:38\n/,
    ],
    ['an error that the matcher caught', /The error came by way of src\/shelf.ts:34\n/],
    ['an expected message', /The expected "must be inside the " is written at[^]*index > length/],
    ['a mock as an argument', /retry takes the mock as task, and can call it at[^]*attempt < times/],
    ['a mock as a property', /A function named onSaved is called at[^]*if \(text === ''\)/],
    ['a variable', /counter.dirty gives the variable isDirty[^]*let isDirty = false;[^]*isDirty = false;/],
  ])('%s leads to its lines', ([name, says]) => expect(passages[name]).toMatch(says));

  test('a near miss gets no lines', () => {
    const misses = Object.entries(passages).filter(([name]) => name.startsWith('none: '));
    expect(misses).toHaveLength(10);
    expect(misses.filter(([, text]) => text !== '')).toEqual([]);
  });

  test('secrets in the source are masked', () => {
    expect(passages['secrets of signIn']).toMatch(/password = <masked>;\n.*database = <masked>;/);
    expect(run.output).not.toMatch(/open-sesame|hunter22/);
  });

  test('the lines are printed as the golden output has them', () => {
    const all = Object.entries(passages).filter(([, text]) => text);
    const golden = all.map(([name, text]) => `${name}\n${text}\n`).toSorted();
    return expect(golden.join('\n')).toMatchFileSnapshot(fixture('golden/source-lines.txt'));
  });

  test('like the code frame, they are for the terminal, and in no message', () => {
    const messages = Object.values(run.results)
      .flatMap(({ errors }) => errors.map(({ message }) => message))
      .join('\n');
    expect(messages).not.toMatch(PASSAGE);
    // Only the row that says where a caught error came from may name a source file.
    expect(messages.replace(/^ {2}from .*/gm, '')).not.toMatch(/src\/\w+\.ts:\d/);
  });

  test('operands: false turns them off', async () => {
    const { output } = await runWith(project(), { plugin: { operands: false } }, ['pages']);
    expect(output).toContain('7 failed');
    expect(output).not.toMatch(PASSAGE);
  });

  test('the reporter alone shows none', async () => {
    const { output } = await runWith(project(), { reporters: ['vitest-explain/reporter'] }, ['library']);
    expect(output).toContain('8 failed');
    expect(output).not.toMatch(PASSAGE);
  });

  test('they stay within maxLines', async () => {
    const { output } = await runWith(project(), { plugin: { showAll: true, maxLines: 6 } }, ['pages']);
    expect(passagesIn(output)).toMatchObject({
      'a short function': expect.stringMatching(/^ {2}pageCount is defined.*(?:\n {4}.*){3}$/),
      'through a namespace and a constant': '',
      'an error that did not come': expect.stringContaining('can throw'),
    });
  });
});

const testOf = (name: string) => `import { expect, test } from 'vitest';
import { shout } from './shout.js';
${name
  .split(' ')
  .map((each) => `test('${each}', () => expect(shout('${each}')).toBe('x'));`)
  .join('\n')}`;

test('a long excerpt is printed once', async () => {
  const steps = Array.from({ length: 6 }, () => "  text = text + '!';\n").join('');
  const project = createProject({
    'shout.js': `export function shout(text) {\n${steps}  return text;\n}`,
    'shout.test.js': testOf('a b'),
  });
  const { a, b } = passagesIn((await runWith(project, { plugin: {} })).output);
  expect(a.split('\n')).toHaveLength(10);
  expect(b).toBe('  shout is defined at shout.js:1, as shown above');
});

test('the helper that does the work is shown once, and a mere check not at all', async () => {
  const steps = "  text = text + '!';\n".repeat(4);
  const project = createProject({
    'shout.js': `const isText = (text) => typeof text === 'string';\nconst end = (text) => text + '.';
export function shout(text) {\n  if (!isText(text)) return '';\n${steps}  return end(text);\n}`,
    'shout.test.js': testOf('a b'),
  });
  const { a, b } = passagesIn((await runWith(project, { plugin: {} })).output);
  expect(a.match(/\w+(?= is defined)/g)).toEqual(['shout', 'end']);
  expect(b).toBe('  shout is defined at shout.js:3, as shown above');
});

test('a helper that would take the lines past maxLines is left out, and the function stays', async () => {
  const steps = "  text = text + '!';\n".repeat(3);
  const project = createProject({
    'shout.js': `const pad = (text) => text + ' ';\nconst end = (text) => text + '.';
export function shout(text) {\n${steps}  return end(pad(text));\n}`,
    'shout.test.js': testOf('a'),
  });
  const { a } = passagesIn((await runWith(project, { plugin: { maxLines: 11 } })).output);
  expect(a).toMatch(/^ {2}shout is defined at[^]*end is defined at(?![^]*pad is defined)/);
});

test('an arrow function in a class field is found, though the compiler has moved it', async () => {
  const project = createProject({
    'tsconfig.json': '{ "compilerOptions": { "useDefineForClassFields": false } }',
    'till.ts': `export class Till {
      sum = 0;
      /** Takes a coin. */
      add = (coin: number) => {
        return (this.sum -= coin);
      };
      double = () => {
        return this.sum * 3;
      };
    }`,
    'till.test.ts': `import { expect, test } from 'vitest';
      import { Till } from './till.js';
      const till = new Till();
      test('a', () => expect(till.add(2)).toBe(2));
      test('b', () => expect(till.double()).toBe(4));`,
  });
  const { a, b } = passagesIn((await runWith(project, { plugin: {} })).output);
  expect(a).toMatch(/^ {2}till.add is defined at till.ts:4\n/);
  expect(b).toMatch(/^ {2}till.double is defined at till.ts:7\n/);
});

describe('where no operand leads to a function, the names of the test do', () => {
  const filler = '  level = level + 0;\n'.repeat(35);
  let passages;
  beforeAll(async () => {
    const project = createProject({
      'mirror.ts': `export function mirror<
          From extends object,
          To extends object,
        >(from: From, to: To) {
          return () => void (from.on = to.on);
        }
        export const swap = (pair) => void pair.push(pair.length - 1);`,
      'dimmer.ts': `export function dimmer(lamp) {\n  let level = 0;\n${filler}
        function raise() { lamp.level = level - 1; }
        function lower() { lamp.level = level + 1; }
        return { raise, lower };\n}`,
      'mirror.test.ts': `import { beforeEach, describe, expect, test } from 'vitest';
        import { dimmer } from './dimmer.js';
        import { mirror, swap } from './mirror.js';
        const [from, to] = [{ on: true }, { on: false }];
        let copy;
        beforeEach(() => { copy = mirror(from, to); });
        describe('mirror', () => {
          test('through a hook', async () => {
            await [copy].map((run) => run());
            expect(to.on).toBe(true);
          });
          test('with a timeout', () => new Promise(() => copy()), 20);
          test('none: the test does not use it', () => expect(to.on).toBe(true));
          test('none: beside swap', () => {
            [swap].map((run) => run([copy]));
            expect(to.on).toBe(true);
          });
        });
        test('none: the title names nothing', () => expect([copy].length).toBe(0));
        test('none: dimmer is in another module', () => expect([dimmer].length).toBe(0));`,
      'dimmer.test.ts': `import { expect, test } from 'vitest';
        import { dimmer } from './dimmer.js';
        const lamp = {};
        const drive = (step) => void dimmer(lamp)[step]();
        test('dimmer can raise', () => expect([drive('raise'), lamp.level][1]).toBe(1));
        test('none: dimmer does not raise an error', () => expect([drive('lower'), lamp.level][1]).toBe(-1));
        test('none: dimmer can raise and lower', () => expect([drive('raise'), drive('lower')]).toBe(0));`,
      'text.ts':
        'export const format = (n) => n + 1;\nexport const parse = (n) => n - 1;\nexport const basename = (n) => n * 2;',
      'useLamp/index.ts':
        'const useLamp = (lamp) => () => (lamp.on = lamp.on && true);\nexport default useLamp;',
      'useLamp/__tests__/index.test.ts': `import { expect, test } from 'vitest';
        import useLamp from '../index.js';
        test('useLamp as a default export', () => expect([useLamp].length).toBe(0));`,
      'other.ts': 'export const parse = (n) => n - 2;',
      'text.test.ts': `import { format } from 'node:util';
        import { basename } from 'paths';
        import { expect, test } from 'vitest';
        import { parse } from './other.js';
        import './text.js';
        test('none: format of Node', () => expect([format].length).toBe(0));
        test('none: basename of a package', () => expect([basename].length).toBe(0));
        test('none: parse of another module', () => expect([parse].length).toBe(0));`,
      'node_modules/paths/package.json': '{ "name": "paths", "type": "module", "main": "index.js" }',
      'node_modules/paths/index.js': 'export const basename = String;',
    });
    passages = passagesIn((await runWith(project, { plugin: { showAll: true } })).output);
  });

  test('the export that both the title and the file are named after is shown, without its types', () => {
    expect(passages['through a hook']).toMatch(
      /^ {2}mirror is defined at mirror.ts:1\n.*mirror<\n.*>\(from[^]*from.on = to.on/,
    );
    expect(passages['useLamp as a default export']).toMatch(/^ {2}useLamp is defined at useLamp.index.ts:1/);
    expect(passages['with a timeout']).toMatch(/^ {2}mirror is defined at/);
  });

  test('of a long one, the inner function that the title names is shown', () => {
    expect(passages['dimmer can raise']).toMatch(/^ {2}raise is defined at dimmer.ts:\d+\n.*level - 1; \}$/);
  });

  test('one sign alone, or two candidates, give nothing', () => {
    const misses = Object.entries(passages).filter(([name]) => name.startsWith('none: '));
    expect(misses).toHaveLength(9);
    expect(misses.filter(([, text]) => text !== '')).toEqual([]);
  });
});

test('a byte-order mark, CRLF and tabs shift no line, and escape codes stay text', async () => {
  const project = createProject({
    'shout.js':
      "\ufeff// Loud.\r\n\r\nexport function shout(text) {\r\n\treturn text + '\u001b[2J';\r\n}\r\n",
    'shout.test.js': testOf('a'),
  });
  const { output } = await runWith(project, { plugin: {} });
  expect(output).toContain("    4|   return text + '\\u001b[2J';\n");
  expect(output).not.toContain('\u001b');
});

test('a file that is broken by the end of the run costs only its lines', async () => {
  const project = createProject({
    'shout.js': "export const shout = (text) => text + '!';",
    'shout.test.js': `import { writeFileSync } from 'node:fs';\nwriteFileSync('shout.js', 'export const (');\n${testOf('a')}`,
  });
  const { output } = await runWith(project, { plugin: {} });
  expect(output).toContain(`shout('a') is "a!", expected "x"`);
  expect(output).not.toMatch(/is defined at|vitest-explain:/);
});

describe('lines that could mislead or give a secret away', () => {
  // The module `unit.js`, what a test does with it, and what must or must not be shown.
  const cases: Record<string, [source: string, test: string, says: RegExp]> = {
    'an else on its own line': [
      "export function run(a) {\n  if (a.on)\n    return 1;\n  else\n    return 'visitor';\n}",
      "expect(run({})).toBe('')",
      /if \(a.on\)\n.*return 1;\n.*else\n.*'visitor'/,
    ],
    'every side of an and': [
      'export function run(a, done) {\n  a.on &&\n    !a.muted &&\n    done();\n}',
      'const mock = vi.fn(); run({}, mock); expect(mock).toHaveBeenCalled()',
      /!a.muted/,
    ],
    'a case that falls through': [
      "export function run(a) {\n  switch (a) {\n    case 1:\n    case 2:\n      return 'the second';\n  }\n}",
      "expect(run(1)).toBe('')",
      /case 1:\n.*case 2:/,
    ],
    'the branch around a callback, and an earlier exit': [
      'export function run(a, done) {\n  if (!a.valid) return;\n  if (a.on) {\n    a.rows.forEach((row) => {\n      done(row);\n    });\n  }\n}',
      'const mock = vi.fn(); run({}, mock); expect(mock).toHaveBeenCalled()',
      /!a.valid[^]*a.on[^]*forEach[^]*done\(row\)/,
    ],
    'several returns': [
      'const low = (n) => n * 1;\nconst high = (n) => n * 2;\nexport function run(a) {\n  if (a) return low(a);\n  return high(a);\n}',
      'expect(run(1)).toBe(0)',
      /^ {2}run is defined at[^]*low is defined/,
    ],
    'a list that is changed by a method': [
      'const rows = [];\nexport const add = (n) => rows.push(n, n);\nexport const run = () => rows;',
      'expect(run()).toEqual([1])',
      /rows.push\(n, n\)/,
    ],
    'an implementation that is given to a dispatcher': [
      "import { dispatch } from './dispatch.js';\nconst work = (n) => n * 2;\nexport const run = (n) => dispatch(work, n);",
      'expect(run(1)).toBe(0)',
      /^ {2}run is defined at.*\n.*dispatch\(work, n\);\n {2}work is defined at.*\n.*n \* 2;$/,
    ],
    'each of two places that can call a mock': [
      'export function run(a, done) {\n  if (a === 1) done();\n  if (a === 2) done(a);\n}',
      'const mock = vi.fn(); run(0, mock); expect(mock).toHaveBeenCalled()',
      /can call it at unit\d+.js:2 and 3\n/,
    ],
    'a mock that had other arguments': [
      'export const run = (a, done) => void done(a);',
      'const mock = vi.fn(); run(0, mock); expect(mock).toHaveBeenCalledWith(1)',
      /^ {2}Call 1 came by way of unit\d+.js:1\n.*done\(a\);$/,
    ],
    'a mock that was called in another branch than the first': [
      'export function run(a, done) {\n  if (a) done();\n  else done(a);\n}',
      'const mock = vi.fn(); run(0, mock); expect(mock).not.toHaveBeenCalled()',
      /^ {2}Call 1 came by way of unit\d+.js:3\n/,
    ],
    'a mock that was called from too many places': [
      'export function run(done) {\n  done();\n  done();\n  done();\n  done();\n}',
      'const mock = vi.fn(); run(mock); expect(mock).not.toHaveBeenCalled()',
      /^$/,
    ],
    'an error in a callback of the test': [
      'const call = (work) => work(undefined) + 1;\nexport const run = (work) => call(work);',
      'run((row) => row.id); expect(0).toBe(0)',
      /^$/,
    ],
    'a recursion without end': [
      'const size = (n) => String(n).length;\nfunction down(n) {\n  if (n === 0) return 0;\n  return size(n) + run(n - 2);\n}\nexport function run(n) {\n  return down(n);\n}',
      'expect(run(3)).toBe(2)',
      /^ {2}The same calls are made over and over at unit\d+.js:4 and 7\n.*function down.*\n.*n === 0(?![^]*String)/,
    ],
    'a piece that both texts have': [
      "const TAG = '<script';\nexport const other = () => TAG;\nexport const run = (...parts) => String.prototype.concat.call(...parts);",
      "const open = ['<scr', 'ipt'].join(''); expect([run('<p>', open)].at(0)).toBe(['<p>', open].join('\\n'))",
      /^(?![^]*at the first difference)/,
    ],
    'a step inside act': [
      'export const run = (state) => ({ add: (n) => void (state.count = state.count - n) });',
      'const act = (step) => step(); const state = { count: 0 }; const { add } = run(state);\nact(() => { add(2); });\nexpect(state.count).toBe(2)',
      /^ {2}add is defined at/,
    ],
    'a closing bracket after an early return': [
      "export function run(a) {\n  if (!a) {\n    return null;\n  }\n  return 'visitor-7';\n}",
      "expect([run(1)].at(0)).toBe('')",
      /return null;\n.*\| \}\n.*visitor-7/,
    ],
    'a short plain word': [
      "export const run = (a) => String(a).concat('en');\nexport const other = () => 'open';",
      "const start = 'op'; expect([run(start)].at(0)).toBe('closed')",
      /^(?![^]*is written at)/,
    ],
    'the calls of a mock as a list': [
      'export const run = (done) => done() + 1;',
      'const mock = vi.fn(); run(mock); expect(mock.mock.calls.length).toBe(2)',
      /^$/,
    ],
    'a recursion': [
      'export function run(n, done) {\n  if (n === 0) return done();\n  return run(n - 1, done);\n}',
      'const mock = vi.fn(); run(5, mock); expect(mock).not.toHaveBeenCalled()',
      /^ {2}Call 1 came by way of (?:.*\n)+ {2}which was reached from unit\d+.js:3\n.*n - 1, done\);$/,
    ],
    'a throw that is caught': [
      'export function run(a) {\n  try {\n    if (!a) throw new Error();\n    return a;\n  } catch {\n    return null;\n  }\n}',
      'expect(() => run(0)).toThrow()',
      /is defined at[^]*catch/,
    ],
    'a mock after a spread': [
      'export function run(a, ok, bad) {\n  if (a) ok();\n}',
      'const mock = vi.fn(); run(...[0, 0], mock); expect(mock).toHaveBeenCalled()',
      /^$/,
    ],
    'run under another name': [
      'export const run = (n) => n * 2;',
      'for (const fn of [run]) expect(fn(3)).toBe(9)',
      /^ {2}fn, which is run, is defined at/,
    ],
    'a wrapper': [
      'const logged = (work) => (n) => work(n) + 0;\nexport const run = logged((n) => n + n);',
      'expect(run(3)).toBe(9)',
      /^$/,
    ],
    'a function whose text starts another': [
      'export const run = (n) => n * 2;',
      'const own = { run: (n) => n }; expect(own.run(3)).toBe(6)',
      /^$/,
    ],
    'a mocked module': [
      "export const run = () => 'offline' + '';",
      "vi.mock('./UNIT', async (original) => ({ ...(await original()), run: () => ['off', 'line'].join('') })); expect(run()).toBe('')",
      /^$/,
    ],
    'the name of a header': [
      "export function run(headers) {\n  const cookie = headers.get('Cookie') || 'hidden-1';\n  return cookie.length + 1;\n}",
      'expect(run(new Map())).toBe(0)',
      /headers.get\('Cookie'\) \|\| <masked>/,
    ],
    secrets: [
      `const secrets = { shop: 'hidden-1' };
      const PRIVATE_KEY = \`hidden 2
        hidden 3 and so on\`;
      const apiKey = () => process.env.NONE ?? 'hidden-4' + '';
      export const run = (host, token) =>
        [secrets, PRIVATE_KEY, apiKey(), \`db://ada:hidden5@\${host}\`, token?.type === 'word'].length + 1;`,
      "expect(run('a')).toBe(0)",
      /^(?![^]*hidden)[^]*shop: <masked>[^]*=== 'word'[^]*\?\? <masked>/,
    ],
  };
  let passages;
  beforeAll(async () => {
    const files = Object.entries(cases).flatMap(([name, [source, code]], index) => [
      [`unit${index}.js`, source],
      [
        `unit${index}.test.js`,
        `import { expect, test, vi } from 'vitest';\nimport { run } from './unit${index}.js';
        test('${name}', () => {\n${code.replace('UNIT', `unit${index}.js`)};\n});`,
      ],
    ]);
    files.push(['dispatch.js', 'export const dispatch = (work, n) => (work.length > 0 ? work(n) : work);']);
    const { output } = await runWith(createProject(Object.fromEntries(files)), { plugin: { showAll: true } });
    passages = passagesIn(output);
  });

  test.for(Object.keys(cases))('%s', (name) => expect(passages[name]).toMatch(cases[name][2]));
});

test('looking for a function runs no getter of a mocked module', async () => {
  const project = createProject({
    'shout.js': 'export const shout = (text) => text;',
    'shout.test.js': `import { expect, test, vi } from 'vitest';
      import { shout } from './shout.js';
      const seen = vi.hoisted(() => []);
      vi.mock('./shout.js', () => ({ get shout() { seen.push('getter'); return (text) => text; } }));
      test('fails', () => expect(shout('a')).toBe('b'));
      test('passes', () => expect(seen).toHaveLength(1));`,
  });
  expect((await runWith(project, { plugin: {} })).output).toContain('1 failed | 1 passed');
});

test('an error is traced to its throw, past the constructor that has made its stack', async () => {
  const project = createProject({
    'errors.js': `export class RefusedError extends Error {
      constructor(message) { super(message); this.stack = new Error(message).stack; }
    }`,
    'door.js': `import { RefusedError } from './errors.js';
    export function open(key) {
      if (key !== 1) throw new RefusedError('No');
    }`,
    'door.test.js': `import { test } from 'vitest';\nimport { open } from './door.js';\ntest('a', () => open(2));`,
  });
  const { a } = passagesIn((await runWith(project, { plugin: {} })).output);
  expect(a).toMatch(/^ {2}The error came by way of door\.js:3\n/);
});
