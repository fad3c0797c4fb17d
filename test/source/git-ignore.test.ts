import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, run } from '../support/project.js';

/** A repository with a home folder of its own. Each source file holds one finding. */
async function repositoryWith(sources: string[], others: Record<string, string | Uint8Array>) {
  const project = createProject({
    ...Object.fromEntries(sources.map((name) => [name, 'let a;'])),
    ...others,
  });
  const env = { HOME: join(project.root, 'home'), GIT_CONFIG_NOSYSTEM: '1' };
  const git = async (...args: string[]) =>
    expect(await run('git', args, { cwd: project.root, env })).toMatchObject({ status: 0 });
  const checked = async (target = '.') => {
    const { stdout } = await project.cli(['vars', '--json', target], env);
    return JSON.parse(stdout).map(({ file }) => file);
  };
  await git('init');
  return { ...project, git, checked };
}

test.concurrent.for(['.', '**/*.js'])('%s keeps a tracked file that a rule matches', async (target) => {
  const { git, checked } = await repositoryWith(['lib/deep/kept.js', 'lib/deep/built.js', 'lib/built.js'], {
    '.gitignore': 'lib',
  });
  await git('add', '--force', 'lib/deep/kept.js');
  expect(await checked(target)).toEqual(['lib/deep/kept.js']);
});

test.concurrent.for([
  ['in its usual place', { 'home/.config/git/ignore': '*.local.js' }],
  [
    'that the config names',
    { 'home/.gitconfig': '[core]\nexcludesFile = ~/mine', 'home/mine': '*.local.js' },
  ],
])('a global excludes file %s counts, and the project may overrule it', async ([, home]) => {
  const { checked } = await repositoryWith(['a.js', 'b.local.js', 'c.local.js'], {
    ...home,
    '.gitignore': '!c.local.js',
  });
  expect(await checked()).toEqual(['a.js', 'c.local.js']);
});

test.concurrent('a folder that an inner file lets back in is still subject to the other rules', async () => {
  const { checked } = await repositoryWith(['[p]/build/a.js', '[p]/build/b.gen.js', 'build/c.js'], {
    '.gitignore': 'build/\n*.gen.js',
    '[p]/.gitignore': '!build/',
  });
  expect(await checked()).toEqual(['[p]/build/a.js']);
});

test.concurrent('rules do not reach into a nested repository', async () => {
  const { git, checked } = await repositoryWith(['a.js', 'inner/b.js'], { '.gitignore': '*.js' });
  await git('init', 'inner');
  expect(await checked()).toEqual(['inner/b.js']);
});

test.concurrent('a linked working tree shares the excludes of its repository', async () => {
  const { git, write, checked } = await repositoryWith([], {});
  await git('-c', 'user.name=a', '-c', 'user.email=a@example.com', 'commit', '--allow-empty', '-m', 'a');
  await git('worktree', 'add', 'linked');
  write({ '.git/info/exclude': 'b.js', 'linked/a.js': 'let a;', 'linked/b.js': 'let a;' });
  expect(await checked('linked')).toEqual(['linked/a.js']);
});

test.concurrent('a .gitignore that git cannot understand ignores nothing', async () => {
  const { checked } = await repositoryWith(['a.js'], { '.gitignore': Buffer.from('a.js', 'utf16le') });
  expect(await checked()).toEqual(['a.js']);
});
