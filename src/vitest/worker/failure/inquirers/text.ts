import { inquireSubstring } from '../../../../explain/assertions/containment.js';
import { stateFound, stateUnmatched } from '../../../../explain/assertions/text-match.js';
import { matchesAsPattern } from '../../../../explain/causes/patterns.js';
import { preview } from '../../../../explain/values/preview.js';
import { tagOf } from '../../../../text/tag.js';
import type { Inquirer, Inquirers } from '../failure.js';
import { stateType } from './wording.js';

export const isPattern = (value: unknown): value is RegExp => tagOf(value) === 'RegExp';

const toMatch: Inquirer = (inquiry, { received, args: [wanted] }) => {
  if (typeof received !== 'string') {
    stateType(inquiry, received, `a string that matches ${preview(wanted)}`);
  } else if (isPattern(wanted)) {
    stateUnmatched(inquiry, received, wanted);
  } else if (typeof wanted === 'string') {
    inquireSubstring(inquiry, received, wanted);
    if (matchesAsPattern(received, wanted))
      inquiry.notes.push('A string is sought letter by letter. As a regular expression it would match.');
  }
};

const notToMatch: Inquirer = (inquiry, { received, args: [wanted] }) => {
  if (typeof received !== 'string') {
    stateType(inquiry, received, 'a string');
  } else if (typeof wanted === 'string' || isPattern(wanted)) {
    stateFound(inquiry, received, wanted);
  }
};

export const TEXT: Inquirers = { toMatch, 'not.toMatch': notToMatch };
