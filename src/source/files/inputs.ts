import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { findCompiler } from '../components/compiler.js';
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
  /** Set if the file has been read already. */
  bytes?: Buffer;
  /** Found in a folder or by a glob, and not named by itself. */
  isListed?: boolean;
}

export interface Selection {
  inputs: Input[];
  problems: Problem[];
  /** Files that a folder or glob holds, but that cannot be checked. They fail nothing. */
  skipped: Problem[];
  /** What the user should know about how the files were chosen. */
  notes?: Problem[] | undefined;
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

/** Makes a test that passes each real file once, and never those in `seen`. */
function newFileTest(seen = new Set<string>()): (path: string) => boolean {
  return (path) => {
    const real = realPathOf(path);
    if (seen.has(real)) return false;
    seen.add(real);
    return true;
  };
}

/** Why a listed file cannot be checked, if it cannot. */
function obstacleTo(path: string, language: Language | undefined): string | undefined {
  if (!language) return 'Unsupported kind of file.';
  const compiler = language.framework && findCompiler(language.framework, path);
  return typeof compiler === 'string' ? compiler : undefined;
}

function selectListed(listing: FolderListing, name: string, remedy: string): Selection {
  const { problems, notes } = listing;
  const paths = listing.isDistinct ? listing.paths : listing.paths.filter(newFileTest());
  const selection: Selection = { inputs: [], problems: [...problems], skipped: [], notes };
  for (const path of paths) {
    const file = displayPath(path);
    const language = languageOf(path);
    const message = obstacleTo(path, language);
    if (message) selection.skipped.push({ file, message });
    else if (language) selection.inputs.push({ file, path, language, isListed: true });
  }
  const message =
    paths.length > 0
      ? 'Matches no source files but those that were skipped.'
      : `Matches no source files. ${remedy}`;
  if (selection.inputs.length + problems.length === 0) selection.problems.push({ file: name, message });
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
function combine(selections: Selection[], excluded: Selection[]): Selection {
  const [only] = selections;
  if (only && selections.length + excluded.length === 1) return only;
  const seen = new Set(excluded.flatMap(({ inputs }) => inputs.map(({ path }) => realPathOf(path))));
  for (const { file } of excluded.flatMap(({ skipped }) => skipped)) seen.add(realPathOf(file));
  const isNew = newFileTest(seen);
  return {
    inputs: selections
      .flatMap(({ inputs }) => inputs)
      .filter((input) => input.source !== undefined || isNew(input.path)),
    problems: selections.flatMap(({ problems }) => problems),
    skipped: selections.flatMap(({ skipped }) => skipped).filter(({ file }) => isNew(file)),
    notes: selections.flatMap(({ notes = [] }) => notes),
  };
}

/** The files that a target names. Exclusions alone stand for the project without them. Throws only if it is no target at all. */
export function selectTarget(target: unknown): Selection {
  const parts = [target].flat(Infinity).map(normalize);
  const selections = parts
    .filter((part) => !isExclusion(part))
    .map((part) => (typeof part === 'string' ? selectPath(part) : selectFile(part.filename, part.source)));
  const exclusions = parts.filter(isExclusion);
  if (selections.length === 0 && exclusions.length > 0) selections.push(selectProject(process.cwd()));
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
  return selectListed(listProject(from), displayPath(from), remedy);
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
