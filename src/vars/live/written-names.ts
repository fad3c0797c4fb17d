// Bundlers add variables and rename others. These functions give the names as the user wrote them.
import type { Binding, Scope } from '../../source/scope/model.js';
import { type Original, originalFromFile, originalFromMap } from './original-source.js';
import type { Script } from './script.js';

const GENERATED = /^__(?:vi|vite|vitest)_/;

const originals = new WeakMap<Script, Original | undefined>();

/** Vitest runs a module as the body of a function, whose parameters are its own. */
function isModuleWrapper({ routine }: Scope): boolean {
  return routine?.parameters.some(({ name }) => GENERATED.test(name)) ?? false;
}

/** Whether the user wrote this scope outside any function. */
export function isTopLevel(scope: Scope): boolean {
  return scope.routine === undefined || isModuleWrapper(scope);
}

function originalOf(script: Script): Original | undefined {
  if (!originals.has(script)) {
    // Vitest 4 puts a source map in the script, and Vitest 5 does not.
    const fromFile = (): Original | undefined =>
      script.model.scopes.some(isModuleWrapper) ? originalFromFile(script) : undefined;
    originals.set(script, originalFromMap(script) ?? fromFile());
  }
  return originals.get(script);
}

/** esbuild numbers a variable that shadows another: the inner `total` runs as `total2`. */
function nameBeforeNumbering(
  { name, declarations }: Binding,
  { words, wordAt }: Original,
): string | undefined {
  const stems = [...name.matchAll(/\d(?=\d*$)/g)].map(({ index }) => name.slice(0, index));
  if (stems.length === 0) return undefined;
  const mapped = wordAt?.(declarations[0].id.start);
  if (mapped !== undefined && stems.includes(mapped)) return mapped;
  return words.has(name) ? undefined : stems.findLast((stem) => words.has(stem));
}

/** Undefined for a variable that the user did not write. */
export function writtenName(binding: Binding, script: Script): string | undefined {
  const { name, kind, scope } = binding;
  if (GENERATED.test(name) || (kind === 'parameter' && isModuleWrapper(scope))) return undefined;
  const original = originalOf(script);
  if (!original) return name;
  return nameBeforeNumbering(binding, original) ?? (original.words.has(name) ? name : undefined);
}
