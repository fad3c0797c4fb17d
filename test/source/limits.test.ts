import { expect, test } from 'vitest';
import { measureNesting } from '../../src/source/syntax/nesting.js';
import { findUnusedVars, showlex, xref } from '../../dist/vars.js';
import { createProject, run } from '../support/project.js';

const nest =
  (open: string, core: string, close = '') =>
  (depth: number) =>
    `let used, spare;\n${open.repeat(depth)}${core}${close.repeat(depth)}`;

const SHAPES = {
  brackets: nest('[', 'used', ']'),
  'brackets beside strings that close them': nest('["]",', 'used', ']'),
  'brackets beside patterns that close them': nest('[/]/,', 'used', ']'),
  functions: nest('(function(){', 'used', '})'),
  arrows: nest('(_a, _b) =>\n', 'used'),
  sums: nest('1\n+ ', 'used'),
  assignments: nest('z = ', 'used'),
  conditionals: nest('z ? 1 : ', 'used'),
  'prefix words': nest('typeof\n', 'used'),
  members: nest('', 'used', '.a'),
  calls: nest('', 'used', '()'),
  'else-ifs': nest('if (z) {}\nelse ', 'used'),
  templates: nest('`${', 'used', '}`'),
  'type arguments': (depth) => `type T = ${nest('A<B, ', '1', '>')(depth)}`,
  'JSX whose text looks like code': nest("<a>it's; )\n", '{used}', '</a>'),
  'JSX whose text looks like a comment': nest('<a>//{(', 'used', ')}</a>'),
};

test.for(Object.keys(SHAPES))('%s are never parsed in this process at a depth that could kill it', (name) => {
  expect(measureNesting(SHAPES[name](10), true).mayOverflow).toBe(false);
  expect(measureNesting(SHAPES[name](7000), true).mayOverflow).toBe(true);
});

test('a name of too many dots is refused without a parse, and other dots do not add up to one', () => {
  const dots = 'a.'.repeat(100_000);
  // A parse would stop at the syntax error.
  expect(() => findUnusedVars({ source: `const = 1; namespace ${dots}a {}`, filename: 'a.ts' })).toThrow(
    'the nesting limit is 10,000 levels',
  );
  const flat = `"${dots}"; // ${dots}\n${'a.b\n'.repeat(50)}[${'...a, '.repeat(50)}]; <p>${dots}</p>`;
  expect(measureNesting(flat, true).mostDots).toBe(1);
});

test('long flat code is not taken for deep code', () => {
  const source = 'const a = f(b + c, "(((", /[(]/) + d.e\n// (((\n'.repeat(20_000);
  expect(measureNesting(source, true).mayOverflow).toBe(false);
});

test.for(['sums', 'conditionals', 'arrows', 'calls', 'brackets'])('3,000 %s are checked', (name) => {
  expect(findUnusedVars({ source: SHAPES[name](3000), filename: 'a.js' })).toMatchObject([{ name: 'spare' }]);
});

test('the other views take such depth too', () => {
  const target = { source: SHAPES.sums(3000), filename: 'a.js' };
  expect(xref(target, { name: 'used' }).map(({ line }) => line)).toEqual([1, 3002]);
  expect(showlex(target, { nosp: true })[0].entries).toMatchObject([{ reads: 1 }, { reads: 0 }]);
});

test('a syntax error in a deep file keeps its position', () => {
  expect(() => findUnusedVars({ source: `${SHAPES.brackets(2000)}\n@`, filename: 'a.js' })).toThrow(
    /a\.js:3:\d+ {2}Syntax error/,
  );
});

test('files past the limits are refused by name, and the rest are checked', async () => {
  const project = createProject({
    'src/arrows.js': SHAPES.arrows(20_000),
    'src/brackets.js': SHAPES.brackets(200_000),
    'src/bytes.js': ' '.repeat(17 * 1024 * 1024),
    'src/ok.js': 'let a;',
    'src/sums.js': SHAPES.sums(100_000),
    'src/tokens.js': 'a;'.repeat(2_000_001),
  });
  const { status, stdout, stderr } = await project.cli(['vars']);
  expect(stderr.replaceAll(' Split it, or leave it out of the target.', '')).toBe(`Could not check 5 targets:
  src/arrows.js  Nested too deeply: the nesting limit is 10,000 levels.
  src/brackets.js  Nested too deeply: the nesting limit is 10,000 levels.
  src/bytes.js  Too large: the size limit is 16 MiB a file.
  src/sums.js  Nested too deeply: the nesting limit is 10,000 levels.
  src/tokens.js  Too large: the size limit is 4,000,000 tokens a file.
`);
  expect(stdout).toContain('src/ok.js:1:5');
  expect(status).toBe(2);
});

test.runIf(process.platform === 'linux')(
  'a cap on virtual memory, which raw transfer cannot bear, changes nothing',
  async () => {
    const { root, cliPath } = createProject({ 'a.js': `${'use();\n'.repeat(50_000)}let a;` });
    const { stdout } = await run(
      'sh',
      ['-c', 'ulimit -v 2000000 && exec "$@"', 'sh', process.execPath, cliPath, 'vars', 'a.js'],
      { cwd: root },
    );
    expect(stdout).toContain('a.js:50001:5  variable a is never used');
  },
);
