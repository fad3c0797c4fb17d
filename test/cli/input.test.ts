import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { childEnv, createProject } from '../support/project.js';

function cli(args: string[], input: string | Buffer = '') {
  const { root, cliPath } = createProject({ 'src/sum.ts': 'export function add() {}' });
  return spawnSync(process.execPath, [cliPath, ...args], {
    cwd: root,
    env: childEnv(),
    input,
    encoding: 'utf8',
  });
}

const CODE = 'export function f(a: number) { let idle; return a; }';

test.for([
  [['vars'], 1, ':1:36'],
  [['xref', '-r', '--name', 'idle'], 0, 'variable  idle             intro'],
  [['showlex'], 0, 'f     function, line 1'],
])('%j reads - and -e alike', ([args, status, shown]) => {
  const piped = cli([...args, '-'], CODE);
  expect(piped).toMatchObject({ status, stderr: '', stdout: expect.stringContaining(shown) });
  const words = (text) => text.replaceAll('(stdin)', '-e').split(/\s+/);
  expect(words(cli([...args, '-e', CODE]).stdout)).toEqual(words(piped.stdout));
});

test.for([
  ['a cast, which JSX would refuse', ['-e', 'const a = <T>b;'], 'a = <T>b'],
  ['JSX with types', ['-e', 'const a: T = <p />;'], 'a = <p />'],
  ['code that looks like flags', ['-e', '-r,-d; let a;'], 'a = undefined'],
  ['a line for each -e', ['-e', 'let a', '-e', 'let b'], 'b = undefined  let, line 2'],
  ['a function after the code', ['-e', CODE, 'f'], 'f has 2 entries'],
])("showlex takes Perl's flags and %s", ([, args, shown]) => {
  expect(cli(['showlex', '-newlex,-nosp', ...args]).stdout).toContain(shown);
});

test('--stdin-filename places the source among its neighbours, and it is decoded like a file', () => {
  const source = Buffer.from('\ufeffimport { add } from "./sum.js"; add();', 'utf16le');
  const { stdout } = cli(['xref', '-', 'src', '--stdin-filename', 'src/new.ts', '-r,-d'], source);
  expect(stdout).toMatch(/^src\/new\.ts .* src\/sum\.ts +function +add +intro\n.*subused\n$/);
});

test('help COMMAND is COMMAND --help', () => {
  expect(cli(['help', 'age'])).toMatchObject({ status: 0, stdout: cli(['age', '--help']).stdout });
});

test.for([
  [['xref', '-e', 'const a = <p />;\nlet 1'], '', 'Could not list -e:2:4  Syntax error'],
  [['vars', '-'], '\0\0', '(stdin)  Is binary'],
  [['vars', '-', '-e', 'a'], '', 'Give either - or -e'],
  [['vars', '--stdin-filename', 'a.ts'], '', 'Add one of them.'],
  [['showlex', '-newlx', 'src'], '', 'Unknown option -newlx. Did you mean --newlex?'],
  [['help', 'ages'], '', 'Unknown command "ages".'],
])('refuses %j', ([args, input, message]) => {
  expect(cli(args, input)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
