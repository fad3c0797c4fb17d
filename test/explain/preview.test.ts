import { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { inspect } from 'node:util';
import { Long, ObjectId } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import * as Immutable from 'immutable';
import { JSDOM } from 'jsdom';
import { DateTime } from 'luxon';
import { observable } from 'mobx';
import { createElement as h, Fragment, memo } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { computed, reactive, ref } from 'vue';
import { NO_HOST } from '../../src/explain/compare/rules.js';
import { explain } from '../../src/explain/index.js';
import { settingsForCall } from '../../src/explain/options.js';
import { preview } from '../../src/explain/values/preview.js';

const HEX = '64b7f0c2a1d3e4f5a6b7c8d9';
const { window } = new JSDOM();
const markup = (html) => Object.assign(window.document.createElement('form'), { innerHTML: html });
const withMethods = (name, fields, methods) =>
  Object.assign(Object.create({ constructor: { [name]: class {} }[name], ...methods }), fields);
const form = (Form, name, value) => {
  const data = new Form();
  data.append(name, value);
  return data;
};
const called = (...calls) => {
  const mock = vi.fn();
  for (const call of calls) mock(...call);
  return mock;
};
function Badge() {}

class Purse {
  #cents = 5;
  get cents() {
    return this.#cents;
  }
}

test.for(
  [
    [new ObjectId(HEX), `ObjectId("${HEX}")`],
    [Long.fromString('9007199254740993'), 'new Long("9007199254740993")'],
    [new Decimal('1.5'), 'Decimal("1.5")'],
    [DateTime.utc(2024, 5, 1), 'DateTime("2024-05-01T00:00:00.000Z")'],
    [dayjs(0), 'Dayjs("1970-01-01T00:00:00.000Z")'],
    [Immutable.Map({ a: Immutable.List([1]) }), 'Immutable.Map { "a" => Immutable.List [1] }'],
    [
      h('a', { href: '/', tabIndex: 1 }, 'Go ', h(memo(Badge))),
      '<a href="/" tabIndex={1}>{"Go "}<Badge /></a>',
    ],
    [h(Fragment, null, h('b', { key: 'k' }, 'x')), '<><b key="k">x</b></>'],
    [ref(1), 'Ref(1)'],
    [computed(() => [2]), 'ComputedRefImpl { _value: undefined }'],
    [reactive({ rows: [new Map([[1, 2]])] }), 'Proxy { rows: [Map { 1 => 2 }] }'],
    [observable({ done: false }), 'Proxy { done: false }'],
    [observable.map({ a: 1 }), 'ObservableMap { "a" => 1 }'],
    [
      new Response(null, { status: 401, headers: { 'retry-after': '120' } }),
      'Response { status: 401, headers: { "retry-after": "120" } }',
    ],
    [new Request('https://shop.example/'), 'Request { method: "GET", url: "https://shop.example/" }'],
    [new window.Headers({ accept: '*/*' }), 'Headers { accept: "*/*" }'],
    [new window.URL('https://shop.example/?q=1'), 'URL("https://shop.example/?q=1")'],
    [form(FormData, 'file', new File(['ab'], 'a.txt')), 'FormData { file: File { name: "a.txt", size: 2 } }'],
    [new window.Blob(['abc'], { type: 'text/csv' }), 'Blob { size: 3, type: "text/csv" }'],
    [markup('<b>x</b>'), '<form><b>x</b></form>'],
    [called(['a', 1], []), '[Mock, 2 calls: ("a", 1), ()]'],
    [Promise.resolve(1), 'Promise { 1 }'],
    [new Promise(() => {}), 'Promise { <pending> }'],
    [new ReadableStream(), 'ReadableStream { locked: false }'],
    [Readable.from(['a']), 'Readable { readable: true }'],
    [
      Object.assign(new IncomingMessage(null), { statusCode: 404 }),
      'IncomingMessage { statusCode: 404, headers: {} }',
    ],
    [new AbortController(), 'AbortController { signal: AbortSignal { aborted: false } }'],
    [new Purse(), 'Purse { cents: 5 }'],
    [withMethods('User', { name: 'Ada', age: 36 }, { toString: () => 'Ada' }), 'User("Ada") { age: 36 }'],
    [withMethods('Broken', { n: 1 }, { toJSON: () => JSON.parse('{') }), 'Broken { n: 1 }'],
    [new Error('failed', { cause: 'disk' }), 'Error("failed") { cause: "disk" }'],
  ].map(([value, text]) => ({ value, text })),
)('prints $text', ({ value, text }) => {
  expect(preview(value, 100)).toBe(text);
});

test('printing uses nothing up, and calls no mock', async () => {
  const [response, items, toJSON] = [new Response('body'), [1].values(), vi.fn()];
  preview([response, response.body, items, { toJSON }], 500);
  expect([await response.text(), [...items], toJSON.mock.calls]).toEqual(['body', [1], []]);
});

test('a passive preview runs no method or getter, and shows no internals', () => {
  const values = [new Purse(), new Response(), withMethods('Id', { n: 1 }, { toJSON: () => 'one' })];
  expect(preview(values, 100, { passive: true })).toBe('[Purse {}, Response {}, Id { n: 1 }]');
});

test("a project's serializer is a face", () => {
  class Cell {
    constructor(public _at: number) {}
  }
  const print = (value) => (value instanceof Cell ? `Cell<B${value._at}>` : undefined);
  const told = (host) => explain([new Cell(1)], [new Cell(2), new Cell(9)], settingsForCall(), host);
  expect(told({ ...NO_HOST, print })).toMatch(/Cell<B2>\n.*Cell<B1>[^]*missing\n.*Cell<B9>/);
  expect(told(NO_HOST)).toContain('._at');
});

describe('conceal', () => {
  const word = 'sesame';
  const conceal = (key, value) => (key === 'password' || value === process.env ? '***' : undefined);
  const login = (methods) => withMethods('Login', { user: 'ada', deep: { password: word } }, methods);

  test.for(
    Object.entries({
      'the root': process.env,
      'an item': [new Set([process.env])],
      'a field': { a: [{ password: word }] },
      'a map entry': new Map([['password', word]]),
      'a header': new Response(null, { headers: { password: word } }),
      'a form field': form(window.FormData, 'password', word),
      'a search parameter': new URLSearchParams({ password: word }),
      'the password of a URL': new URL(`https://ada:${word}@shop.example/`),
      'the address of a request': new Request(`https://shop.example/?a=1&password=${word}`),
      'a prop': h('input', { password: word }),
      'a form control': markup(`<input type="password" value="${word}">`),
      'a call': called([{ password: word }]),
      'a ref': ref({ password: word }),
      'an Immutable map': Immutable.Map({ password: word }),
      toJSON: withMethods('Login', {}, { toJSON: () => ({ password: word }) }),
      'toJSON, under another name': login({ toJSON: () => ({ p: word }) }),
      toString: login({ toString: () => `ada:${word}` }),
      'a custom inspect': login({ [inspect.custom]: () => `Login<${word}>` }),
    }).map(([name, value]) => ({ name, value })),
  )('reaches $name', ({ value }) => {
    const text = preview(value, 200, { conceal });
    expect(text).toContain('***');
    expect(text).not.toContain(word);
  });

  test('keeps back the value of a promise, which cannot be asked about', () => {
    expect(preview(Promise.resolve(word), 60, { conceal })).toBe('Promise { <fulfilled> }');
  });
});
