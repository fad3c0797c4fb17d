import { patternCauses } from '../causes/matchers.js';
import { nameOfRest, progressOf, remedyFor } from '../causes/patterns.js';
import { quote } from '../values/quote.js';
import { EQUAL } from '../compare/rules.js';
import type { Inquiry } from '../inquiry.js';
import { inquireSubstring } from './containment.js';
import { inquireEqual } from './equality.js';

export function inquireThrownMessage(inquiry: Inquiry, message: string, wanted: string | RegExp): void {
  inquiry.heading.subject = 'the error message';
  if (typeof wanted === 'string') return inquireSubstring(inquiry, message, wanted);
  const { walk } = inquiry;
  inquiry.values = { received: message, expected: wanted };
  const causes = patternCauses(message, wanted);
  walk.run(() =>
    walk.report({ kind: 'changed', at: undefined, received: message, expected: wanted, causes }),
  );
  if (causes.length > 0) return;
  const remedy = remedyFor(message, wanted);
  const progress = remedy ? undefined : progressOf(message, wanted);
  if (remedy) inquiry.notes.push(remedy);
  if (progress) {
    const reached = message.slice(Math.max(progress.start, progress.end - 40), progress.end);
    inquiry.notes.push(`It matches as far as ${quote(reached)}, then needs ${nameOfRest(progress)}.`);
  }
}

export function inquireThrownValue(
  inquiry: Inquiry,
  thrown: unknown,
  expected: unknown,
  rules = EQUAL,
): void {
  inquiry.heading.subject = 'what was thrown';
  inquireEqual(inquiry, thrown, expected, rules);
}
