import { Refusal } from '../problem.js';

const STRING = String.raw`"(?:[^"\\\r\n]|\\.)*"`;
const COMMENT_OR_SPACE = new RegExp(String.raw`${STRING}|(//.*|/\*[^]*?\*/|[^\S \t\r\n])`, 'g');
const TRAILING_COMMA = new RegExp(String.raw`${STRING}|(,)(?=\s*[\]}])`, 'g');

/** Blanks keep the offsets as they are. Strings are matched only to be passed over. */
function blank(text: string, pattern: RegExp): string {
  return text.replace(pattern, (whole, extra?: string) => (extra ? ' '.repeat(whole.length) : whole));
}

/** Reads an object as tsc reads its config: JSON with comments and trailing commas, or nothing at all. */
export function parseJsoncObject(text: string): Record<string, unknown> {
  const json = blank(blank(text, COMMENT_OR_SPACE), TRAILING_COMMA);
  let value: unknown;
  try {
    value = json.trim() === '' ? {} : JSON.parse(json);
  } catch (error) {
    const offset = /at position (\d+)/.exec(String(error))?.[1];
    throw new Refusal(
      'Is not valid JSON. Correct it: comments and trailing commas are allowed.',
      offset ? Number(offset) : undefined,
    );
  }
  if (typeof value === 'object' && value && !Array.isArray(value)) return value as Record<string, unknown>;
  throw new Refusal('Must hold a JSON object, in braces.');
}
