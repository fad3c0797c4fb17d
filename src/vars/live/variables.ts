// The scope model says which variables are visible, and V8 gives the values of those that it has kept.
import { visibleValues } from '../../source/scope/lookup.js';
import { type Binding, contains, type Span } from '../../source/scope/model.js';
import type { Position } from './script.js';
import { writtenName } from './written-names.js';

export interface Variable {
  name: string;
  value: unknown;
}

/** V8's copy of one scope: a property for each variable that it has kept. */
export type ScopeValues = Record<string, unknown>;

/** Given to a CommonJS module or a function without being declared. */
const IMPLICIT = new Set(['exports', 'require', 'module', '__filename', '__dirname', 'arguments', 'this']);

/** The bindings that the user wrote and can name here, by that name, innermost first. */
export function namedBindings({ scope, offset, script }: Position): Map<string, Binding> {
  const named = new Map<string, Binding>();
  for (const binding of visibleValues(scope, offset)) {
    const name = binding.kind === 'private-member' ? undefined : writtenName(binding, script);
    if (name !== undefined && !named.has(name)) named.set(name, binding);
  }
  return named;
}

/** Names that V8 has but this script does not declare, such as those of earlier lines in a REPL. */
export function foreignNames({ scope, offset }: Position, chain: ScopeValues[]): string[] {
  const declared = new Set(visibleValues(scope, offset).map(({ name }) => name));
  const names = new Set(chain.flatMap((values) => Object.keys(values)));
  return [...names].filter((name) => !declared.has(name) && !IMPLICIT.has(name) && !name.startsWith('.'));
}

export function isUsedIn(span: Span, { uses }: Binding): boolean {
  return uses.some(({ start }) => contains(span, start));
}

/** The innermost value of a name, if V8 has one. */
export function findValue(name: string, chain: ScopeValues[]): { value: unknown } | undefined {
  const values = chain.find((candidate) => Object.hasOwn(candidate, name));
  try {
    return values && { value: values[name] };
  } catch {
    // This is how V8 marks a variable that is uninitialised or optimised away.
    return undefined;
  }
}

export function variable(name: string, found: { value: unknown } | undefined): Variable[] {
  return found ? [{ name, value: found.value }] : [];
}
