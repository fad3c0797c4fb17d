// Grouping 10,000 failures, taken from a real run, and building their digest.
import { formatTime, printTable, verdict } from './measure.mjs';
import { scratchProject } from './scratch-project.mjs';

const { vitest } = scratchProject({
  'many.test.js': `import { expect, test } from 'vitest';
    for (let n = 0; n < 10000; n++) {
      // Half share one bug, and the rest fall into a thousand groups.
      const key = n % 2 ? 'total' : 'field' + (n % 2000);
      test('case ' + n, () => expect({ id: n, [key]: String(n) }).toEqual({ id: n, [key]: n }));
    }`,
  'timer.js': `import { median, time } from ${JSON.stringify(new URL('measure.mjs', import.meta.url).href)};
    const load = (name) => import(new URL(name, import.meta.resolve('vitest-explain/reporter')));
    const [{ collectFailures }, { groupFailures }, { digestLines, listLines }, { subjectReader }] =
      await Promise.all(['failures.js', 'groups.js', 'digest.js', 'subjects.js'].map(load));
    export default class {
      onTestRunEnd(modules) {
        let groups;
        const times = Array.from({ length: 5 }, () => time(() => {
          groups = groupFailures(collectFailures(modules, process.cwd()), subjectReader(process.cwd()));
          return [listLines(groups), digestLines(groups)];
        }));
        console.log(JSON.stringify({ first: times[0], median: median(times), groups: groups.length, largest: groups[0].tests }));
      }
    }`,
  'vitest.config.js': `import Timer from './timer.js';
    export default { test: { reporters: [new Timer()], setupFiles: ['vitest-explain/setup'] } };`,
});

const { first, median, groups, largest } = JSON.parse(vitest(['--configLoader=native']).stdout);
if (groups !== 1001 || largest !== 5000)
  throw new Error(`Expected 1,001 groups, the largest of 5,000; got ${groups} and ${largest}.`);
printTable('The digest of 10,000 failures', [
  { 'first time': formatTime(first), median: formatTime(median), 'under 1 s': verdict(first < 1000) },
]);
