// Timing, medians and tables, for every benchmark in this folder.
import { spawnSync } from 'node:child_process';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Milliseconds that a synchronous function takes. */
export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Runs a whole process. An unexpected exit code throws, since a crash would make a fine figure. */
export function runProcess(command, args, { exitCodes = [0], ...options } = {}) {
  let child;
  const milliseconds = time(() => {
    child = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 30, ...options });
  });
  if (!exitCodes.includes(child.status)) {
    const ending = child.error?.message ?? child.signal ?? `exit code ${child.status}`;
    throw new Error(`${command} ${args.join(' ')} ended with ${ending}\n${child.stderr ?? ''}`);
  }
  return { milliseconds, stdout: child.stdout, stderr: child.stderr };
}

/**
 * The median figure of each contender, a function that gives one figure a call.
 * They take turns, so that a busy spell on the machine falls on all alike.
 */
export function medians(contenders, { rounds = 7, warmUps = 1 } = {}) {
  const figures = Object.keys(contenders).map((name) => [name, []]);
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, samples] of figures) {
      const figure = contenders[name]();
      if (round >= 0) samples.push(figure);
    }
  }
  return Object.fromEntries(figures.map(([name, samples]) => [name, median(samples)]));
}

export function formatTime(milliseconds) {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(2)} s`;
  return `${milliseconds.toFixed(milliseconds < 10 ? 2 : 0)} ms`;
}

export const formatRatio = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}x`;

export const verdict = (isMet) => (isMet ? 'met' : 'MISSED');

/** Prints rows, which are objects with the same keys, as a Markdown table. */
export function printTable(title, rows) {
  const columns = Object.keys(rows[0]);
  const cells = [columns, ...rows.map((row) => columns.map((column) => String(row[column] ?? '')))];
  const widths = columns.map((_, index) => Math.max(3, ...cells.map((line) => line[index].length)));
  const lines = cells.toSpliced(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  const format = (line) => `| ${line.map((cell, index) => cell.padEnd(widths[index])).join(' | ')} |`;
  console.log(`\n${title}\n\n${lines.map(format).join('\n')}`);
}
