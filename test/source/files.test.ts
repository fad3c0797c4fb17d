import fs, { mkdirSync, symlinkSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { findUnusedVars } from '../../dist/vars.js';
import { createProject } from '../support/project.js';

const UNUSED = 'let a;';
const filesOf = (...names: string[]) => Object.fromEntries(names.map((name) => [name, UNUSED]));
const checked = (root: string, target) => findUnusedVars(target).map(({ file }) => relative(root, file));

describe('encodings and line ends', () => {
  const text = '// café\nuse("é"); let größe;\n';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');

  test.for([
    ['UTF-8', text],
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['Windows-1252', Buffer.from(text, 'latin1')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['a shebang', text.replace('//', '#!')],
    ['a shebang after a byte-order mark', `\ufeff${text.replace('//', '#!')}`],
    ['JSX in .js', text.replace('"é"', '<a/>').replace('; ', ';')],
  ])('%s gives the clean result', ([, content]) => {
    const { root } = createProject({ 'a.js': content });
    expect(findUnusedVars(root)).toMatchObject([{ name: 'größe', line: 2, column: 15 }]);
  });

  test('Windows-1252 is not Latin-1', () => {
    const { root } = createProject({ 'a.js': Buffer.from('let c\x9cur;', 'latin1') });
    expect(findUnusedVars(root)).toMatchObject([{ name: 'cœur' }]);
  });

  test.for([0, 100_000])('columns count UTF-16 units, with %i characters more', (padding) => {
    const source = `\ufeffuse("😀"); let a;${' '.repeat(padding)}`;
    expect(findUnusedVars({ source, filename: 'a.ts' })).toMatchObject([{ line: 1, column: 16 }]);
  });
});

describe('targets', () => {
  test('a finding has exactly the documented fields', () => {
    const source = 'export class Cart {\n  #spare;\n  add(item) {}\n}';
    const common = { file: 'src/cart.js', reason: 'never-used' };
    expect(findUnusedVars({ source, filename: 'src/cart.js' })).toStrictEqual([
      { ...common, line: 2, column: 3, name: '#spare', kind: 'private-member', scope: 'Cart' },
      { ...common, line: 3, column: 7, name: 'item', kind: 'parameter', scope: 'Cart.add' },
    ]);
  });

  test('paths, URLs, globs and exclusions', () => {
    const { root } = createProject(
      filesOf('app/[id] (new)/a b.ts', 'app/i.ts', 'app/i.test.ts', 'app/notes.md'),
    );
    const odd = 'app/[id] (new)/a b.ts';
    expect(checked(root, join(root, odd))).toEqual([odd]);
    expect(checked(root, [pathToFileURL(join(root, odd)), pathToFileURL(join(root, odd)).href])).toEqual([
      odd,
    ]);
    expect(checked(root, join(root, 'app/[id] (new)/*.ts'))).toEqual([odd]);
    expect(checked(root, [join(root, 'app/*'), `!${root}/**/*.test.ts`])).toEqual(['app/i.ts']);
  });

  test.for(['', '/**/*.js'])('a walk of "folder%s" skips node_modules and what git ignores', (suffix) => {
    const { root } = createProject({
      ...filesOf('src/a.js', 'src/.hidden/b.js', 'src/node_modules/c.js', 'src/out/d.js', 'src/local.js'),
      ...filesOf('src/e.gen.js', 'src/keep/f.gen.js'),
      '.git/info/exclude': 'local.js',
      '.gitignore': 'out/\r\n*.gen.js\r\n',
      'src/keep/.gitignore': '!f.gen.js',
    });
    expect(checked(root, join(root, 'src') + suffix)).toEqual([
      'src/.hidden/b.js',
      'src/a.js',
      'src/keep/f.gen.js',
    ]);
    expect(checked(root, join(root, 'src/out') + suffix)).toEqual(['src/out/d.js']);
    expect(checked(root, join(root, 'src/node_modules') + suffix)).toEqual(['src/node_modules/c.js']);
  });

  test.for(['', '/**/*.js'])('a walk of "folder%s" survives loops of links', (suffix) => {
    const { root } = createProject(filesOf('src/a.js', 'shared/b.js'));
    mkdirSync(join(root, 'src/z'));
    symlinkSync('..', join(root, 'src/z/up'));
    symlinkSync('self', join(root, 'src/self'));
    symlinkSync('../shared', join(root, 'src/linked'));
    expect(checked(root, join(root, 'src') + suffix)).toEqual(['src/a.js', 'src/linked/b.js']);
  });

  test('the code is never run', () => {
    expect(findUnusedVars({ source: 'globalThis.wasRun = true; let a;', filename: 'a.js' })).toHaveLength(1);
    expect(globalThis).not.toHaveProperty('wasRun');
  });

  test('a large file sets no timer on a fake clock', () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    findUnusedVars({ source: 'use();\n'.repeat(20_000), filename: 'a.js' });
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('what cannot be checked', () => {
  test.for([
    ['missing.ts', 'missing.ts  No such file or folder.'],
    ['empty', 'empty  Matches no source files.'],
    ['*.tsx', '*.tsx  Matches no source files.'],
    ['a.astro', 'a.astro  Unsupported kind of file.'],
    ['bad.ts', 'bad.ts:2:7  Syntax error: Unexpected token'],
    ['wide.ts', 'wide.ts  Is binary, or UTF-16 without a byte-order mark.'],
  ])('%s is named, and the other findings are kept', ([name, message]) => {
    const wide = Buffer.from(UNUSED, 'utf16le');
    const { root } = createProject({
      ...filesOf('a.ts', 'a.astro', 'empty/a.md'),
      'bad.ts': '\nconst = 1',
      'wide.ts': wide,
    });
    expect(() => findUnusedVars([join(root, name), join(root, 'a.ts')])).toThrow(
      expect.objectContaining({
        message: expect.stringContaining(message),
        findings: [expect.objectContaining({ name: 'a' })],
      }),
    );
  });

  test.for([[undefined], [''], [42], [{ source: 'let a' }], [new URL('https://example.com/a.js')]])(
    '%o is no target',
    ([target]) => {
      expect(() => findUnusedVars(target)).toThrow('A target is a file, folder or glob');
    },
  );

  test.for(['', '/**/*.js'])('a folder that cannot be read is named in a walk of "folder%s"', (suffix) => {
    const { root } = createProject(filesOf('a.js', 'locked/b.js'));
    // Permissions would not stop a test that runs as root.
    const { readdirSync } = fs;
    const spy = vi.spyOn(fs, 'readdirSync').mockImplementation((path, options) => {
      if (String(path).includes('locked')) throw new Error('permission denied');
      return readdirSync(path, options);
    });
    syncBuiltinESMExports();
    onTestFinished(() => {
      spy.mockRestore();
      syncBuiltinESMExports();
    });
    expect(() => findUnusedVars(root + suffix)).toThrow('locked  Cannot be read: permission denied');
  });

  test('an empty array checks nothing, and says so', () => {
    expect(() => findUnusedVars([])).toThrow('Matches no source files.');
  });

  test('an Astro file in a folder is listed as skipped', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const { root } = createProject(filesOf('a.ts', 'b.astro'));
    expect(checked(root, root)).toEqual(['a.ts']);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/Skipped 1 file:\n.*b\.astro/)]]);
  });
});
