import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { foldersUpFrom, statOf } from '../../../source/files/paths.js';
import { readBytes } from '../../../source/load.js';
import { digestOf } from './digest.js';

// There is a file for each set of options and each build of this package.
const MOST_FILES = 8;
const MOST_BYTES_A_FILE = 8 * 1024 * 1024;

function cacheFolder(): string {
  const cwd = process.cwd();
  const project = foldersUpFrom(cwd).find((folder) => statOf(join(folder, 'package.json'))) ?? cwd;
  return join(project, 'node_modules/.cache/vitest-explain');
}

/** Keeps the newest files. What a killed run has left half written goes the same way. */
function dropOldFiles(folder: string): void {
  const files = readdirSync(folder)
    .filter((name) => name.startsWith('vars-'))
    .map((name) => ({ path: join(folder, name), age: -(statOf(join(folder, name))?.mtimeMs ?? 0) }));
  for (const { path } of files.toSorted((a, b) => a.age - b.age).slice(MOST_FILES))
    rmSync(path, { force: true });
}

/**
 * One file of entries, by the path of the source file that each is about. Its first line is a digest of its key
 * and the rest, so that any damage shows. No failure to read or write it is an error: it is only a cache.
 */
export class Store<Entry> {
  readonly #key: string;
  readonly #folder = cacheFolder();
  readonly #path: string;

  constructor(key: string) {
    this.#key = digestOf(key);
    this.#path = join(this.#folder, `vars-${Buffer.from(this.#key, 'base64url').toString('hex', 0, 8)}`);
  }

  read(): Map<string, Entry> {
    try {
      const text = readBytes(this.#path).toString();
      const body = text.slice(text.indexOf('\n') + 1);
      return new Map(
        text.startsWith(digestOf(this.#key + body)) ? (JSON.parse(body) as [string, Entry][]) : [],
      );
    } catch {
      return new Map();
    }
  }

  /** Keeps as many as fit, the earlier first. A reader sees the old file or the new, and never a part. */
  write(entries: Iterable<[string, Entry]>): void {
    let room = MOST_BYTES_A_FILE;
    const lines: string[] = [];
    for (const entry of entries) {
      const line = JSON.stringify(entry);
      const size = Buffer.byteLength(line) + ',\n'.length;
      if (size > room) continue;
      room -= size;
      lines.push(line);
    }
    const body = `[${lines.join(',\n')}]`;
    const draft = `${this.#path}.${process.getBuiltinModule('node:crypto').randomUUID()}`;
    try {
      mkdirSync(this.#folder, { recursive: true });
      try {
        writeFileSync(draft, `${digestOf(this.#key + body)}\n${body}`);
        renameSync(draft, this.#path);
      } catch {
        rmSync(draft, { force: true });
      }
      dropOldFiles(this.#folder);
    } catch {
      // The next run does the work again.
    }
  }
}
