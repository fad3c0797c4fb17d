// The cross-reference of a large project, beside the unused-variable check on the same files.
import { formatRatio, formatTime, medians, printTable, runProcess, verdict } from './measure.mjs';
import { effectProject } from './peers.mjs';

const { cwd, cli } = effectProject();
const command = (args, exitCodes) => () =>
  runProcess(process.execPath, [cli, ...args], { cwd, exitCodes }).milliseconds;

const { vars, xref } = medians(
  { vars: command(['vars', '--no-cache', 'src'], [0, 1]), xref: command(['xref', 'src'], [0]) },
  { rounds: 5 },
);
printTable("Cross-reference of effect's src, as whole processes", [
  { command: 'vitest-explain vars --no-cache', median: formatTime(vars), ratio: '', target: '', result: '' },
  {
    command: 'vitest-explain xref',
    median: formatTime(xref),
    ratio: formatRatio(xref / vars),
    target: 'at most 2x',
    result: verdict(xref <= 2 * vars),
  },
]);
