import { expect, test } from 'vitest';
import { testVars } from '../../dist/vars.js';

function messagesFor(source: string, filename = 'a.ts') {
  return testVars({ source, filename }, (_file, _code, results) =>
    results.filter(([kind]) => kind === 'diag').map(([, message]) => message.replace(/^\S+ +/, '')),
  );
}

test.for([
  [
    'export class A { constructor(private readonly a, private b) { use(a) } }',
    [
      'private member a in A is never used. Only the constructor reads it, as a parameter: drop "private readonly".',
      'private member b in A is never used',
    ],
  ],
  [
    'export function f(err, req, res, next: Next) { res.send(err) }',
    ['parameter next in f is never used. An error handler needs all four parameters: rename it to _next.'],
  ],
  ['export function f(req, res, next) { res.end() }', ['parameter next in f is never used']],
  ['export function f(x, y, w, h) { use(w) }', ['parameter h in f is never used']],
  [
    'import a from "a"; { const B = () => a } { const B = () => a }',
    ['import a is used only by B, which is unused', 'variable B is never used', 'variable B is never used'],
  ],
])('%s', ([source, messages]) => expect(messagesFor(source)).toEqual(messages));

test("Vue's macros must stay", () => {
  expect(messagesFor('<script setup>const emit = defineEmits([])</script>', 'A.vue')).toEqual([
    'variable emit is never used. Keep the call of defineEmits, and drop only the name.',
  ]);
});
