import { absentMethod } from './absent-key.js';
import type { Operand } from './operand.js';

// As V8, SpiderMonkey and JavaScriptCore word it.
const FAILED_READ =
  /^Cannot read properties of (undefined|null) \(reading '([^]*)'\)$|^can't access property "([^]*)", .* is (?:undefined|null)$|^(?:undefined|null) is not an object/;

/** The operand that was undefined or null, if reading from it is what threw this message. */
export function operandOfFailedRead(subjects: readonly Operand[], message: unknown): Operand | undefined {
  const match = typeof message === 'string' ? FAILED_READ.exec(message) : null;
  if (!match) return undefined;
  const key = match[2] ?? match[3];
  const pending = [...subjects];
  for (const operand of pending) {
    const { object, part, known } = operand;
    const isRead = key === undefined || String(operand.key) === key;
    if (!known && !part.optional && object?.known && object.value == null && isRead) return object;
    pending.push(...(object ? [object] : []), ...operand.inputs);
  }
  return undefined;
}

/** What is wrong with the method whose call threw this message, if that call is a part of the subject. */
export function explainFailedCall(subject: Operand, message: unknown): string[] {
  const name = typeof message === 'string' ? /\.([\w$]+) is not a function/.exec(message)?.[1] : undefined;
  const call = subject.all.find(
    ({ part, known, object }) => part.kind === 'call' && part.name === name && !known && object?.known,
  );
  const sentence = name && call?.object && absentMethod(call.object, name);
  return sentence ? [sentence] : [];
}
