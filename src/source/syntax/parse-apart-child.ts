// Reads source on standard input, and prints its tree as JSON, or null if it is too deep.
import { text as readAll } from 'node:stream/consumers';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { MAX_DEPTH } from './limits.js';
import { parseHere } from './oxc.js';
import type { ParseOptions } from './oxc.js';

// A worker's stack can be sized, so that the limit is the same on every platform. A level takes up to 2 KiB.
const STACK_MEGABYTES = 64;

function isTooDeep(root: object): boolean {
  const pending: [object, number][] = [[root, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [holder, depth] = next;
    if (depth > MAX_DEPTH) return true;
    for (const child of Object.values(holder) as unknown[]) {
      if (typeof child === 'object' && child) pending.push([child, Array.isArray(child) ? depth : depth + 1]);
    }
  }
  return false;
}

if (isMainThread) {
  const job = { text: await readAll(process.stdin), options: JSON.parse(process.argv[2] ?? '') as unknown };
  const resourceLimits = { stackSizeMb: STACK_MEGABYTES };
  void new Worker(new URL(import.meta.url), { workerData: job, resourceLimits });
} else {
  const { text, options } = workerData as { text: string; options: ParseOptions };
  const parsed = parseHere(text, options);
  const withoutBigInts = (_key: string, value: unknown): unknown =>
    typeof value === 'bigint' ? null : value;
  process.stdout.write(JSON.stringify(isTooDeep(parsed.program) ? null : parsed, withoutBigInts));
}
