import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Difference } from '../../explain/types.js';
import type { PrintedOperand } from '../explanation-record.js';
import type { Location, RunFailure } from './failures.js';
import type { Group } from './groups.js';

/** What `outputFile` holds. Within one version, fields may be added but none changes or goes. */
export interface Report {
  version: 1;
  failures: {
    project: string;
    file: string;
    /** Empty when the file failed outside any suite or test. */
    test: string;
    location: Location | null;
    name: string;
    message: string;
    /** Null for an error that is not explained. */
    matcher: string | null;
    /** The source text of what was asserted on. Null without the plugin, and for a literal. */
    expression: string | null;
    /** The values inside that expression, as they are printed. */
    operands: PrintedOperand[];
    differences: Difference[];
    omitted: number;
    /** An index into `groups`. */
    group: number;
  }[];
  groups: {
    title: string;
    explained: boolean;
    tests: number;
    suites: number;
    files: number;
    /** Indexes into `failures`. */
    failures: number[];
  }[];
  /** Errors outside every test, which Vitest could not assign to one. */
  unhandledErrors: { name: string; message: string }[];
}

function textsOf(error: RunFailure['error']): { name: string; message: string } {
  return {
    name: String(error.name ?? 'Error'),
    message: stripVTControlCharacters(String(error.message ?? '')),
  };
}

export function createReport(
  failures: readonly RunFailure[],
  groups: readonly Group[],
  unhandled: readonly RunFailure['error'][],
): Report {
  const indexes = new Map(failures.map((failure, index) => [failure, index]));
  const groupIndexes = new Map(
    groups.flatMap((group, index) => group.failures.map((failure) => [failure, index])),
  );
  return {
    version: 1,
    failures: failures.map((failure) => ({
      project: failure.project,
      file: failure.file,
      test: failure.test,
      location: failure.location ?? null,
      ...textsOf(failure.error),
      matcher: failure.explanation?.matcher ?? null,
      expression: failure.record?.expression ?? null,
      operands: failure.record?.operands ?? [],
      differences: failure.explanation?.differences ?? [],
      omitted: failure.explanation?.omitted ?? 0,
      group: groupIndexes.get(failure) as number,
    })),
    groups: groups.map(({ failures: members, ...group }) => ({
      ...group,
      failures: members.map((failure) => indexes.get(failure) as number),
    })),
    unhandledErrors: unhandled.map(textsOf),
  };
}

/** By way of a temporary file beside it, so that a reader never meets half a report. */
export function writeReport(file: string, report: Report): void {
  const temporary = `${file}.${process.pid}.tmp`;
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(temporary, `${JSON.stringify(report, undefined, 2)}\n`);
    renameSync(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}
