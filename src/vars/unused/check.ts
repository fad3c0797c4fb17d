import type { Selection } from '../../source/files/inputs.js';
import { isProblem, loadSource } from '../../source/load.js';
import type { Problem } from '../../source/problem.js';
import { escapeControls } from '../../text/escape.js';
import { checkFile } from './check-file.js';
import type { Finding } from './check-file.js';
import { jsxFactoryMarker } from './jsx.js';
import { notesOn, verbosity } from './notes.js';
import type { Settings } from './settings.js';

export interface Report {
  /** How many files were checked. */
  checked: number;
  findings: Finding[];
  problems: Problem[];
  skipped: Problem[];
}

interface Listeners {
  /** Gets the lines that TEST_VERBOSE asks for. Default: the console. */
  onNote?: (note: string) => void;
  onFile?: (file: string, index: number, total: number) => void;
}

/** Checks one file at a time, and keeps only the findings. */
export function check(selection: Selection, settings: Settings, listeners: Listeners = {}): Report {
  const { onNote = (note) => console.log(note), onFile } = listeners;
  const { inputs, problems, skipped } = selection;
  const report: Report = { checked: 0, findings: [], problems: [...problems], skipped };
  const markJsxFactories = jsxFactoryMarker(settings.jsxRuntime);
  const level = verbosity();
  inputs.forEach((input, index) => {
    onFile?.(input.file, index, inputs.length);
    const source = loadSource(input);
    if (isProblem(source)) {
      report.problems.push(source);
      return;
    }
    markJsxFactories(source);
    const verdict = checkFile(source, settings);
    report.checked++;
    for (const finding of verdict.findings) report.findings.push(finding);
    if (level > 0) for (const note of notesOn(source, verdict, level)) onNote(escapeControls(note));
  });
  return report;
}

export function exitCodeOf({ findings, problems }: Report): 0 | 1 | 2 {
  return problems.length > 0 ? 2 : findings.length > 0 ? 1 : 0;
}
