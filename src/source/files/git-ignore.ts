import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type createIgnore from 'ignore';
import { onDemand } from '../../on-demand.js';
import { decode } from './decode.js';
import { foldersUpFrom, isInside, statOf, toForwardSlashes } from './paths.js';

const ignore = onDemand<typeof createIgnore>('ignore');

/** The rules of one ignore file, and the folder that they are relative to. */
interface RuleFile {
  folder: string;
  rules: createIgnore.Ignore;
}

function readRules(folder: string, name: string): RuleFile[] {
  const path = join(folder, name);
  if (!statOf(path)?.isFile()) return [];
  return [
    {
      folder,
      rules: ignore()({ ignorecase: false, allowRelativePaths: true }).add(decode(readFileSync(path))),
    },
  ];
}

/** Says what git would ignore below `root`. The root itself was asked for by name, and never is. */
export class GitIgnore {
  readonly #root: string;
  /** For each folder, the rule files in force there, nearest first. */
  readonly #inForce = new Map<string, RuleFile[]>();

  constructor(root: string) {
    this.#root = root;
    const above = foldersUpFrom(root);
    const cwd = process.cwd();
    const top = above.find((folder) => statOf(join(folder, '.git'))) ?? (isInside(cwd, root) ? cwd : root);
    const outer = above.slice(1, above.indexOf(top) + 1).flatMap((folder) => readRules(folder, '.gitignore'));
    // Rules that ignore the root would ignore all that it holds.
    const inherited = [...outer, ...readRules(top, '.git/info/exclude')].filter(
      (file) => file.folder === root || !verdictOf(file, root, true),
    );
    this.#inForce.set(root, [...readRules(root, '.gitignore'), ...inherited]);
  }

  #rulesIn(folder: string): RuleFile[] {
    let files = this.#inForce.get(folder);
    files ??= [...readRules(folder, '.gitignore'), ...this.#rulesIn(dirname(folder))];
    this.#inForce.set(folder, files);
    return files;
  }

  /** For a path whose folder is known not to be ignored. */
  ignoresEntry(path: string, isFolder: boolean): boolean {
    for (const file of this.#rulesIn(dirname(path))) {
      const verdict = verdictOf(file, path, isFolder);
      if (verdict !== undefined) return verdict;
    }
    return false;
  }

  ignoresFile(path: string): boolean {
    if (!isInside(this.#root, path)) return false;
    const route = foldersUpFrom(path);
    return route.slice(0, route.indexOf(this.#root)).some((part) => this.ignoresEntry(part, part !== path));
  }
}

function verdictOf({ folder, rules }: RuleFile, path: string, isFolder: boolean): boolean | undefined {
  const { ignored, unignored } = rules.test(toForwardSlashes(relative(folder, path)) + (isFolder ? '/' : ''));
  return ignored || unignored ? ignored : undefined;
}
