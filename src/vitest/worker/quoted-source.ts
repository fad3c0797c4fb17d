// Engines and node:assert quote the source in their messages, and must not quote what the transform added.
import { type Part, type Roots, VALUES } from '../operand-sites.js';
import type { Evaluation } from './notes.js';

const ASSIGNMENT = new RegExp(`(?<![\\w$)\\]])\\(${VALUES}\\[\\d+\\] ?= ?`);
const PLACE = new RegExp(`${VALUES}\\[(\\d+)\\]( ?= ?)?`, 'g');

/** JavaScriptCore and node:assert give the source as it ran: `(place = user).save`. */
function withoutAssignments(text: string): string {
  const found = ASSIGNMENT.exec(text);
  if (!found) return text;
  const start = found.index + found[0].length;
  let end = start;
  for (let depth = 0; end < text.length && (depth > 0 || text[end] !== ')'); end++) {
    depth += Number(text[end] === '(') - Number(text[end] === ')');
  }
  return withoutAssignments(text.slice(0, found.index) + text.slice(start, end) + text.slice(end + 1));
}

/** V8 gives only the target of an assignment: `place.save`. */
function printed(part: Part | undefined, roots: Roots): string | undefined {
  const { root, rest } = part?.printedAs ?? {};
  if (root === undefined) return rest;
  const renamed = String(roots[root]).replace(/^.*?=>\s*|\(\)$/g, '');
  return `${renamed.replace(/^\(0, ?/, '(0 , ')}${rest}`;
}

/** Gives an error the message that it would have had without the transform. */
export function restoreQuotedSource(error: object, { site: { parts }, roots }: Evaluation): void {
  const message: unknown = Object.getOwnPropertyDescriptor(error, 'message')?.value;
  if (typeof message !== 'string' || !message.includes(VALUES)) return;
  const restored = withoutAssignments(message).replace(PLACE, (place, index: string, assigns?: string) =>
    assigns ? '' : (printed(parts[Number(index)], roots) ?? place),
  );
  Reflect.set(
    error,
    'stack',
    (error as Error).stack?.replace(message, () => restored),
  );
  Reflect.set(error, 'message', restored);
}
