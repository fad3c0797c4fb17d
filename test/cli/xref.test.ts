import { expect, test } from 'vitest';
import { createProject, fixture, run } from '../support/project.js';

const shop = () => createProject('golden/shop');

test.concurrent.for([
  ['report.txt', []],
  ['raw.txt', ['-r', '-d', 'src/cart.ts']],
  ['name.txt', ['--name', 'add']],
  ['types.txt', ['--types', 'src/app.ts', 'src/cart.ts']],
  ['calls.mmd', ['--graph', 'mermaid']],
  ['calls.dot', ['--graph', 'dot', '--types']],
  ['scopes.txt', ['-Dt', '-o', 'out.txt', 'src/lib/math.ts']],
  ['nodes.txt', ['-D', 'O', '-o', 'out.txt', 'src/text.cjs']],
])('matches the golden %s', async ([name, flags], { expect }) => {
  const { status, output } = await shop().cli(['xref', ...flags]);
  await expect(output).toMatchFileSnapshot(fixture(`golden/xref/${name}`));
  expect(status).toBe(0);
});

test.concurrent('-o writes the report, and never over source or for nothing', async () => {
  const project = shop();
  const source = project.read('src/app.ts');
  expect(await project.cli(['xref', '-oout.txt'])).toMatchObject({ status: 0, output: '' });
  expect(await project.cli(['xref', '-oout.txt', 'missing.ts'])).toMatchObject({ status: 2 });
  expect(project.read('out.txt')).toBe((await project.cli(['xref'])).stdout);
  expect((await project.cli(['xref', '-o-'])).stdout).toBe(project.read('out.txt'));
  expect((await project.cli(['xref', '-o', 'src/app.ts'])).stderr).toContain(
    'would overwrite the source file',
  );
  expect(project.read('src/app.ts')).toBe(source);
  expect((await project.cli(['xref', '-o', 'no/out.txt'])).stderr).toContain('Cannot write no/out.txt');
});

test.concurrent('odd names stay text in every format', async () => {
  const name = 'a "b"\t<i>%\x1b';
  const project = createProject({
    'my file.js': `function f() {}\nexport default { ${JSON.stringify(name)}() { f(); } };`,
  });
  const print = async (...flags) => (await project.cli(['xref', 'my file.js', ...flags])).stdout;
  const rows = (await print('-r'))
    .trim()
    .split('\n')
    .map((line) => line.split(/\s+/).map(decodeURIComponent));
  expect(rows.at(-1)).toEqual([
    'my file.js',
    `default.${name}`,
    '2',
    '(lexical)',
    'function',
    'f',
    'subused',
  ]);
  expect(JSON.parse(await print('--json')).at(-1).subroutine).toBe(`default.${name}`);
  expect(await print()).toContain('Subroutine default.a "b"\\t<i>%\\u001b\n');
  expect(await print('--graph', 'dot')).toContain('[label="default.a \\"b\\"\\\\t<i>%\\\\u001b"]');
  expect(await print('--graph', 'mermaid')).toContain('["default.a #34;b#34;#92;t#60;i#62;#37;#92;u001b"]');
});

test.concurrent('a bad file is named, and the others are listed', async () => {
  const { status, stdout, stderr } = await createProject({ 'src/a.js': '(', 'src/b.js': 'b;' }).cli([
    'xref',
    '--json',
  ]);
  expect(JSON.parse(stdout)).toMatchObject([{ file: 'src/b.js', name: 'b' }]);
  expect(stderr).toContain('Could not list src/a.js:1:2  Syntax error');
  expect(status).toBe(2);
});

test.concurrent.for([
  [['--graph', 'png'], 2, '--graph must be mermaid or dot'],
  [['-r', '--json'], 2, 'Choose only one of'],
  [['-Dx'], 2, '-D takes t'],
  [['--select', 'Nope'], 2, 'Bad selector "Nope"'],
  [['--name', 'nope'], 0, 'Nothing matches the name nope.'],
])('answers %j', async ([flags, status, message]) => {
  expect(await shop().cli(['xref', ...flags])).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test.concurrent('with an older TypeScript, only --types is refused', async () => {
  const project = shop();
  project.write({ 'node_modules/typescript/package.json': '{ "name": "typescript", "version": "5.9.3" }' });
  const message = '--types needs TypeScript 7.1 or later, and this project has 5.9.3.';
  expect(await project.cli(['xref', '--types'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(await project.cli(['xref'])).toMatchObject({ status: 0, stderr: '' });
});

test.skipIf(process.platform === 'win32')('a closed pipe ends it quietly', async () => {
  const { root, cliPath } = createProject({ 'src/a.js': 'use(a);\n'.repeat(50_000), 'src/b.js': '(' });
  const script = '{ "$@"; echo "exit $?" >&2; } | head -n 1';
  const result = await run('sh', ['-c', script, 'sh', process.execPath, cliPath, 'xref', '-r'], {
    cwd: root,
  });
  expect(result).toMatchObject({ stdout: expect.stringMatching(/^src\/a\.js.*\n$/), stderr: 'exit 0\n' });
});

test.concurrent('the graph keeps apart the methods of classes outside the target', async () => {
  const project = createProject({
    'a.js': 'import { A, B } from "./b.js"; A.make(); B.make();',
    'b.js': 'export class A { static make() {} } export class B { static make() {} }',
  });
  const { stdout } = await project.cli(['xref', 'a.js', '--graph', 'mermaid']);
  expect(stdout).toContain('subgraph m1["b.js"]\n    n1["A.make"]\n    n2["B.make"]\n');
});

test.concurrent('the graph has one node for a wrapped function, and for one with two names', async () => {
  const project = createProject({
    'a.jsx': 'import Own, { Card, f } from "./b.jsx"; <Own />; <Card />; f();',
    'b.jsx': `function leaf() {} const a = {};
      export const Card = forwardRef(() => leaf());
      export const f = a.g = function () { leaf(); };
      export default memo(function Own() { leaf(); });`,
  });
  const { stdout } = await project.cli(['xref', '.', '--graph', 'mermaid']);
  const labels = [...stdout.matchAll(/n\d+\["(.*)"\]/g)].map(([, label]) => label);
  expect(labels.toSorted()).toEqual(['(main)', 'Card', 'Own', 'a.g', 'leaf']);
  expect(stdout.match(/-->/g)).toHaveLength(6);
});

test.concurrent.for([
  [500, 1, 'mermaid', /^$/],
  [
    501,
    1,
    'mermaid',
    /^By default Mermaid refuses a graph with 501 edges \(its limit is 500\)\. Use --graph dot/,
  ],
  [50, 1000, 'mermaid', /with 5\d,\d{3} characters \(its limit is 50,000\)/],
  [501, 1, 'dot', /^$/],
])(
  'warns only where Mermaid would refuse: %i calls, names of %i, %s',
  async ([calls, length, format, warning]) => {
    const names = Array.from({ length: calls }, (_, index) => 'f'.repeat(length) + index);
    const project = createProject({
      'a.js': names.map((name) => `function ${name}() {} ${name}();`).join('\n'),
    });
    const { status, stderr } = await project.cli(['xref', 'a.js', '--graph', format]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringMatching(warning) });
  },
);
