// An error often carries what its message lacks, such as a status or a URL. Only Vitest's verbose reporter prints that.
import { type Line, indent, styled } from '../../explain/render/lines.js';
import { valueRows } from '../../explain/render/value-rows.js';
import { isObject, isPlain } from '../../explain/values/kinds.js';
import { MORE } from '../../explain/values/placeholders.js';
import { preview } from '../../explain/values/preview.js';
import { concealSecrets } from '../../explain/values/secrets.js';
import { isVerdict, type RunFailure } from './failures.js';

/** Vitest prints these itself, or has added them, or they repeat the stack and the message. */
const TOLD_ELSEWHERE =
  /^(?:name|message|stack(?:s|Str)?|cause|errors|errno|diff(?:Options)?|frame|explanation|__vitest.*|VITEST_.*)$/;
/** What a function becomes on its way from the worker. */
const COPIED_FUNCTION = /^Function<.*>$/;
const MOST_FIELDS = 8;
const MOST_PARTS = 30;
const DEEPEST = 3;
const WIDTH = 100;

/** A worker's copy of a value has all its methods, and those of its prototypes. Undefined if it has nothing else. */
function dataOf(value: unknown, depth = 0): unknown {
  if (!isObject(value)) return typeof value === 'string' && COPIED_FUNCTION.test(value) ? undefined : value;
  if (depth >= DEEPEST) return MORE;
  if (Array.isArray(value))
    return value.map((item, index) => (index < MOST_PARTS ? dataOf(item, depth + 1) : MORE));
  if (!isPlain(value)) return value;
  const fields = Object.entries(value)
    .slice(0, 2 * MOST_PARTS)
    .map(([key, held]) => [key, dataOf(held, depth + 1)])
    .filter(([, held]) => held !== undefined);
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
}

function printFields({ error, explanation, isTest }: RunFailure): string {
  if (!isTest || explanation || isVerdict(error)) return '';
  const fields = Object.entries(error).flatMap(([key, held]) => {
    const isInMessage = typeof held === 'string' && String(error.message).includes(held);
    const data = TOLD_ELSEWHERE.test(key) || isInMessage ? undefined : dataOf(held);
    return data === undefined
      ? []
      : preview({ [key]: data }, WIDTH, { conceal: concealSecrets }).slice(2, -2);
  });
  const shown = fields.length > MOST_FIELDS ? [...fields.slice(0, MOST_FIELDS), '…'] : fields;
  return shown.length > 0 ? `{ ${shown.join(', ')} }` : '';
}

/** The paragraph for a thrown error's own fields, if it has any. */
export function errorFieldLines(failure: RunFailure, failures: readonly RunFailure[]): Line[] {
  const text = printFields(failure);
  if (!text) return [];
  // Vitest prints errors with the same stack as one, under the names of all their tests.
  const isOfAll = failures.every(
    (other) => other.error.stack !== failure.error.stack || printFields(other) === text,
  );
  const whose: Line = isOfAll ? [] : [styled('dim', ' in the first of these tests')];
  return [[], ...indent(valueRows('with', [styled('received', text), ...whose]), 2)];
}
