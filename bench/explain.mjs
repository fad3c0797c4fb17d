// Large failing comparisons in a real Vitest run, beside stock Vitest, and then at ten times the size.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CASES } from './explain-cases.mjs';
import { formatRatio, formatTime, median, printTable, runProcess, verdict } from './measure.mjs';
import { scratchProject } from './scratch-project.mjs';

const STOCK_LIMIT = 60_000;

const { root, vitest } = scratchProject({
  'cases.mjs': readFileSync(new URL('explain-cases.mjs', import.meta.url), 'utf8'),
  // The test's duration covers the assertion and Vitest's handling of its error, where the stock diff is made.
  'large.test.js': `import { expect, test } from 'vitest';
    import { CASES } from './cases.mjs';
    const [received, expected] = CASES[process.env.CASE](1);
    test('fails', { timeout: 0 }, () => expect(received).toEqual(expected));`,
  'duration.js': `export default class {
    onTestCaseResult(test) { console.log(JSON.stringify({ state: test.result().state, milliseconds: test.diagnostic().duration })); }
  }`,
  // Threads, so that a run that is stopped leaves no worker behind.
  'vitest.config.js': `export default { test: { pool: 'threads', reporters: ['./duration.js'], setupFiles: process.env.SETUP ?? [] } };`,
  'alone.js': `import { explain } from 'vitest-explain';
    import { CASES } from './cases.mjs';
    const [received, expected] = CASES[process.argv[2]](Number(process.argv[3]));
    const start = performance.now();
    const text = explain(received, expected);
    const milliseconds = performance.now() - start;
    if (!text.includes('\\n')) throw new Error(text);
    console.log(JSON.stringify({ milliseconds, megabytes: process.resourceUsage().maxRSS / 1024 }));`,
});

function inVitest(name, env) {
  try {
    const { stdout } = vitest([], {
      env: { CASE: name, ...env },
      timeout: STOCK_LIMIT + 5000,
      killSignal: 'SIGKILL',
    });
    const { state, milliseconds } = JSON.parse(stdout);
    if (state !== 'failed') throw new Error(`"${name}" did not fail`);
    return milliseconds;
  } catch (error) {
    if (error.message.includes('ETIMEDOUT')) return Infinity;
    throw error;
  }
}

function alone(name, scale, rounds) {
  const run = () =>
    JSON.parse(runProcess(process.execPath, [join(root, 'alone.js'), name, String(scale)]).stdout);
  const runs = Array.from({ length: rounds }, run);
  return {
    milliseconds: median(runs.map((one) => one.milliseconds)),
    megabytes: median(runs.map((one) => one.megabytes)),
  };
}

const figures = Object.keys(CASES).map((name) => ({
  name,
  ours: median(Array.from({ length: 3 }, () => inVitest(name, { SETUP: 'vitest-explain/setup' }))),
  // Once only: several of these take a minute.
  stock: inVitest(name, {}),
  small: alone(name, 1, 5),
  large: alone(name, 10, 3),
}));

const speedUp = ({ stock, ours }) => Math.min(stock, STOCK_LIMIT) / ours;
printTable(
  'A failing toEqual on 100,000 rows or 1 MB',
  figures.map((figure) => ({
    values: figure.name,
    'explain alone': formatTime(figure.small.milliseconds),
    'under 0.5 s': verdict(figure.small.milliseconds < 500),
    'whole test': formatTime(figure.ours),
    'stock Vitest': figure.stock === Infinity ? `over ${formatTime(STOCK_LIMIT)}` : formatTime(figure.stock),
    ratio: `${figure.stock === Infinity ? 'over ' : ''}${formatRatio(speedUp(figure))}`,
  })),
);
const worst = {
  stock: Math.max(...figures.map(({ stock }) => stock)),
  ours: Math.max(...figures.map(({ ours }) => ours)),
};
console.log(
  `\nSlowest stock test against our slowest: ${formatRatio(speedUp(worst))} (at least 20x: ${verdict(speedUp(worst) >= 20)})`,
);

printTable(
  'explain at ten times the size',
  figures.map(({ name, small, large }) => {
    const [time, memory] = [large.milliseconds / small.milliseconds, large.megabytes / small.megabytes];
    return {
      values: name,
      time: formatTime(large.milliseconds),
      'time ratio': formatRatio(time),
      'peak memory': `${large.megabytes.toFixed(0)} MB`,
      'memory ratio': formatRatio(memory),
      'at most 15x': verdict(time <= 15 && memory <= 15),
    };
  }),
);
