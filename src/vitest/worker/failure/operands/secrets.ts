// Operands are values that nobody asserted on, so they are the place where a secret could reach a log.
import { isObject, peek } from '../../../../explain/values/kinds.js';

const MASK = '<masked>';

const SECRET =
  /(?:^| )(?:pass(?:word|wd|phrase|code)?s?|pwd|secrets?|tokens?|auth|authori[sz]ation|cookies?|credentials?|jwt|bearer|dsn|cvv|(?:api|access|private|signing|session) ?(?:key|id)s?)(?= |$)|password|secret|token$/;

/** Whether a name holds a word such as `password`: `dbPassword`, `X-Auth-Token` and `API_KEY` do, and `author` does not. */
export function isSecretName(name: string): boolean {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ').toLowerCase();
  return SECRET.test(words.replace(/[^a-z]+/g, ' ').trim());
}

/** A flag or a blank gives nothing away, and often is the fault. Nor does a count, or a lexer's list of tokens. */
function isHarmless(name: string, value: unknown): boolean {
  if (value == null || value === '' || typeof value === 'boolean' || typeof value === 'function') return true;
  if (typeof value === 'number') return /(?:count|length|size|index|tokens|at|in|ttl)$/i.test(name);
  return /tokens$/i.test(name) && Array.isArray(value) && value.slice(0, 50).every(isObject);
}

const realProcess = (globalThis as { process?: NodeJS.Process }).process;

/** The environment itself, or a copy of it. */
function isEnvironment(value: object): boolean {
  const env = realProcess?.env ?? {};
  if (value === env || ['MODE', 'BASE_URL', 'DEV'].every((key) => key in value)) return true;
  const sample = Object.keys(env).slice(0, 12);
  return sample.filter((key) => peek(value, key) === env[key]).length > Math.max(2, sample.length / 2);
}

/** What stands for an object that is never listed. */
export function nameOfUnlisted(value: unknown): string | undefined {
  if (!isObject(value) || Array.isArray(value)) return undefined;
  if (
    value === globalThis ||
    ('navigator' in value && 'setTimeout' in value) ||
    peek(value, 'globalThis') === value
  )
    return '<the global object>';
  if (value === realProcess) return '<the process>';
  return isEnvironment(value) ? '<the environment>' : undefined;
}

export function concealSecrets(name: string | undefined, value: unknown): string | undefined {
  if (name !== undefined && isSecretName(name) && !isHarmless(name, value)) return MASK;
  // Headers are often a list of pairs.
  if (Array.isArray(value) && value.length === 2) {
    const [key, held] = [peek(value, 0), peek(value, 1)];
    if (
      typeof key === 'string' &&
      /^[\w-]{1,40}$/.test(key) &&
      typeof held === 'string' &&
      concealSecrets(key, held)
    )
      return `["${key}", ${MASK}]`;
  }
  if (typeof value === 'string' && /^(?:Bearer|Basic) [\w.~+/-]{8,}=*$/.test(value)) return MASK;
  return nameOfUnlisted(value);
}
