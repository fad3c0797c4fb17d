import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const project = () =>
  createProject({
    'src/a.js': 'let _hidden, spare;\nexport const f = (first, second) => second;\n',
    'src/clean.js': 'export {};',
    'other/bad.js': 'let let;\n(',
    'other/view.astro': '',
  });

test.concurrent('exits with 0 when clean and 1 with findings', async () => {
  expect(await project().cli(['vars', 'src/clean.js'])).toMatchObject({
    status: 0,
    output: 'No unused variables in 1 file\n',
  });
  const { status, output } = await project().cli(['vars']);
  expect(output).toBe(`src/a.js:1:14  variable spare is never used
  1 | let _hidden, spare;
    |              ^^^^^

Found 1 unused variable in 1 of 2 files
`);
  expect(status).toBe(1);
});

test.concurrent('exits with 2 on a bad file, and still prints valid JSON for the others', async () => {
  const { status, stdout, stderr } = await project().cli(['vars', 'other', 'src', '--json']);
  expect(JSON.parse(stdout)).toMatchObject([{ file: 'src/a.js', name: 'spare' }]);
  expect(stderr).toMatch(
    /^Skipped 1 file:\n {2}other\/view\.astro.*\nCould not check other\/bad\.js:2:2 {2}Syntax error/,
  );
  expect(status).toBe(2);
});

test.concurrent.for([
  [['--args', 'all', '--no-ignore-underscored'], '_hidden spare first'],
  [['--args=all', '--ignore-vars', 'x, spare'], 'first'],
  [['--args=all', '--ignore-vars', '/^F{1,2}/i', '--ignore-vars', 'spare'], ''],
  [['--ignoreUnderscored=false', '--varsIgnorePattern', '^s'], '_hidden'],
  [['--ignore-selectors', 'VariableDeclaration[kind="let"]'], ''],
])('takes the options %j', async ([flags, names]) => {
  const { stdout } = await project().cli(['vars', '--json', ...flags]);
  expect(
    JSON.parse(stdout)
      .map(({ name }) => name)
      .join(' '),
  ).toBe(names);
});

test.concurrent.for([
  [['--jsno'], 'Unknown option --jsno. Did you mean --json?'],
  [['--args', 'some'], 'The option args must be one of'],
  [['--args'], "'--args <value>' argument missing"],
  [['--ignore-vars', '/(/'], '--ignore-vars: Invalid regular expression'],
])('refuses %j', async ([flags, message]) => {
  expect(await project().cli(['vars', ...flags])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test.concurrent('TEST_VERBOSE tells what was ignored and why, then each scope', async () => {
  const notes = async (level) => (await project().cli(['vars', 'src/a.js'], { TEST_VERBOSE: level })).stderr;
  const first =
    'checking src/a.js\n  ignored _hidden at 1:5: ignoreUnderscored\n  ignored first at 2:19: args: after-used\n';
  expect(await notes('0')).toBe('');
  expect(await notes('1')).toBe(first);
  expect(await notes('2'))
    .toBe(`${first}  file scope at line 1, in (main): _hidden (0 reads, 0 writes), spare (0 reads, 0 writes), f (0 reads, 0 writes)
  function scope at line 2, in f: first (0 reads, 0 writes), second (1 read, 0 writes)
`);
});

test.concurrent.for(['vars', 'xref', 'showlex'])('%s has help', async (command) => {
  expect(await project().cli([command, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Usage: vitest-explain ${command}`),
  });
});
