import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from '../../support/project.js';
import { cases, unusedIn } from '../cases.js';

const decorated = (decorator: string) => `@${decorator} export class A { private a = 1; private b() {} #c; }`;

cases('a.ts', [
  ['an inline template', decorated('Component({ template: `{{ a }} <!-- b() --> c` })'), 'b #c'],
  ['a longer name', decorated('Component({ template: "{{ a$ + ab }}" })'), 'a b #c'],
  ['a host binding', decorated('Directive({ host: { "(click)": "b()", "[a]": "1" } })'), 'a #c'],
  ['inputs', decorated('Directive({ inputs: ["a: alias", { name: "b", required: true }] })'), '#c'],
  ['queries', decorated('Directive({ queries: { a: new ViewChild("b") } })'), 'b #c'],
  ['a selector names no member', decorated('Component({ selector: "a", styles: ["b {}"] })'), 'a b #c'],
  ['a template that is worked out', decorated('Component({ template: `${x}` })'), '#c'],
  ['options from elsewhere', decorated('core.Component({ ...shared })'), '#c'],
  ['a template that is missing', decorated('Component({ templateUrl: "./gone.html" })'), '#c'],
  ['another decorator', decorated('Injectable(options)'), 'a b #c'],
  ['a callback in the decorator', decorated('Track((it: A) => it.a)'), 'b #c'],
  [
    "a callback in another class's",
    `@Track((it) => it.a) export class B {} ${decorated('Track()')}`,
    'a b #c',
  ],
]);

test('templateUrl is followed', () => {
  const { root } = createProject({ 'view/a.html': Buffer.from('\ufeff<p (click)="b()">', 'utf16le') });
  expect(unusedIn(decorated('Component({ templateUrl: "view/a.html" })'), join(root, 'a.ts'))).toBe('a #c');
});
