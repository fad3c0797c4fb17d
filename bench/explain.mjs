// Large failing comparisons in a real Vitest run, beside stock Vitest, and then at ten times the size.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CASES } from './explain-cases.mjs';
import { formatRatio, formatTime, median, printTable, runProcess, verdict } from './measure.mjs';
import { scratchProject } from './scratch-project.mjs';

const STOCK_LIMIT = 8000;
const START_UP = 2000;

const { root, timeTests } = scratchProject({
  'cases.mjs': readFileSync(new URL('explain-cases.mjs', import.meta.url), 'utf8'),
  'large.test.js': `import { expect, test } from 'vitest';
    import { CASES } from './cases.mjs';
    const [received, expected] = CASES[process.env.CASE](1);
    test('fails', { timeout: 0 }, () => expect(received).toEqual(expected));`,
  'alone.js': `import { explain } from 'vitest-explain';
    import { CASES } from './cases.mjs';
    const [received, expected] = CASES[process.argv[2]](Number(process.argv[3]));
    const start = performance.now();
    const text = explain(received, expected);
    const milliseconds = performance.now() - start;
    if (/values are equal|could not be compared/.test(text)) throw new Error(text);
    console.log(JSON.stringify({ milliseconds, megabytes: process.resourceUsage().maxRSS / 1024 }));`,
});

function inVitest(name, plugin) {
  try {
    // Threads, so that a run that is stopped leaves no worker behind.
    const [{ outcome, milliseconds }] = timeTests(['--pool=threads'], {
      plugin,
      env: { CASE: name },
      timeout: STOCK_LIMIT + START_UP,
      killSignal: 'SIGKILL',
    });
    if (outcome !== (plugin ? 'explained' : 'failed')) throw new Error(`"${name}" ended as ${outcome}.`);
    return milliseconds;
  } catch (error) {
    if (!plugin && error.message.includes('ETIMEDOUT')) return Infinity;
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
  ours: median(Array.from({ length: 3 }, () => inVitest(name, true))),
  // Once only: several of these would take a minute.
  stock: inVitest(name, false),
  small: alone(name, 1, 3),
  large: alone(name, 10, 1),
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
