import { expect, test } from 'vitest';
import { createProject, fixture } from '../support/project.js';

const showlex = (...args: string[]) => createProject('golden/shop').cli(['showlex', ...args]);

test.concurrent.for([
  ['file-scope.txt', ['src/app.ts']],
  ['functions.txt', ['src/cart.ts', 'total,Cart.add', '--newlex']],
  ['all.txt', ['src/app.ts', '--all', '--nosp', '--newlex']],
  ['files.txt', ['src/legacy.cjs', 'src/lib/math.ts', '--newlex']],
])('matches the golden %s', async ([name, args], { expect }) => {
  const { status, output } = await showlex(...args);
  await expect(output).toMatchFileSnapshot(fixture(`golden/showlex/${name}`));
  expect(status).toBe(0);
});

test.concurrent('an unknown function gets the nearest names, and the known ones are listed', async () => {
  const { status, stdout, stderr } = await showlex('src/cart.ts', 'totl,add,zzzzzz', '--json');
  expect(JSON.parse(stdout)).toMatchObject([{ name: 'Cart.add' }]);
  expect(stderr).toContain('No function is named "totl". Did you mean total?');
  expect(stderr).toContain(
    'No function is named "zzzzzz". The functions are Cart.add, Cart.#check, Cart.total.',
  );
  expect(status).toBe(2);
});

test.concurrent('it needs a file', async () => {
  expect(await showlex()).toMatchObject({ status: 2, stderr: expect.stringContaining('Name a file') });
});
