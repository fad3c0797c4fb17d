import type { SourceFile } from '../../source/load.js';
import { lookUp } from '../../source/scope/lookup.js';
import { reads, VALUE, writes } from '../../source/scope/model.js';
import type { Binding, Routine, Use } from '../../source/scope/model.js';
import { initialValue } from './initial-value.js';
import type { Pad, Special } from './pads.js';
import type { Lexical, LexicalKind } from './types.js';

function isBinding(named: Binding | Special): named is Binding {
  return 'declarations' in named;
}

function startOf(named: Binding | Special): number {
  return isBinding(named) ? named.declarations[0].id.start : named.scope.start;
}

function kindOf({ declarations }: Binding): LexicalKind {
  const { kind, statement } =
    declarations.find((declaration) => declaration.kind !== 'type') ?? declarations[0];
  return statement?.type === 'VariableDeclaration' ? statement.kind : (kind as LexicalKind);
}

function shadows({ name, scope }: Binding): boolean {
  return (
    scope.parent !== undefined && lookUp({ name, spaces: VALUE, start: scope.start }, scope.parent).length > 0
  );
}

function isOuter(named: Binding | Special, routine: Routine | undefined): boolean {
  const isOwnName = named.scope.kind === 'function-name' && routine?.scope.parent === named.scope;
  return named.scope.routine !== routine && !isOwnName;
}

function describe(
  [named, uses]: [Binding | Special, Use[]],
  routine: Routine | undefined,
  source: SourceFile,
): Omit<Lexical, 'index'> {
  const { name, scope } = named;
  const { lines, text } = source;
  return {
    name,
    kind: isBinding(named) ? kindOf(named) : 'special',
    line: lines.lineAt(startOf(named)),
    block: scope.parent ? `${scope.kind}:${lines.lineAt(scope.start)}` : scope.kind,
    reads: uses.filter(reads).length,
    writes: uses.filter(writes).length,
    captured: uses.some((use) => use.scope.routine !== routine),
    outer: isOuter(named, routine),
    shadows: isBinding(named) && shadows(named),
    value: isBinding(named) ? initialValue(named, text) : '(set at run time)',
  };
}

/** Specials come first, then the function's own names, then those from outside, each in source order. */
export function listPad(
  pad: Pad,
  routine: Routine | undefined,
  source: SourceFile,
  nosp: boolean,
): Lexical[] {
  const rankOf = (named: Binding | Special): number =>
    isOuter(named, routine) ? 2 : Number(isBinding(named));
  return [...pad]
    .filter(([named]) => !nosp || isBinding(named))
    .toSorted(([a], [b]) => rankOf(a) - rankOf(b) || startOf(a) - startOf(b))
    .map((entry, index) => ({ index, ...describe(entry, routine, source) }));
}
