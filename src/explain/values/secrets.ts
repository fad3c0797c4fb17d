// Values that nobody asserted on, such as operands and a mock's calls, are where a secret could reach a log.
import { realProcess } from '../../outside-mocks.js';
import type { Conceal } from './conceal.js';
import { type Issue, issuesOf } from './issues.js';
import { bytesOf, classNameOf, isError, isObject, peek } from './kinds.js';
import { preview } from './preview.js';
import { quote, reveal, truncate } from './quote.js';
import { isSecretName } from './secret-names.js';

export const MASK = '<masked>';
export const ENVIRONMENT = '<the environment>';

/** A shorter text would be found in others by chance. */
export const SHORTEST_SOUGHT = 6;

/** The room of a value that is printed here, because parts of it are masked. */
const WIDTH = 160;

/** Such a field says what sort of thing a token or a login is, or how it has fared. */
const DESCRIBES = /^(?:type|kind|status|error)$/;

/** A flag or a blank gives nothing away, and often is the fault. Nor does a count, or a lexer's list of tokens. */
function isHarmless(name: string, value: unknown): boolean {
  if (value == null || value === '' || /boolean|function|symbol/.test(typeof value)) return true;
  if (value === 'true' || value === 'false') return true;
  if (/[a-z](?:Error|Status)$/.test(name)) return true;
  if (typeof value === 'number') return /(?:count|length|size|index|tokens|at|in|ttl)$/i.test(name);
  return /tokens$/i.test(name) && Array.isArray(value) && value.slice(0, 50).every(isObject);
}

export const environment = (): NodeJS.ProcessEnv => realProcess?.env ?? {};

/** The environment itself, or a copy of it. */
function isEnvironment(value: object): boolean {
  const env = environment();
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
  return isEnvironment(value) ? ENVIRONMENT : undefined;
}

/** For the parts of an object with a secret's name, which may be no more than a lexer's `token` or an `auth` state. */
export function concealTexts(name: string | undefined, value: unknown): string | undefined {
  if (bytesOf(value)) return MASK;
  if (isObject(value)) return nameOfUnlisted(value);
  const isSecretText = typeof value === 'string' && value !== '' && !DESCRIBES.test(name ?? '');
  return isSecretText ? MASK : concealSecrets(name, value);
}

