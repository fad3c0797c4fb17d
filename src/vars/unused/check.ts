import type { Input, Selection } from '../../source/files/inputs.js';
import { isProblem, loadSource } from '../../source/load.js';
import { Refusal } from '../../source/problem.js';
import type { Problem } from '../../source/problem.js';
import { escapeControls } from '../../text/escape.js';
import { ResultCache } from './cache/result-cache.js';
import { Snapshot } from './cache/snapshot.js';
import { checkFile } from './check-file.js';
import type { FileVerdict, Finding } from './check-file.js';
import { markJsxFactories } from './jsx.js';
import { notesOn, verbosity } from './notes.js';
import type { Settings } from './settings.js';
import { Surroundings } from './surroundings.js';

export interface Report extends Omit<Selection, 'inputs'> {
  /** How many files were checked. */
  checked: number;
  findings: Finding[];
}

interface Hooks {
  /** Gets the lines that TEST_VERBOSE asks for. Default: the console. */
  onNote?: (note: string) => void;
  /** Told of each file that the cache cannot answer for. */
  onFile?: (file: string, index: number, total: number) => void;
  /** A cache that several checks share, and that the caller saves. */
  cache?: ResultCache | undefined;
}

interface Run {
  settings: Settings;
  surroundings: Surroundings;
  onNote: (note: string) => void;
  onParse: () => void;
}

/** TEST_VERBOSE tells of the work itself, so none of it may be spared. */
export function openCache(settings: Settings, isWorthwhile: boolean): ResultCache | undefined {
  return (settings.cache ?? isWorthwhile) && verbosity() === 0 ? new ResultCache(settings) : undefined;
}

function checkAfresh(input: Input, { settings, surroundings, onNote, onParse }: Run): FileVerdict | Problem {
  onParse();
  const source = loadSource(input);
  if (isProblem(source)) return source;
  const problem = markJsxFactories(source, settings.jsxRuntime, surroundings);
  if (problem) return problem;
  const verdict = checkFile(source, settings, surroundings);
  const level = verbosity();
  if (level > 0) for (const note of notesOn(source, verdict, level)) onNote(escapeControls(note));
  return verdict;
}

function checkThrough(cache: ResultCache, input: Input, run: Run): Pick<FileVerdict, 'findings'> | Problem {
  const { file, path } = input;
  const { settings, surroundings } = run;
  const snapshot = new Snapshot(path);
  try {
    const known = cache.findingsOf(snapshot, surroundings);
    // What `ignoreIf` ignores keeps other names alive, which only the file's model can tell.
    if (known && (known.length === 0 || !settings.ignoreIf)) {
      // How a file is shown depends on the working directory.
      return { findings: known.map((finding) => ({ ...finding, unused: { ...finding.unused, file } })) };
    }
    const facts = surroundings.factsFor(input);
    const verdict = checkAfresh({ ...input, bytes: snapshot.bytes }, run);
    if ('findings' in verdict && !verdict.hasAskedIgnoreIf) cache.keep(snapshot, facts, verdict.findings);
    return verdict;
  } catch (error) {
    if (error instanceof Refusal) return { file, message: error.message };
    throw error;
  }
}

/** Checks one file at a time, and keeps only the findings. */
export function check(selection: Selection, settings: Settings, hooks: Hooks = {}): Report {
  const { onNote = (note) => console.log(note), onFile } = hooks;
  const { inputs, problems, skipped, notes } = selection;
  const report: Report = { checked: 0, findings: [], problems: [...problems], skipped, notes };
  const surroundings = new Surroundings();
  const cache =
    hooks.cache ??
    openCache(
      settings,
      inputs.some(({ isListed }) => isListed),
    );
  inputs.forEach((input, index) => {
    const run = { settings, surroundings, onNote, onParse: () => onFile?.(input.file, index, inputs.length) };
    const result =
      cache && input.source === undefined ? checkThrough(cache, input, run) : checkAfresh(input, run);
    if ('message' in result) {
      report.problems.push(result);
      return;
    }
    report.checked++;
    for (const finding of result.findings) report.findings.push(finding);
  });
  if (!hooks.cache) cache?.save();
  return report;
}

export function exitCodeOf({ findings, problems }: Report): 0 | 1 | 2 {
  return problems.length > 0 ? 2 : findings.length > 0 ? 1 : 0;
}
