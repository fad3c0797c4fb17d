import type { Debugger } from 'node:inspector';
import { lookUp } from '../../source/scope/lookup.js';
import { type Binding, VALUE } from '../../source/scope/model.js';
import { objectBehind } from './handles.js';
import { type Position, positionOf } from './script.js';
import { findValue, type ScopeValues } from './variables.js';

/** A paused call, and the values in its scopes. */
export interface Frame extends Position {
  scriptId: string;
  /** Innermost first. */
  chain: ScopeValues[];
}

/** Their "variables" are an object's properties, which may be getters. */
const OBJECT_SCOPES = new Set(['global', 'with']);

export function openFrame(call: Debugger.CallFrame): Frame {
  const chain = call.scopeChain
    .filter(({ type }) => !OBJECT_SCOPES.has(type))
    .map(({ object }) => objectBehind(object) as ScopeValues);
  return { ...positionOf(call.location), scriptId: call.location.scriptId, chain };
}

export function meansHere(binding: Binding, { scope, offset }: Position): boolean {
  return lookUp({ name: binding.name, spaces: VALUE, start: offset }, scope).includes(binding);
}

export function isLocal(binding: Binding, frame: Frame): boolean {
  return binding.scope.routine === frame.scope.routine;
}

function hasNamesakeAbove({ name, scope: { parent, start } }: Binding): boolean {
  return parent !== undefined && lookUp({ name, spaces: VALUE, start }, parent).length > 0;
}

/** The value that a binding has in this frame, unless V8 does not have it. */
export function readBinding(binding: Binding, frame: Frame): { value: unknown } | undefined {
  // V8 passes on only what an inner function uses. In place of any other it would show an outer namesake.
  const isCaptured = binding.uses.some(({ scope }) => scope.routine !== binding.scope.routine);
  if (!isLocal(binding, frame) && !isCaptured && hasNamesakeAbove(binding)) return undefined;
  return findValue(binding.name, frame.chain);
}
