// zod's own Vitest suite with and without the plugin: the same verdicts, and what a green run costs.
// It runs `src/v3`, or the folder in its argument: `node bench/zod.mjs src` takes the whole suite.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatRatio, formatTime, median, printTable, verdict } from './measure.mjs';
import { ROOT, scratchProject } from './scratch-project.mjs';

const [folder = 'src/v3'] = process.argv.slice(2);

const { root, vitest } = scratchProject({
  'recorder.js': `import { writeFileSync } from 'node:fs';
    export default class {
      onTestRunEnd(modules) {
        const verdicts = modules.flatMap((module) => [module, ...module.children.allTests()].map((entity) =>
          [module.moduleId, entity.id, entity.type === 'test' ? entity.result().state : entity.state()].join(' ')));
        const [files, tests] = [modules.length, verdicts.length - modules.length];
        writeFileSync('results.json', JSON.stringify({ verdicts: verdicts.sort(), files, tests }));
      }
    }`,
  'vitest.config.js': `const src = import.meta.dirname + '/src';
    export default {
      plugins: process.env.PLUGIN ? [(await import('vitest-explain/plugin')).default()] : [],
      resolve: { alias: [{ find: /^zod$/, replacement: src + '/index.ts' }, { find: /^zod\\/(.*)$/, replacement: src + '/$1' }] },
      test: { reporters: ['./recorder.js'] },
    };`,
});
cpSync(join(ROOT, 'node_modules/zod/src'), join(root, 'src'), { recursive: true });

let stock;

/** The first run is stock Vitest's, and every later one must give its verdicts. */
const timed = (env) => {
  const { milliseconds } = vitest([folder], { env });
  const results = JSON.parse(readFileSync(join(root, 'results.json'), 'utf8'));
  stock ??= results;
  const changed = stock.verdicts.filter((line, index) => line !== results.verdicts[index]);
  if (changed.length > 0 || results.tests !== stock.tests || results.tests === 0)
    throw new Error(
      `Of ${stock.tests} tests ${results.tests} ran, and these changed:\n${changed.join('\n')}`,
    );
  return milliseconds;
};

const ROUNDS = 15;
// A machine's speed drifts by more than we add, so each run is compared only with the one beside it.
const pairs = Array.from({ length: ROUNDS }, (_, round) => {
  const order = round % 2 === 0 ? ['stock', 'ours'] : ['ours', 'stock'];
  return Object.fromEntries(order.map((name) => [name, timed(name === 'ours' ? { PLUGIN: '1' } : {})]));
});
const ratios = pairs.map((pair) => pair.ours / pair.stock);
const ratio = median(ratios);
printTable(`zod's ${folder}: ${stock.tests} tests in ${stock.files} files, no verdict changed`, [
  {
    'stock Vitest': formatTime(median(pairs.map((pair) => pair.stock))),
    'with the plugin': formatTime(median(pairs.map((pair) => pair.ours))),
    'median ratio': formatRatio(ratio),
    'of all pairs': `${formatRatio(Math.min(...ratios))} to ${formatRatio(Math.max(...ratios))}`,
    'at most 1.04x': verdict(ratio <= 1.04),
  },
]);
