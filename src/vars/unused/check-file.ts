import type { SourceFile } from '../../source/load.js';
import type { Binding } from '../../source/scope/model.js';
import { routineName } from '../routine-name.js';
import { excerptAt } from './excerpt.js';
import type { Excerpt } from './excerpt.js';
import { exemptionsFor, isBeyondQuestion } from './exemptions.js';
import { Liveness } from './liveness.js';
import { remedyFor } from './remedy.js';
import type { Settings } from './settings.js';
import type { Surroundings } from './surroundings.js';
import type { UnusedKind, UnusedVar } from './types.js';

/** A finding, with what its message needs. It holds on to nothing of the file. */
export interface Finding {
  unused: UnusedVar;
  /** The names of the unused declarations that use it. */
  users: string[];
  /** The right fix, where that is not to delete it. */
  remedy?: string | undefined;
  excerpt: Excerpt;
}

export interface FileVerdict {
  findings: Finding[];
  ignored: { unused: UnusedVar; why: string }[];
  /** If so, the same file may have other findings next time. */
  hasAskedIgnoreIf: boolean;
}

function describe(
  binding: Binding,
  liveness: Liveness,
  { file, lines }: SourceFile,
): Omit<Finding, 'excerpt'> {
  const { name, scope } = binding;
  const { reason, users } = liveness.verdictOn(binding);
  const unused: UnusedVar = {
    file,
    ...lines.positionAt(binding.declarations[0].id.start),
    name,
    // Enum members count as exported, so none gets here.
    kind: binding.kind as UnusedKind,
    reason,
    scope: scope.className ?? routineName(scope.routine, lines),
  };
  return { unused, users: [...new Set(users.map((user) => user.name))] };
}

export function checkFile(source: SourceFile, settings: Settings, surroundings: Surroundings): FileVerdict {
  const liveness = new Liveness(source.model.bindings.filter((binding) => !isBeyondQuestion(binding)));
  const isDead = (binding: Binding): boolean => liveness.dead.has(binding);
  const dead = [...liveness.dead].toSorted((a, b) => a.declarations[0].id.start - b.declarations[0].id.start);
  if (dead.length === 0) return { findings: [], ignored: [], hasAskedIgnoreIf: false };

  const ignored: FileVerdict['ignored'] = [];
  const ignoreWhere = (bindings: Binding[], whyIgnore: (binding: Binding) => string | undefined): void => {
    for (const binding of bindings) {
      const why = isDead(binding) ? whyIgnore(binding) : undefined;
      if (why === undefined) continue;
      ignored.push({ unused: describe(binding, liveness, source).unused, why });
      liveness.revive(binding);
    }
  };
  ignoreWhere(dead, exemptionsFor(source, settings, surroundings));
  const { ignoreIf } = settings;
  const hasAskedIgnoreIf = ignoreIf !== undefined && dead.some(isDead);
  if (ignoreIf) {
    // Users come first, so that the callback is not asked about what ignoring one of them keeps alive.
    const hasUsers = (binding: Binding): number => Math.sign(liveness.verdictOn(binding).users.length);
    const ranks = new Map(dead.map((binding) => [binding, hasUsers(binding)]));
    ignoreWhere(
      dead.toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0)),
      (binding) =>
        ignoreIf(binding.name, describe(binding, liveness, source).unused) ? 'ignoreIf' : undefined,
    );
  }

  const findings = dead.filter(isDead).map((binding) => {
    const finding = describe(binding, liveness, source);
    const { line, column, name } = finding.unused;
    const excerpt = excerptAt(source.lines.textOf(line), column, name.length);
    return { ...finding, remedy: remedyFor(binding, source.model.bindings), excerpt };
  });
  // A substring keeps its whole file in memory. A clone does not.
  return structuredClone({ findings, ignored, hasAskedIgnoreIf });
}
