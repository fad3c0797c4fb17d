// A secret stays one when it is cut, joined or encoded, so an operand is judged by what it was made from too.
import { type Conceal, concealedWithin } from '../../../../explain/values/conceal.js';
import { bytesOf, isObject } from '../../../../explain/values/kinds.js';
import {
  concealSecrets,
  concealTexts,
  environment,
  ENVIRONMENT,
  MASK,
  nameOfUnlisted,
  secretVariables,
  SHORTEST_SOUGHT,
} from '../../../../explain/values/secrets.js';
import type { Operand } from './operand.js';

// The transform does not note globals, so only the source text shows these.
const WHOLE_GLOBAL = /(?<![\w$]|[\w$]\.)(?:process\.env|import\.meta\.env|globalThis)(?![\w$.[?])/;
const ENVIRONMENT_VARIABLE = /\b(?:process|import\.meta)\.env(?:\??\.|\[)/;

const hidesText = (name: string): boolean => concealSecrets(name, 'text') === MASK;

/** Whether it was computed from the whole environment or the global object, as `Object.values(process.env)` is. */
function isListing(operand: Operand): boolean {
  const { part, object } = operand;
  const inputs = [...operand.inputs, ...operand.at(part.origin?.inputs)];
  const isMade = part.kind === 'call' || part.kind === 'literal' || part.origin?.target === part.text;
  const isGiven = (text = ''): boolean => WHOLE_GLOBAL.test(text);
  if (isMade && (isGiven(part.origin?.text) || inputs.some(({ value }) => nameOfUnlisted(value))))
    return true;
  if (isMade && [operand, ...inputs].some((each) => isGiven(each.part.text))) return true;
  return [...inputs, ...operand.at(part.origin?.objects), ...(object ? [object] : [])].some(isListing);
}

function isFromEnvironment({ part, object, value }: Operand): boolean {
  if (typeof value !== 'string') return false;
  const { text = '', target } = part.origin ?? {};
  if (ENVIRONMENT_VARIABLE.test(`${part.text} ${text}`) || (target && WHOLE_GLOBAL.test(text))) return true;
  if (nameOfUnlisted(object?.value) === ENVIRONMENT) return true;
  // A variable's declaration is not always known. A path or a plain word may be the same by chance.
  const isTelling = value.length >= SHORTEST_SOUGHT && !/^(?:\/|[A-Z]:\\|[a-z-]+$)/.test(value);
  return isTelling && Object.values(environment()).includes(value);
}

function isTextual(value: unknown): boolean {
  if (Array.isArray(value)) return value.slice(0, 50).some((item) => typeof item === 'string');
  return typeof value === 'string' || bytesOf(value) !== undefined;
}

/** Whether a part of it is masked. */
function holdsSecret({ value }: Operand): boolean {
  return isObject(value)
    ? concealedWithin(value, concealSecrets).size > 0
    : concealSecrets(undefined, value) !== undefined;
}

/** Whether all its texts are secret. */
function isSecret(operand: Operand): boolean {
  const { part, object, value, known } = operand;
  if (part.kind === 'literal' && operand.inputs.length === 0) return false;
  const isNamed = (name: string): boolean => concealSecrets(name, value) !== concealSecrets(undefined, value);
  if ([operand.name, part.secretName ?? ''].some(known ? isNamed : hidesText)) return true;
  if (isFromEnvironment(operand) || (object && isSecret(object) && isNamed('secret'))) return true;
  if (known && !isTextual(value)) return false;
  // With an origin, the values that it was made from are known, and judge better than their names.
  if (part.isFromSecret && !part.origin) return true;

  const given = [...(part.kind === 'member' ? [] : operand.inputs), ...operand.at(part.origin?.inputs)];
  // One field of an object has nothing to do with the secret in another.
  const isField = part.origin !== undefined && part.origin.target !== part.text;
  const isCut = typeof object?.value === 'string' && holdsSecret(object);
  return (
    isCut ||
    [...given, ...operand.at(part.origin?.objects)].some(isSecret) ||
    (!isField && given.some(holdsSecret))
  );
}

/** The secret texts that the assertion has to do with, which may turn up under any name. */
function secretsAround(operand: Operand): string[] {
  const held = operand.all.flatMap((each) => {
    if (!isObject(each.value)) return isSecret(each) ? [each.value] : [];
    return [...concealedWithin(each.value, concealSecrets).keys()];
  });
  return [...held, ...secretVariables()].filter(
    (text): text is string => typeof text === 'string' && text.length >= SHORTEST_SOUGHT,
  );
}

const secretsByEvaluation = new WeakMap<Operand['evaluation'], string[]>();

/** What masks the operand's value and its parts. */
export function concealFor(operand: Operand): Conceal {
  const { value, name } = operand;
  if ((isObject(value) || typeof value === 'string') && isListing(operand)) return () => MASK;
  const whole = isSecret(operand);
  if (whole && isObject(value)) return concealTexts;
  if (whole) return (_, part) => concealTexts(name, part);
  const secrets = secretsByEvaluation.get(operand.evaluation) ?? secretsAround(operand);
  secretsByEvaluation.set(operand.evaluation, secrets);
  return (key, part) =>
    concealSecrets(key, part) ??
    (typeof part === 'string' && secrets.some((secret) => part.includes(secret)) ? MASK : undefined);
}

/** Whether a sentence may quote the value or its items. */
export function isQuotable(operand: Operand): boolean {
  if (nameOfUnlisted(operand.value)) return true;
  const conceal = concealFor(operand);
  const items: unknown[] = Array.isArray(operand.value) ? operand.value.slice(0, 50) : [];
  return (
    conceal !== concealTexts &&
    [operand.value, ...items].every((part) => conceal(undefined, part) === undefined)
  );
}
