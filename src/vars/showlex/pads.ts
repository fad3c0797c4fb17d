import { addTo } from '../../add-to.js';
import { bindsSpecials, specialsScopeOf } from '../../source/scope/lookup.js';
import { VALUE } from '../../source/scope/model.js';
import type { Binding, Routine, Scope, ScopeModel, Use } from '../../source/scope/model.js';
import { isTypeImport } from '../type-import.js';

/** A name that the language provides, such as `this`. */
export interface Special {
  name: string;
  scope: Scope;
}

/** The names that one function holds or reaches, each with its uses inside that function. */
export type Pad = Map<Binding | Special, Use[]>;

const COMMONJS_SPECIALS = ['require', 'module', 'exports', '__filename', '__dirname'];

function existsAtRunTime({ kind, spaces, scope, declarations: [declaration] }: Binding): boolean {
  const isMember = kind === 'enum-member' || kind === 'private-member';
  return (spaces & VALUE) !== 0 && scope.kind !== 'signature' && !isMember && !isTypeImport(declaration);
}

function specialsOf(scope: Scope, model: ScopeModel): string[] {
  if (scope.kind === 'file') return ['this', ...(model.moduleKind === 'commonjs' ? COMMONJS_SPECIALS : [])];
  return scope.kind === 'function' && bindsSpecials(scope) ? ['this', 'arguments'] : [];
}

/** The pad of every function, and under `undefined` that of the file's top level. */
export function padsOf(model: ScopeModel): Map<Routine | undefined, Pad> {
  const pads = new Map<Routine | undefined, Pad>(
    [undefined, ...model.routines].map((routine) => [routine, new Map()]),
  );
  const byNode = new Map(model.routines.map((routine) => [routine.node, routine]));

  /** A use shows in its own function, and in each around it up to the one that holds the name. */
  const record = (named: Binding | Special, home: Routine | undefined, use: Use): void => {
    for (let { routine } = use.scope; ; routine = routine.scope.parent?.routine) {
      const pad = pads.get(routine);
      if (pad) addTo(pad, named, use);
      if (routine === home || !routine) return;
    }
  };

  const specials = new Map<Scope, Map<string, Special>>();
  const special = (name: string, scope: Scope): Special => {
    const byName = specials.get(scope) ?? new Map<string, Special>();
    const found = byName.get(name) ?? { name, scope };
    specials.set(scope, byName.set(name, found));
    return found;
  };
  for (const scope of model.scopes)
    for (const name of specialsOf(scope, model)) pads.get(scope.routine)?.set(special(name, scope), []);
  for (const use of model.specials) {
    const scope = specialsScopeOf(use.scope);
    if (!use.erased) record(special(use.name, scope), scope.routine, use);
  }
  for (const use of model.references) {
    const provided = use.binding ? undefined : specials.get(model.root)?.get(use.name);
    if (provided) record(provided, undefined, use);
  }

  for (const binding of model.bindings.filter(existsAtRunTime)) {
    const { scope, declarations, uses } = binding;
    const home = scope.kind === 'function-name' ? byNode.get(declarations[0].node) : scope.routine;
    pads.get(home)?.set(binding, []);
    for (const use of uses) if (!use.erased) record(binding, home, use);
  }
  return pads;
}
