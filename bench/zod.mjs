// zod's own Vitest suite with and without the package: the same verdicts, and what a green run costs.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatRatio, formatTime, median, medians, printTable, verdict } from './measure.mjs';
import { ROOT, scratchProject } from './scratch-project.mjs';

const { root, vitest } = scratchProject({
  'recorder.js': `import { writeFileSync } from 'node:fs';
    export default class {
      onTestRunEnd(modules) {
        const verdicts = modules.flatMap((module) => [module, ...module.children.allTests()].map((entity) =>
          [module.moduleId, entity.id, entity.type === 'test' ? entity.result().state : entity.state()].join(' ')));
        const tests = verdicts.length - modules.length;
        const setup = modules.map((module) => module.diagnostic().setupDuration);
        writeFileSync('results.json', JSON.stringify({ verdicts: verdicts.sort(), tests, setup }));
      }
    }`,
  'empty.js': "import 'vitest';",
  'vitest.config.js': `const src = import.meta.dirname + '/src';
    export default {
      resolve: { alias: [{ find: /^zod$/, replacement: src + '/index.ts' }, { find: /^zod\\/(.*)$/, replacement: src + '/$1' }] },
      test: { reporters: ['./recorder.js'], setupFiles: process.env.SETUP ?? [] },
    };`,
});
cpSync(join(ROOT, 'node_modules/zod/src'), join(root, 'src'), { recursive: true });

function run(folder, SETUP) {
  const { milliseconds } = vitest([folder], { env: { SETUP } });
  return { milliseconds, ...JSON.parse(readFileSync(join(root, 'results.json'), 'utf8')) };
}

const OURS = 'vitest-explain/setup';

const [stock, ours] = [run('src'), run('src', OURS)];
const changed = stock.verdicts.filter((line, index) => line !== ours.verdicts[index]);
console.log(`\nzod's whole suite: ${stock.tests} tests, ${changed.length} verdicts changed.`);
if (changed.length > 0 || stock.tests !== ours.tests || stock.tests === 0)
  throw new Error(`Verdicts changed:\n${changed.join('\n')}`);

const setups = { empty: [], ours: [] };
const timed = (name, SETUP) => () => {
  const { milliseconds, setup } = run('src/v3', SETUP);
  setups[name]?.push(...setup);
  return milliseconds;
};
const times = medians(
  { stock: timed('stock'), empty: timed('empty', './empty.js'), ours: timed('ours', OURS) },
  // The difference sought is smaller than that between two runs of the same thing.
  { rounds: 11, warmUps: 0 },
);
// A setup file is the first to import Vitest, which the test file would otherwise pay for.
const added = median(setups.ours) - median(setups.empty);
const ratio = times.ours / times.stock;
printTable("zod's green v3 suite", [
  { run: 'stock Vitest', median: formatTime(times.stock), ratio: '', target: '', result: '' },
  {
    run: 'a setup file that only imports Vitest',
    median: formatTime(times.empty),
    ratio: formatRatio(times.empty / times.stock),
  },
  {
    run: OURS,
    median: formatTime(times.ours),
    ratio: formatRatio(ratio),
    target: 'at most 1.03x',
    result: verdict(ratio <= 1.03),
  },
  { run: 'set-up time of a test file, with that empty one', median: formatTime(median(setups.empty)) },
  { run: 'set-up time of a test file, with ours', median: formatTime(median(setups.ours)) },
  { run: 'added by ours', median: formatTime(added), target: 'under 10 ms', result: verdict(added < 10) },
]);
