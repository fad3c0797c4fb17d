// The inspector speaks of objects by handles. These functions trade a handle for the object, and back.
import type { Runtime } from 'node:inspector';
import process from 'node:process';
import { send } from './debugger.js';

interface Slot {
  value?: unknown;
}

const KEY = 'vitest-explain.slot';
const OBJECT_GROUP = 'vitest-explain';

/** Source that finds the slot from any realm: the vm pools give each its own global, but share `process`. */
const FIND_SLOT = `(globalThis[Symbol.for('${KEY}')] ?? process[Symbol.for('${KEY}')])`;

let callerGlobal: object = globalThis;

/** In the vm pools this module is not in the caller's realm, where a test may have stubbed `process`. */
export function serveRealm(global: object): void {
  callerGlobal = global;
}

/** The slot is reachable only during one synchronous request, so no other code can see it. */
function withSlot(slot: Slot, method: string, parameters: object): Runtime.RemoteObject {
  const hosts = [globalThis, callerGlobal, process];
  for (const host of hosts)
    Reflect.defineProperty(host, Symbol.for(KEY), { value: slot, configurable: true });
  try {
    const { result, exceptionDetails } = send<Runtime.EvaluateReturnType>(method, {
      ...parameters,
      silent: true,
    });
    if (exceptionDetails) throw new Error(`The inspector could not hand over a value: ${result.description}`);
    return result;
  } finally {
    for (const host of hosts) Reflect.deleteProperty(host, Symbol.for(KEY));
  }
}

/** The object itself. Asking the inspector for its properties would copy strings and run some getters. */
export function objectBehind({ objectId }: Runtime.RemoteObject): unknown {
  const slot: Slot = {};
  const functionDeclaration = `function () { ${FIND_SLOT}.value = this; }`;
  withSlot(slot, 'Runtime.callFunctionOn', { objectId, functionDeclaration });
  return slot.value;
}

/** Lends `use` a handle to the value. It is released afterwards, along with those obtained through it. */
export function withHandle<Result>(value: object, use: (handle: Runtime.RemoteObject) => Result): Result {
  try {
    return use(
      withSlot({ value }, 'Runtime.evaluate', {
        expression: `${FIND_SLOT}.value`,
        objectGroup: OBJECT_GROUP,
      }),
    );
  } finally {
    send('Runtime.releaseObjectGroup', { objectGroup: OBJECT_GROUP });
  }
}
