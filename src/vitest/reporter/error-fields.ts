// An error often carries what its message lacks, such as a status or a URL. Only Vitest's verbose reporter prints that.
import { indent, type Line, styled } from '../../explain/render/lines.js';
import { valueRows } from '../../explain/render/value-rows.js';
import { isPrivateKey } from '../../explain/values/faces.js';
import { isObject, isPlain } from '../../explain/values/kinds.js';
import { MORE } from '../../explain/values/placeholders.js';
import { preview } from '../../explain/values/preview.js';
import { concealAfterLabel, concealInLog, concealSecrets } from '../../explain/values/secrets.js';
import { isVerdict, type ReportedError, type RunFailure } from './failures.js';

/** Vitest prints these itself or has added them, or they repeat another field. A name in capitals is a class's constant. */
const SAYS_NOTHING =
  /^(?:name|message|stack(?:s|Str)?|cause|loc|codeFrame|errno|pid|output|diff(?:Options)?|explanation|[A-Z][A-Z_]+)$/;
/** Of an object with many fields, such as a request or its settings, only these are worth their room. */
const TELLING = /^(?:status(?:Code|Text)?|method|url|baseURL|path|code|message|data|body)$/;
/** What a function or a Buffer becomes on its way from the worker. */
const IS_LOST = /^(?:Function<.*>|<Buffer\(\d+\) \.\.\.>)$/;
const MOST_FIELDS = 8;
const DEEPEST = 3;
const WIDTH = 120;
/** A shorter text would be found in the message by chance. */
const SHORTEST_REPEAT = 4;

/** A worker's copy of a value has all its methods, and those of its prototypes. Undefined if it has nothing else. */
function dataOf(value: unknown, depth = 0): unknown {
  if (typeof value === 'string') return IS_LOST.test(value) ? undefined : concealAfterLabel(value);
  if (!isObject(value) || !(Array.isArray(value) || isPlain(value))) return value;
  if (depth >= DEEPEST) return MORE;
  if (Array.isArray(value)) {
    const items = concealInLog(value.slice(0, MOST_FIELDS)).map((item) => dataOf(item, depth + 1));
    const shown = items.map((item) => (item === undefined ? MORE : item));
    return value.length > shown.length ? [...shown, MORE] : shown;
  }
  const all = Object.entries(value).filter(
    ([key, held]) =>
      !isPrivateKey(key) && held !== undefined && !(typeof held === 'string' && IS_LOST.test(held)),
  );
  const fields = (all.length > MOST_FIELDS ? all.filter(([key]) => TELLING.test(key)) : all)
    .map(([key, held]): [PropertyKey, unknown] => [key, dataOf(held, depth + 1)])
    .filter(([, held]) => held !== undefined);
  if (fields.length === 0) return undefined;
  return Object.fromEntries(fields.length < all.length ? [...fields, [MORE, true]] : fields);
}

/** Vite's own errors hold its internals, and a validator's message is the list of its issues already. */
function hasTellingFields(error: ReportedError): boolean {
  const isVites = 'plugin' in error || 'runnerError' in error;
  return (
    !isVerdict(error) &&
    !isVites &&
    error.name !== 'AggregateError' &&
    !/^\[\s*\{/.test(String(error.message))
  );
}

function printFields({ error, explanation }: RunFailure): string {
  if (explanation || !hasTellingFields(error)) return '';
  const fields = Object.entries(error).flatMap(([key, held]) => {
    const isRepeat =
      typeof held === 'string' && held.length >= SHORTEST_REPEAT && String(error.message).includes(held);
    const data = SAYS_NOTHING.test(key) || isPrivateKey(key) || isRepeat ? undefined : dataOf(held);
    return data === undefined || data === ''
      ? []
      : preview({ [key]: data }, WIDTH, { conceal: concealSecrets }).replace(/^\{ | \}$/g, '');
  });
  const shown = fields.length > MOST_FIELDS ? [...fields.slice(0, MOST_FIELDS), '…'] : fields;
  return shown.length > 0 ? `{ ${shown.join(', ')} }` : '';
}

/** Gives the paragraph for a thrown error's own fields, for each failure of one run. */
export function errorFieldsOfRun(
  byStack: ReadonlyMap<string, RunFailure[]>,
): (failure: RunFailure) => Line[] {
  const areAlike = new Map<string, boolean>();
  return (failure) => {
    const [text, stack] = [printFields(failure), failure.error.stack ?? ''];
    if (!text) return [];
    if (!areAlike.has(stack)) areAlike.set(stack, new Set(byStack.get(stack)?.map(printFields)).size <= 1);
    const whose: Line = areAlike.get(stack) ? [] : [styled('dim', ' in the first of these tests')];
    return [[], ...indent(valueRows('with', [styled('received', text), ...whose]), 2)];
  };
}