/** Masks the password of a URL, and the values in `"key":"…"` and `key=…`. */
function concealInText(text: string): string | undefined {
  if (/^(?:Bearer|Basic) [\w.~+/-]{8,}=*$/.test(text)) return MASK;
  const masked = (whole: string, lead: string, key: string, held: string): string => {
    return held !== 'null' && isSecretName(key) && !isHarmless(key, /^\d+$/.test(held) ? Number(held) : held)
      ? lead + MASK
      : whole;
  };
  const start = text.slice(0, WIDTH * 10);
  const fields = start
    .replace(/("([\w .-]{1,60})"\s*:\s*")((?:[^"\\]|\\.)*)/g, masked)
    .replace(/(?<![\w%.-])(([\w%.-]{1,60})=["']?)([^\s&;#?"']*)/g, masked)
    .replace(/(\/\/[^\s/:@]*:)(?:[^\s/]+|(?!\d+\/)[^\s@]+(?:@[^\s/@]+)*)@/g, `$1${MASK}@`);
  return fields === start ? undefined : quote(fields, WIDTH);
}

/** Headers are often pairs, or one flat list of names and values. */
function concealInHeaders(list: readonly unknown[]): string | undefined {
  const items = Array.from({ length: Math.min(list.length, 100) }, (_, index) => peek(list, index));
  if (!items.every((item) => typeof item === 'string')) return undefined;
  const masks = items.map((item, index) => {
    const key = index % 2 === 1 ? (items[index - 1] as string) : '';
    return /^[\w-]{1,40}$/.test(key) ? concealSecrets(key, item) : undefined;
  });
  if (!masks.some(Boolean)) return undefined;
  const printed = items.slice(0, 12).map((item, index) => masks[index] ?? quote(item, 40));
  return `[${printed.join(', ')}${list.length > printed.length ? ', …' : ''}]`;
}

/** What to print in the place of a value that is a secret or holds one. `name` is the one that it is held under. */
export function concealSecrets(name: string | undefined, value: unknown): string | undefined {
  if (name !== undefined && isSecretName(name) && !isHarmless(name, value))
    return isObject(value) ? preview(value, WIDTH, { conceal: concealTexts }) : MASK;
  if (Array.isArray(value) && (value.length === 2 || /headers$/i.test(name ?? '')))
    return concealInHeaders(value);
  return typeof value === 'string' ? concealInText(value) : nameOfUnlisted(value);
}

/** Source text with its secret literals masked: those under a secret's name, and those that hold one. */
export function concealInSource(code: string): string {
  return code.replace(
    /(?:([\w$-]+)['"]?\s*[:=(]\s*)?((['"`])(?:\\.|(?!\3).)*\3?)/g,
    (whole, name: string | undefined, literal: string) =>
      concealSecrets(name, literal.slice(1, -1)) === undefined
        ? whole
        : whole.slice(0, -literal.length) + MASK,
  );
}

/** Prose with the rest masked after a label such as `Password:` or `API key:`. */
export function concealAfterLabel(text: string): string {
  const labels = [
    ...text.slice(0, WIDTH * 10).matchAll(/(?<![\w-])((?:[\w-]{1,30} )?[\w-]{1,60}): +(?=\S)/g),
  ];
  const label = labels.find(([, name = '']) => isSecretName(name));
  return label ? text.slice(0, label.index + label[0].length) + MASK : text;
}

/** The values of the environment's secret variables, which may turn up under any name. */
export function secretVariables(): string[] {
  return Object.entries(environment()).flatMap(([name, text = '']) =>
    name !== 'PWD' && text.length >= SHORTEST_SOUGHT && concealSecrets(name, 'text') === MASK ? [text] : [],
  );
}

const holdsSecretVariable = (text: string): boolean =>
  secretVariables().some((secret) => text.includes(secret));

/** An issue such as `password: Too short` has no secret in it, unless it quotes the value. */
function lineOf({ path, message }: Issue): string {
  const unquoted = isSecretName(path) ? message.replace(/(["'`]).*\1/, MASK) : message;
  const text = holdsSecretVariable(message) ? MASK : concealAfterLabel(unquoted);
  return path ? `${path}: ${text}` : text;
}

/** A validator's issues in short: `ZodError ["age: Too small"]`. Undefined for any other value. */
export function printIssues(
  value: unknown,
  width: number,
  conceal: Conceal = concealSecrets,
): string | undefined {
  const lines = issuesOf(value)?.map(lineOf);
  if (!lines) return undefined;
  const name = isError(value) ? reveal(truncate(classNameOf(value) ?? '', 40)) : 'issues';
  return `${name} ${preview(lines, width, { conceal: (key, part) => (part === lines ? undefined : conceal(key, part)) })}`;
}

/** For values that hold prose, as the message of an error does. */
export function concealInMessages(name: string | undefined, value: unknown): string | undefined {
  if (typeof value !== 'string') return printIssues(value, WIDTH * 2) ?? concealSecrets(name, value);
  if (holdsSecretVariable(value)) return MASK;
  const text = concealAfterLabel(value);
  return concealSecrets(name, text) ?? (text === value ? undefined : quote(text, WIDTH));
}

/** A log's arguments, where a secret follows its label: `'password: x'`, or `'password', x`. */
export function concealInLog(args: readonly unknown[]): unknown[] {
  return args.map((given, index) => {
    const before = args[index - 1];
    const label = typeof before === 'string' ? /([\w-]+)\W*$/.exec(before.slice(-80))?.[1] : undefined;
    if (label && concealSecrets(label, given) !== concealSecrets(undefined, given)) return MASK;
    return typeof given === 'string' ? concealAfterLabel(given) : given;
  });
}
