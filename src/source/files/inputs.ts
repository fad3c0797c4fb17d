import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { languageOf, SUPPORTED_EXTENSIONS } from '../language.js';
import type { Language } from '../language.js';
import type { Problem } from '../problem.js';
import type { InlineSource } from '../target.js';
import { listFolder, type FolderListing } from './folder.js';
import { listGlob } from './glob.js';
import { displayPath, realPathOf, statOf } from './paths.js';
import { listProject } from './project.js';

/** One file to read. */
export interface Input {
  /** As it is shown. It resolves against the working directory. */
  file: string;
  path: string;
  language: Language;
  /** Set if the text is not to be read from disk. */
  source?: string;
}

export interface Selection {
  inputs: Input[];
  problems: Problem[];
  /** Files that a folder or glob holds, but that cannot be checked. They fail nothing. */
  skipped: Problem[];
}

const KINDS = SUPPORTED_EXTENSIONS.join(', ');

function failed(file: string, message: string): Selection {
  return { inputs: [], problems: [{ file, message }], skipped: [] };
}

function selectFile(file: string, source?: string): Selection {
  const language = languageOf(file);
  if (!language) return failed(file, `Unsupported kind of file. These are supported: ${KINDS}.`);
  return { inputs: [{ file, path: resolve(file), language, source }], problems: [], skipped: [] };
}

function selectListed({ paths, problems }: FolderListing, name: string, remedy: string): Selection {
  const selection: Selection = { inputs: [], problems: [...problems], skipped: [] };
  for (const path of paths) {
    const file = displayPath(path);
    const language = languageOf(path);
    if (language) selection.inputs.push({ file, path, language });
    else selection.skipped.push({ file, message: 'Unsupported kind of file.' });
  }
  if (selection.inputs.length + problems.length === 0)
    selection.problems.push({ file: name, message: `Matches no source files. ${remedy}` });
  return selection;
}

function selectPath(written: string): Selection {
  const path = resolve(written.startsWith('file://') ? fileURLToPath(written) : written);
  const stats = statOf(path);
  const remedy = `Looked for ${KINDS}, outside node_modules and what git ignores.`;
  if (stats?.isDirectory()) return selectListed(listFolder(path), displayPath(path), remedy);
  if (stats) return selectFile(displayPath(path));
  if (written.startsWith('file://') || !/[*?[{(]/.test(written))
    return failed(displayPath(path), 'No such file or folder. Paths start from the working directory.');
  return selectListed(listGlob(written, process.cwd()), written, remedy);
}

/** Checks by shape, since a URL may come from another realm. */
function normalize(target: unknown): string | InlineSource {
  if (typeof target === 'string' && target !== '') return target;
  const { href, source, filename } = (target ?? {}) as Record<string, unknown>;
  if (typeof href === 'string' && href.startsWith('file://')) return href;
  if (typeof source === 'string' && typeof filename === 'string') return { source, filename };
  const shown = inspect(href ?? target, { depth: 0, maxStringLength: 60, breakLength: Infinity }).slice(
    0,
    200,
  );
  throw new TypeError(
    `A target is a file, folder or glob, a file URL, { source, filename }, or an array of these. Got ${shown}.`,
  );
}

function isExclusion(part: string | InlineSource): part is string {
  return typeof part === 'string' && part.startsWith('!') && !statOf(part);
}

/** Joins selections in order, less the files in `excluded`. A file named twice is kept once. */
function combine(selections: Selection[], excluded: Selection[] = []): Selection {
  const seen = new Set(excluded.flatMap(({ inputs }) => inputs.map(({ path }) => realPathOf(path))));
  for (const { file } of excluded.flatMap(({ skipped }) => skipped)) seen.add(realPathOf(file));
  const isNew = (path: string): boolean => {
    const real = realPathOf(path);
    if (seen.has(real)) return false;
    seen.add(real);
    return true;
  };
  return {
    inputs: selections
      .flatMap(({ inputs }) => inputs)
      .filter((input) => input.source !== undefined || isNew(input.path)),
    problems: selections.flatMap(({ problems }) => problems),
    skipped: selections.flatMap(({ skipped }) => skipped).filter(({ file }) => isNew(file)),
  };
}

/** The files that a target names. Throws only if it is no target at all. */
export function selectTarget(target: unknown): Selection {
  const parts = [target].flat(Infinity).map(normalize);
  const selections = parts
    .filter((part) => !isExclusion(part))
    .map((part) => (typeof part === 'string' ? selectPath(part) : selectFile(part.filename, part.source)));
  const exclusions = parts.filter(isExclusion);
  const selection = combine(
    selections,
    exclusions.map((part) => selectPath(part.slice(1))),
  );
  if (selection.inputs.length + selection.problems.length > 0) return selection;
  return failed(
    exclusions.join(' ') || '[]',
    'Matches no source files. Name a file, folder or glob to keep.',
  );
}

/** The source files of the project in or around a folder. */
export function selectProject(from: string): Selection {
  const remedy =
    'Looked in tsconfig.json, the "files" of package.json, src and lib. Name the files to check.';
  return combine([selectListed(listProject(from), displayPath(from), remedy)]);
}

/** A target as its user wrote it, for a title. */
export function targetName(target: unknown): string {
  const nameOf = (part: string | InlineSource): string =>
    typeof part !== 'string'
      ? part.filename
      : part.startsWith('file://')
        ? displayPath(fileURLToPath(part))
        : part;
  return [target].flat(Infinity).map(normalize).map(nameOf).join(', ');
}
