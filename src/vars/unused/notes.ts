import type { SourceFile } from '../../source/load.js';
import { reads, writes } from '../../source/scope/model.js';
import type { Binding, Scope } from '../../source/scope/model.js';
import { countOf } from '../../text/count.js';
import { routineName } from '../routine-name.js';
import type { FileVerdict } from './check-file.js';

/** 1 shows the files and what was ignored and why. 2 adds each scope and its use counts. */
export function verbosity(): number {
  const setting = process.env.TEST_VERBOSE ?? '';
  return /^(false|)$/.test(setting) ? 0 : Number.isNaN(Number(setting)) ? 1 : Number(setting);
}

function useCounts({ name, uses }: Binding): string {
  return `${name} (${countOf(uses.filter(reads).length, 'read')}, ${countOf(uses.filter(writes).length, 'write')})`;
}

function scopeNotes({ model, lines }: SourceFile): string[] {
  const bindingsOf = (scope: Scope): Binding[] =>
    [...(scope.bindings?.values() ?? []), ...(scope.privateMembers?.values() ?? [])].flat();
  return model.scopes
    .filter((scope) => scope.kind === 'file' || scope.kind === 'function' || bindingsOf(scope).length > 0)
    .map((scope) => {
      const heading = `${scope.kind} scope at line ${lines.lineAt(scope.start)}, in ${routineName(scope.routine, lines)}`;
      return `  ${heading}: ${bindingsOf(scope).map(useCounts).join(', ') || 'no names'}`;
    });
}

export function notesOn(source: SourceFile, { ignored }: FileVerdict, level: number): string[] {
  const whys = ignored.map(
    ({ unused, why }) => `  ignored ${unused.name} at ${unused.line}:${unused.column}: ${why}`,
  );
  return [`checking ${source.file}`, ...whys, ...(level >= 2 ? scopeNotes(source) : [])];
}
