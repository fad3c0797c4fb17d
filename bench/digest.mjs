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
  // A terminal reporter that prints nothing itself, so that only our part of its summary is timed.
  'timer.js': `import { median, time } from ${JSON.stringify(new URL('measure.mjs', import.meta.url).href)};
    export default class {
      constructor(ours) { this.ours = ours; }
      reportSummary() { this.reportTestSummary(); }
      reportTestSummary() {}
      onTestRunEnd(modules) {
        let digest;
        Object.assign(this.ours, { log: (text) => (digest = text), error() {} });
        const times = Array.from({ length: 5 }, () => time(() => {
          this.ours.onTestRunStart([]);
          this.reportSummary(modules.map(({ task }) => task));
        }));
        console.log(JSON.stringify({ first: times[0], median: median(times), digest }));
      }
    }`,
  'vitest.config.js': `import Reporter from 'vitest-explain/reporter';
    import Timer from './timer.js';
    const ours = new Reporter({ color: false });
    export default { test: { reporters: [ours, new Timer(ours)] } };`,
});

const { first, median, digest } = JSON.parse(vitest(['--configLoader=native']).stdout);
if (!/in 1,001 groups\s+5,000 tests/.test(digest))
  throw new Error(`Expected 1,001 groups, the largest of 5,000; got:\n${digest}`);
printTable('The digest of 10,000 failures', [
  { 'first time': formatTime(first), median: formatTime(median), 'under 1 s': verdict(first < 1000) },
]);
