import type * as ChildProcess from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { builtFile, onDemand } from '../../on-demand.js';
import { Refusal } from '../problem.js';
import { tooDeep } from './limits.js';
import type { Parsed, ParseOptions } from './oxc.js';

const childProcess = onDemand<typeof ChildProcess>('node:child_process');

const TIMEOUT_SECONDS = 60;
// How a stack overflow in native code ends a process, on Unix and on Windows.
const OVERFLOW_ENDINGS = new Set<string | number | null>(['SIGSEGV', 'SIGBUS', 'SIGILL', 0xc00000fd]);

/** Parses in a child process, which may die of a stack overflow without taking this one along. */
export function parseApart(text: string, options: ParseOptions): Parsed {
  const child = childProcess().spawnSync(
    process.execPath,
    [fileURLToPath(builtFile('parts/parse-apart-child.js')), JSON.stringify(options)],
    {
      input: text,
      encoding: 'utf8',
      maxBuffer: 500_000_000,
      timeout: TIMEOUT_SECONDS * 1000,
      // A debugger or coverage hook meant for this process has no business in that one.
      env: {
        ...process.env,
        NODE_OPTIONS: process.versions.pnp ? process.env.NODE_OPTIONS : '',
        NODE_V8_COVERAGE: '',
      },
      windowsHide: true,
    },
  );
  if (OVERFLOW_ENDINGS.has(child.signal ?? child.status)) throw tooDeep();
  if (child.status !== 0) {
    const cause = child.error?.message ?? /^.*error.*$/im.exec(child.stderr)?.[0] ?? child.signal;
    throw new Refusal(`May be nested too deeply, and a trial parse in a child process failed: ${cause}`);
  }
  const parsed = JSON.parse(child.stdout) as Parsed | null;
  if (!parsed) throw tooDeep();
  return parsed;
}
