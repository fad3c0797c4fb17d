import { escapeControls } from '../text/escape.js';

/** A file or target that was not checked, and why. */
export interface Problem {
  file: string;
  message: string;
  line?: number;
  column?: number;
}

/** Stops the work on one file. The other files go on. */
export class Refusal extends Error {
  readonly offset: number | undefined;

  constructor(message: string, offset?: number) {
    super(message);
    this.offset = offset;
  }
}

export function formatProblem({ file, message, line, column }: Problem): string {
  return escapeControls(`${file}${line === undefined ? '' : `:${line}:${column}`}  ${message}`);
}
