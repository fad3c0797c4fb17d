import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type createIgnore from 'ignore';
import { onDemand } from '../../on-demand.js';
import { foldersUpFrom, isInside, statOf, toForwardSlashes } from './paths.js';
import { Repository } from './repository.js';

const ignore = onDemand<typeof createIgnore>('ignore');

/** The rules of one ignore file, and the folder that they are relative to. */
interface RuleFile {
  folder: string;
  rules: createIgnore.Ignore;
}

/** What applies to the entries of one folder. */
interface InForce {
  /** Strongest first. */
  files: RuleFile[];
  repository: Repository | undefined;
}

function noRules(): createIgnore.Ignore {
  return ignore()({ ignorecase: false, allowRelativePaths: true });
}

/** As in git, a file that cannot be read ignores nothing. */
function readRules(folder: string, path = join(folder, '.gitignore')): RuleFile[] {
  if (!statOf(path)?.isFile()) return [];
  try {
    const text = readFileSync(path, 'utf8');
    return [{ folder, rules: noRules().add(text) }];
  } catch {
    return [];
  }
}

function routeTo({ folder }: RuleFile, path: string): string {
  return toForwardSlashes(relative(folder, path));
}

function verdictOf(file: RuleFile, path: string, isFolder: boolean): boolean | undefined {
  const { ignored, unignored } = file.rules.test(routeTo(file, path) + (isFolder ? '/' : ''));
  return ignored || unignored ? ignored : undefined;
}

function isMatched(files: RuleFile[], path: string, isFolder: boolean): boolean {
  for (const file of files) {
    const verdict = verdictOf(file, path, isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}

/** A stronger file has let a folder back in, so this one must judge the entries by their own names. */
function admitting(file: RuleFile, folder: string): RuleFile {
  if (!verdictOf(file, folder, true)) return file;
  const literal = routeTo(file, folder).replace(/[\\*?[\]]/g, '\\$&');
  return { ...file, rules: noRules().add(file.rules).add(`!/${literal}/`) };
}

function isRepository(folder: string): boolean {
  return statOf(join(folder, '.git')) !== undefined;
}

/** No rule from above reaches into the top of a working tree. */
function inForceAtTop(top: string): InForce {
  const repository = isRepository(top) ? new Repository(top) : undefined;
  const excludes = repository?.excludeFiles().flatMap((path) => readRules(top, path)) ?? [];
  return { files: [...readRules(top), ...excludes], repository };
}

function inForceAtRoot(root: string): InForce {
  const above = foldersUpFrom(root);
  const cwd = process.cwd();
  const top = above.find(isRepository) ?? (isInside(cwd, root) ? cwd : root);
  const { files, repository } = inForceAtTop(top);
  const between = above.slice(0, above.indexOf(top)).flatMap((folder) => readRules(folder));
  // Rules that ignore the root would ignore all that it holds.
  const kept = [...between, ...files].filter((file) => file.folder === root || !verdictOf(file, root, true));
  return { files: kept, repository };
}

/** Says what git would ignore below `root`. The root itself was asked for by name, and never is. */
export class GitIgnore {
  readonly #root: string;
  readonly #inForce = new Map<string, InForce>();

  /** `root` is absolute and normalized. */
  constructor(root: string) {
    this.#root = root;
    this.#inForce.set(root, inForceAtRoot(root));
  }

  #inForceIn(folder: string): InForce {
    const inForce = this.#inForce.get(folder) ?? this.#enter(folder);
    this.#inForce.set(folder, inForce);
    return inForce;
  }

  #enter(folder: string): InForce {
    if (isRepository(folder)) return inForceAtTop(folder);
    const outer = this.#inForceIn(dirname(folder));
    // An ignored folder is entered only for what is tracked in it.
    if (isMatched(outer.files, folder, true)) return outer;
    return { ...outer, files: [...readRules(folder), ...outer.files.map((file) => admitting(file, folder))] };
  }

  /** For a path whose folder is known not to be ignored. Git never ignores what it tracks. */
  ignoresEntry(path: string, isFolder: boolean): boolean {
    const { files, repository } = this.#inForceIn(dirname(path));
    return isMatched(files, path, isFolder) && !repository?.tracksDespiteRules(path);
  }

  ignores(path: string, isFolder = false): boolean {
    if (!isInside(this.#root, path)) return false;
    const route = foldersUpFrom(path);
    return route
      .slice(0, route.indexOf(this.#root))
      .toReversed()
      .some((part) => this.ignoresEntry(part, isFolder || part !== path));
  }
}
