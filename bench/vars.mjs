// The unused-variable check beside oxlint, ESLint and tsc: a large project, then one small file.
import { appendFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { formatRatio, formatTime, medians, printTable, runProcess, verdict } from './measure.mjs';
import { effectProject, installed } from './peers.mjs';

const { cwd, cli } = effectProject();
const urlOf = (path) => JSON.stringify(pathToFileURL(installed(path)).href);
// Exit code 1 means findings.
const node = (...args) => runProcess(process.execPath, args, { cwd, exitCodes: [0, 1] });
const oxlint = [installed('node_modules/oxlint/bin/oxlint'), '-A', 'all', '-D', 'no-unused-vars'];

writeFileSync(
  join(cwd, 'eslint.config.mjs'),
  `import ts from ${urlOf('node_modules/typescript-eslint/dist/index.js')};
   export default [{
     files: ['**/*.ts'],
     languageOptions: { parser: ts.parser },
     plugins: { '@typescript-eslint': ts.plugin },
     rules: { '@typescript-eslint/no-unused-vars': 'error' },
   }];`,
);
const compilerOptions = { noEmit: true, noUnusedLocals: true, noUnusedParameters: true, module: 'nodenext' };
writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['src'] }));

/** A crash also exits with 1, so each run must show that it did its work. */
function timed(proof, ...args) {
  return () => {
    const { milliseconds, stdout, stderr } = node(...args);
    if (!proof.test(stdout)) throw new Error(`${args.join(' ')} did not finish.\n${stderr}`);
    return milliseconds;
  };
}

const varsOnEffect = timed(/ 363 files/, cli, 'vars', 'src');
const oxlintOnEffect = timed(/no-unused-vars/, ...oxlint, 'src');

/** It finds no cache, and pays for writing one. */
function firstRun() {
  rmSync(join(cwd, 'node_modules/.cache'), { recursive: true, force: true });
  return varsOnEffect();
}

function wholeProject() {
  const quick = medians({ ours: firstRun, oxlint: oxlintOnEffect }, { rounds: 9 });
  const tsc = [installed('../node_modules/typescript/bin/tsc')];
  const slow = medians(
    {
      ours: firstRun,
      eslint: timed(/no-unused-vars/, installed('node_modules/eslint/bin/eslint.js'), 'src'),
      tsc: () => runProcess(process.execPath, tsc, { cwd, exitCodes: [0, 1, 2] }).milliseconds,
    },
    { rounds: 3, warmUps: 0 },
  );
  const row = (tool, milliseconds, ratio = '', target = '', result = '') => ({
    tool,
    median: formatTime(milliseconds),
    ratio,
    target,
    result,
  });
  const [behind, ahead] = [quick.ours / quick.oxlint, slow.eslint / slow.ours];
  printTable("Unused variables in effect's src, as whole processes", [
    row('vitest-explain vars, first run', quick.ours),
    row('oxlint', quick.oxlint, `ours takes ${formatRatio(behind)}`, 'at most 6x', verdict(behind <= 6)),
    row('ESLint', slow.eslint, `ours is ${formatRatio(ahead)} faster`, 'at least 15x', verdict(ahead >= 15)),
    row('tsc, which also checks types', slow.tsc, `ours is ${formatRatio(slow.tsc / slow.ours)} faster`),
  ]);
}

/** A rerun parses the changed file, so its size matters. The target is set for the median. */
function afterOneChange() {
  const bySize = readdirSync(join(cwd, 'src'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(cwd, 'src', name))
    .toSorted((a, b) => statSync(a).size - statSync(b).size);
  const [median, large, largest] = [0.5, 0.9, 1].map(
    (share) => bySize[Math.round(share * (bySize.length - 1))],
  );
  const changing = (path) => () => {
    appendFileSync(path, '\n');
    return varsOnEffect();
  };
  const times = medians(
    { median: changing(median), large: changing(large), largest: changing(largest), oxlint: oxlintOnEffect },
    { rounds: 15 },
  );
  const row = (work, path, milliseconds) => ({
    work,
    'changed file': `${Math.round(statSync(path).size / 1000)} kB`,
    median: formatTime(milliseconds),
    oxlint: formatTime(times.oxlint),
    target: path === median ? 'faster than oxlint' : '',
    result: path === median ? verdict(milliseconds < times.oxlint) : '',
  });
  printTable('A rerun with the cache', [
    row('vars on effect again, one file changed, beside oxlint', median, times.median),
    row('the same, for a file larger than nine in ten', large, times.large),
    row('the same, for the largest file', largest, times.largest),
  ]);
}

const tenLines = (index) => `export function total${index}(items: { price: number }[], rate = 0.2): number {
  const unused${index} = items.length;
  let sum = 0;
  for (const { price } of items) {
    if (price > 0) sum += price * (1 + rate);
  }
  const round = (amount: number): number => Math.round(amount * 100) / 100;
  return round(sum);
}

`;

/** Times, in a new process, the import with the first call, and then the median of later calls. */
function inNewProcess(load, call, laterCalls) {
  const script = `import { median } from ${urlOf('measure.mjs')};
    const start = performance.now();
    ${load}
    const times = [];
    for (let from = start; times.length <= ${laterCalls}; from = performance.now()) {
      const count = ${call};
      times.push(performance.now() - from);
      if (count !== 20) throw new Error('Expected 20 findings, got ' + count);
    }
    console.log(JSON.stringify({ first: times[0], later: median(times.slice(1)) }));`;
  const run = () =>
    JSON.parse(runProcess(process.execPath, ['--input-type=module', '-e', script], { cwd }).stdout);
  return { first: () => run().first, later: () => run().later };
}

function oneFixture() {
  writeFileSync(join(cwd, 'fixture.ts'), Array.from({ length: 20 }, (_, index) => tenLines(index)).join(''));
  const ours = inNewProcess(
    `const { findUnusedVars } = await import(${urlOf('../dist/vars.js')});`,
    `findUnusedVars('fixture.ts').length`,
    200,
  );
  const eslint = inNewProcess(
    `const { ESLint } = await import(${urlOf('node_modules/eslint/lib/api.js')}); const eslint = new ESLint();`,
    `(await eslint.lintFiles('fixture.ts'))[0].messages.length`,
    20,
  );
  const first = medians({
    ours: ours.first,
    oxlint: timed(/no-unused-vars/, ...oxlint, 'fixture.ts'),
    eslint: eslint.first,
  });
  const later = medians({ ours: ours.later, eslint: eslint.later }, { rounds: 3, warmUps: 0 });
  const row = (work, milliseconds, target, isMet) => ({
    work,
    median: formatTime(milliseconds),
    target,
    result: verdict(isMet),
  });
  const peer = (work, theirs, mine) =>
    row(work, theirs, `ours is faster (${formatRatio(theirs / mine)})`, mine < theirs);
  printTable('One 200-line fixture', [
    row('findUnusedVars, import and first call', first.ours, 'under 60 ms', first.ours < 60),
    peer('spawning oxlint', first.oxlint, first.ours),
    peer("ESLint's API, import and first call", first.eslint, first.ours),
    row('findUnusedVars, once loaded', later.ours, 'under 2 ms', later.ours < 2),
    peer("ESLint's API, once loaded", later.eslint, later.ours),
  ]);
}

wholeProject();
afterOneChange();
oneFixture();
