import type { Debugger, Runtime } from 'node:inspector';
import { contains, type Scope } from '../../source/scope/model.js';
import { send } from './debugger.js';
import { objectBehind, withHandle } from './handles.js';
import { positionOf } from './script.js';
import {
  findValue,
  foreignNames,
  isUsedIn,
  namedBindings,
  type ScopeValues,
  type Variable,
  variable,
} from './variables.js';

interface Closure {
  location: Debugger.Location;
  chain: ScopeValues[];
  isClass: boolean;
}

/** Looks through `bind` and proxies. Undefined for a native function. */
function inspectClosure(handle: Runtime.RemoteObject): Closure | undefined {
  const { internalProperties = [] } = send<Runtime.GetPropertiesReturnType>('Runtime.getProperties', {
    objectId: handle.objectId,
    ownProperties: true,
  });
  const internal = (key: string): Runtime.RemoteObject | undefined =>
    internalProperties.find(({ name }) => name === `[[${key}]]`)?.value;

  const target = internal('TargetFunction') ?? internal('Target');
  if (target?.objectId) return inspectClosure(target);
  const [location, scopes] = [internal('FunctionLocation'), internal('Scopes')];
  if (!location || !scopes) return undefined;

  const list = objectBehind(scopes) as ArrayLike<{ description: string; object: ScopeValues }>;
  return {
    location: location.value as Debugger.Location,
    chain: Array.from(list)
      .filter(({ description }) => !/^(?:Global|With)/.test(description))
      .map(({ object }) => object),
    isClass: /^class\b(?!\s*\()/.test(handle.description ?? ''),
  };
}

/** V8 locates a class at its constructor. */
function classAround(scope: Scope): Scope {
  return scope.kind === 'class' || !scope.parent ? scope : classAround(scope.parent);
}

/** The outer variables that a function uses. V8's scopes also hold those of its siblings. */
export function closureVariables(fn: object): Variable[] {
  const closure = withHandle(fn, inspectClosure);
  if (!closure) return [];
  const { script, offset, scope: inner } = positionOf(closure.location);
  const own = closure.isClass ? classAround(inner) : inner;
  const around = own.parent?.kind === 'function-name' ? own.parent.parent : own.parent;
  if (!around) return [];

  const outside = { script, offset, scope: around };
  const undeclared = new Set(
    script.model.references
      .filter(({ binding, start }) => !binding && contains(own, start))
      .map(({ name }) => name),
  );
  const declared = [...namedBindings(outside)].filter(
    ([, binding]) =>
      isUsedIn(own, binding) || (undeclared.has('eval') && script.model.dynamicallyReached.has(binding)),
  );
  return [
    ...declared.flatMap(([name, binding]) => variable(name, findValue(binding.name, closure.chain))),
    ...foreignNames(outside, closure.chain)
      .filter((name) => undeclared.has(name))
      .flatMap((name) => variable(name, findValue(name, closure.chain))),
  ];
}
