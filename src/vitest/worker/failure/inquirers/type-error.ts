// V8 says which property it could not read, but not of what. The source at the error's position does.
import { isProjects } from '../../../stack-frames.js';
import type { ErrorInquirer } from '../failure.js';
import { framesIn } from '../frames.js';
import { calleeAt, holderAt, sourceAt } from '../source-at.js';

const FAILED_ACCESS = /^Cannot (?:read|set) properties of (undefined|null) \((?:reading|setting) '(.*)'\)$/;
/** In the stack, since Vitest takes its own names for imports out of the message. */
const FAILED_CALL = /^TypeError: (.+) is not a (function|constructor)$/m;

export const inquireTypeError: ErrorInquirer = (inquiry, { error, message, evaluation }) => {
  const [, absent, key] = FAILED_ACCESS.exec(message) ?? [];
  const [, quoted = '', kind] = FAILED_CALL.exec(String((error as Error).stack)) ?? [];
  // Any other callee is quoted as it was written.
  const isObscure =
    /__vi\w*_import_|\(\.\.\.\)|\(intermediate value\)/.test(quoted) && message.endsWith(` is not a ${kind}`);
  if ((error as Error).name !== 'TypeError' || (key === undefined && !isObscure)) return;
  const [frame] = framesIn(error);
  const source = isProjects(frame) ? sourceAt(frame) : undefined;
  if (!source) return;

  const holder = key === undefined ? undefined : holderAt(source, key);
  // The assertion's operands are printed next, and one may be another variable of that name.
  const isNamesake = evaluation?.site.parts.some(({ text }) => text === holder?.replace(/[.[(?].*/, ''));
  if (holder && holder !== absent)
    inquiry.notes.push(`${isNamesake ? 'Where it threw, ' : ''}${holder} is ${absent}.`);
  const callee = isObscure ? calleeAt(source, quoted) : undefined;
  const plainly = quoted.replaceAll('(...)', '()').replace(/__vi\w*_import_\d+__\./, '');
  if (callee && (callee.from || callee.text !== plainly))
    inquiry.notes.push(
      `${callee.text}${callee.from ? `, imported from ${callee.from},` : ''} is not a ${kind}.`,
    );
};
