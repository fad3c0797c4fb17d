import {
  inquireIdentical,
  inquireToEqual,
  inquireToMatchObject,
  inquireToStrictEqual,
} from './assertions/equality.js';
import { noteOverlooked } from './assertions/overlooked.js';
import { EQUAL, type Host, NO_HOST, Rule } from './compare/rules.js';
import { type Explanation, Inquiry } from './inquiry.js';
import type { Settings } from './options.js';
import { paint } from './render/paint.js';
import type { Comparison } from './types.js';
import { preview } from './values/preview.js';

function explainValues(received: unknown, expected: unknown, settings: Settings, host: Host): Explanation {
  const { matcher } = settings;
  try {
    const inquiry = new Inquiry(host, settings, matcher);
    if (matcher === 'toBe') inquireIdentical(inquiry, received, expected, 'vitest');
    else if (matcher === 'toStrictEqual') inquireToStrictEqual(inquiry, received, expected);
    else if (matcher === 'toMatchObject') inquireToMatchObject(inquiry, received, expected);
    else inquireToEqual(inquiry, received, expected, matcher ? EQUAL : EQUAL | Rule.Buffers);
    if (inquiry.total === 0) noteOverlooked(inquiry, received, expected, matcher === 'toMatchObject');
    return inquiry.explain();
  } catch (error) {
    const failed = new Inquiry(host, settings, matcher);
    failed.walk.skip(undefined, `could not be compared: ${preview(error, 120)}`);
    return failed.explain();
  }
}

export function explain(received: unknown, expected: unknown, settings: Settings, host = NO_HOST): string {
  const explanation = explainValues(received, expected, settings, host);
  return settings.color ? paint(explanation) : explanation.text;
}

export function compare(
  received: unknown,
  expected: unknown,
  settings: Settings,
  host = NO_HOST,
): Comparison {
  return explainValues(received, expected, { ...settings, fullDiff: false }, host).comparison;
}
