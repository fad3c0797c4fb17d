// What an everyday failure costs beside stock Vitest: caught by the test, and recorded as its result.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { formatRatio, formatTime, median, printTable, verdict } from './measure.mjs';
import { scratchProject } from './scratch-project.mjs';

const FILES = 5;
const ROUNDS = 3;

const FIRST_FAILURES = {
  'toBe on numbers': 'expect(user.roles.length).toBe(3)',
  'toBe on strings': "expect(user.name).toBe('Ada Lovelace')",
  'toEqual on objects': "expect(user).toEqual({ id: 7, name: 'Ada Lovelace', roles: ['reader'] })",
};

const testFile = (name, body) => `import { expect, test } from 'vitest';
  const user = { id: '7', name: 'Ada Byron', roles: ['reader', 'admin'] };
  test('warms Vitest up', () => expect(user).toEqual({ ...user }));
  test('${name}', () => { ${body} });`;

const CAUGHT = `let caught = 0;
  for (let n = 0; n < 500; n++) {
    try { expect(user.roles.length + n).toBe(-1); } catch { caught++; }
    try { expect({ id: n, roles: user.roles }).toEqual({ id: -1, roles: [] }); } catch { caught++; }
  }
  expect(caught).toBe(1000);`;

// Each file has a worker of its own, so each failure is the first that its worker sees.
const { root, timeTests } = scratchProject(
  Object.fromEntries(
    Object.entries({ ...FIRST_FAILURES, caught: CAUGHT }).flatMap(([name, body], kind) =>
      Array.from({ length: FILES }, (_, copy) => [`${copy}-${kind}.test.js`, testFile(name, body)]),
    ),
  ),
);

const runs = Array.from({ length: ROUNDS }, () => ({
  stock: timeTests(['--maxWorkers=1'], { plugin: false }),
  ours: timeTests(['--maxWorkers=1'], { plugin: true }),
}));

function durations(name, outcomes) {
  return ['stock', 'ours'].map((side, index) => {
    const tests = runs.flatMap((run) => run[side]).filter((test) => test.name === name);
    if (tests.length !== FILES * ROUNDS || tests.some(({ outcome }) => outcome !== outcomes[index]))
      throw new Error(`"${name}" was not ${outcomes[index]} every time.`);
    return median(tests.map(({ milliseconds }) => milliseconds));
  });
}

printTable(
  "A file's first real failure",
  Object.keys(FIRST_FAILURES).map((name) => {
    const [stock, ours] = durations(name, ['failed', 'explained']);
    return {
      assertion: name,
      'stock Vitest': formatTime(stock),
      'with the plugin': formatTime(ours),
      added: formatTime(ours - stock),
      'at most 30 ms': verdict(ours - stock <= 30),
    };
  }),
);

// Only the first failure after an install finds no compiled code, and it pays for keeping some.
const afterInstall = Array.from({ length: ROUNDS }, () => {
  rmSync(join(root, 'node_modules/.cache'), { recursive: true, force: true });
  return timeTests(['0-2.test.js'], { plugin: true }).at(-1).milliseconds;
});
console.log(
  `\nThe last of these, as the first failure after an install: ${formatTime(median(afterInstall))}`,
);

const [stock, ours] = durations('caught', ['passed', 'passed']);
printTable('1,000 failed assertions that are caught', [
  {
    'stock Vitest': formatTime(stock),
    'with the plugin': formatTime(ours),
    ratio: formatRatio(ours / stock),
    'at most 1.5x': verdict(ours / stock <= 1.5),
  },
]);
