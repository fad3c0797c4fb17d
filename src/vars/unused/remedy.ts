import type { Binding } from '../../source/scope/model.js';
import { calleeOfInitializer, keyName } from '../../source/scope/nodes.js';

const VUE_MACRO = /^(define(Props|Emits|Model|Slots)|withDefaults)$/;
const ERROR_NAME = /^_*(e|ex|exception|err|\w*error|\w+Err)$/i;

function forParameterProperty(
  { declarations: [{ id, node }] }: Binding,
  all: readonly Binding[],
): string | undefined {
  if (node.type !== 'TSParameterProperty') return undefined;
  const parameter = all.find(({ kind, declarations }) => kind === 'parameter' && declarations[0].id === id);
  if (!parameter?.uses.length) return undefined;
  return `Only the constructor reads it, as a parameter: drop "private${node.readonly ? ' readonly' : ''}".`;
}

/** Express and Connect tell an error handler from other middleware by its `length`. */
function forErrorHandler({ name, scope, declarations: [{ id }] }: Binding): string | undefined {
  const owner = scope.routine?.node;
  const parameters = owner && 'params' in owner && Array.isArray(owner.params) ? owner.params : [];
  if (parameters.length !== 4 || !parameters.some((parameter) => parameter === id)) return undefined;
  const [first = '', second = '', , last = ''] = parameters.map((parameter) => keyName(parameter));
  const isHandler = /^_*next$/.test(last) || (ERROR_NAME.test(first) && /^_*req(uest)?$/.test(second));
  if (!isHandler) return undefined;
  return `An error handler needs all four parameters: ${name.startsWith('_') ? 'keep it' : `rename it to _${name}`}.`;
}

function forVueMacro({ declarations: [{ node, slot }] }: Binding): string | undefined {
  const callee = calleeOfInitializer(node) ?? '';
  return !slot && VUE_MACRO.test(callee) ? `Keep the call of ${callee}, and drop only the name.` : undefined;
}

/** What to do about an unused binding, where deleting it would break the code. */
export function remedyFor(binding: Binding, all: readonly Binding[]): string | undefined {
  if (binding.kind === 'parameter') return forErrorHandler(binding);
  if (binding.kind === 'variable') return forVueMacro(binding);
  return binding.kind === 'private-member' ? forParameterProperty(binding, all) : undefined;
}
