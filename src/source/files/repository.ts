import type * as ChildProcess from 'node:child_process';
import type * as Os from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onDemand } from '../../on-demand.js';
import { statOf } from './paths.js';

const childProcess = onDemand<typeof ChildProcess>('node:child_process');
const os = onDemand<typeof Os>('node:os');

/** What only git can say of a working tree. Where git is missing or declines, its defaults stand in. */
export class Repository {
  readonly #top: string;
  #tracked: Set<string> | undefined;

  constructor(top: string) {
    this.#top = top;
  }

  #ask(...args: string[]): string {
    // A repository's own config may name a monitor to run, and nothing of the checked project may run.
    const { status, stdout } = childProcess().spawnSync(
      'git',
      ['-C', this.#top, '-c', 'core.fsmonitor=', ...args],
      {
        // Windows would otherwise look for the program in the project first.
        cwd: dirname(process.execPath),
        env: { ...process.env, GIT_CEILING_DIRECTORIES: dirname(this.#top) },
        encoding: 'utf8',
        maxBuffer: Infinity,
        windowsHide: true,
      },
    );
    return status === 0 ? stdout.trimEnd() : '';
  }

  /** The ignore files that apply to the whole tree, strongest first. */
  excludeFiles(): string[] {
    const isLinked = statOf(join(this.#top, '.git'))?.isFile();
    const local = (isLinked && this.#ask('rev-parse', '--git-path', 'info/exclude')) || '.git/info/exclude';
    const global =
      this.#ask('config', '--path', 'core.excludesFile') ||
      join(process.env.XDG_CONFIG_HOME || join(os().homedir(), '.config'), 'git/ignore');
    return [local, global].map((path) => resolve(this.#top, path));
  }

  /** Whether this is a tracked file that an ignore rule matches, or a folder that holds one. */
  tracksDespiteRules(path: string): boolean {
    if (!this.#tracked) {
      const tracked = (this.#tracked = new Set());
      const listed = this.#ask('ls-files', '-z', '--cached', '--ignored', '--exclude-standard');
      for (const file of listed.split('\0'))
        for (let part = resolve(this.#top, file); !tracked.has(part); part = dirname(part)) tracked.add(part);
    }
    return this.#tracked.has(path);
  }
}
