import { beforeAll, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { configWith } from '../support/results.js';

const runWith = (reporters: string[], plugin = {}) =>
  createProject({
    'vitest.config.js': configWith({ plugin: { showAll: true, ...plugin }, reporters }),
    'a.test.js': `import { readFileSync } from 'node:fs';
      import { beforeAll, describe, expect, test } from 'vitest';
      const fail = (message, fields) => { throw Object.assign(new Error(message), fields); };
      test('a response', () =>
        fail('Request failed', { status: 502, request: new Request('http://shop.test/a&b=1'), retry() {} }));
      test('secrets', () => fail('Refused', { config: { headers: { Authorization: 'Bearer abcdefgh1' } }, token: 'xyz789' }));
      test('a cycle and an escape code', () => {
        const node = { name: '\\u001b[2J' };
        fail('Bad node', { node: Object.assign(node, { parent: node }), size: 1n });
      });
      test.for([1, 2])('row %i', (id) => fail('No such row', { id }));
      test('labelled secrets', () =>
        fail('Exited', { args: ['--password', 'hidden' + 1], stdout: 'password: hidden' + 2, input: 'db://me:hidden' + 3 + '/x@db.test' }));
      test('a large object', () =>
        fail('Refused', { config: { ...Array.from({ length: 200 }, () => true), url: '/cart' }, errors: { id: 'required' }, field: 'use' }));
      let status = 503;
      test('a retry', { retry: 1 }, () => fail('Again', { status: status++ }));
      test('an object', () => { throw { status: 404 }; });
      test('another object', () => { throw { status: 410 }; });
      test('constants', () => { throw new DOMException('Stopped', 'AbortError'); });
      describe('a hook', () => {
        beforeAll(() => fail('No server', { port: 81 }));
        test('skipped', () => {});
      });
      test('nothing: a plain error', () => fail('Plain'));
      test('nothing: fields that the message has', () => readFileSync('absent.txt'));
      test('nothing: an assertion', () => expect(1).toBe(2));`,
  }).vitest([]);

let run;
const failureOf = (name: string): string =>
  run.output.split(/^ FAIL /m).find((block) => block.split('\n')[0].endsWith(name));

beforeAll(async () => {
  run = await runWith(['default', 'junit']);
});

test("a thrown error's own fields are shown, without its methods", () => {
  expect(failureOf('a response')).toMatch(
    /with +\{ status: 502,\s+request: \{ method: "GET",\s+url: "http:..shop.test.a&b=1"/,
  );
  expect(failureOf('a response')).not.toMatch(/Function<|retry:/);
});

test('secrets among them are masked, and text stays text', () => {
  expect(failureOf('secrets').split(' ❯ ')[0]).toMatch(/Authorization: <masked>[^]*token: <masked>/);
  expect(failureOf('a cycle and an escape code')).toMatch(/name: "\\u001b\[2J"[^]*size: 1n/);
  expect(run.output).not.toContain('\u001b');
});

test('where Vitest prints several errors as one, the row says whose fields they are', () => {
  expect(failureOf('row 2')).toContain('with      { id: 1 } in the first of these tests');
});

test.for(['a plain error', 'fields that the message has', 'an assertion'])(
  'there is no row for %s',
  (name) => {
    expect(failureOf(name)).not.toMatch(/^ {2}with /m);
  },
);

test.for([
  ['labelled secrets', /"--password", <masked>[^]*password: <masked>[^]*me:<masked>@db.test/],
  ['a large object', /config: \{ url: "\/cart", … \},\s+errors: \{ id: "required" \},\s+field: "use"/],
  ['a retry', /with +\{ status: 503 \}\n/],
  ['an object', /with +\{ status: 404 \}\n/],
  ['constants', /with +\{ code: 20 \}\n/],
  ['a hook', /with +\{ port: 81 \}\n/],
] as const)('the row for %s', ([name, row]) => {
  expect(run.output.slice(run.output.indexOf(`> ${name}\n`)).split('⎯')[0]).toMatch(row);
});

test('the message stays as it was', () => {
  expect(run.output).toContain('<failure message="Request failed"');
});

test('the verbose reporter prints the fields itself, and gets no second copy', async () => {
  const { output } = await runWith(['verbose']);
  expect(output).toContain('Serialized Error: { status: 502');
  expect(output).not.toMatch(/^ {2}with /m);
});

test('operands: false leaves them out, as it does all else that nobody asserted on', async () => {
  const { output } = await runWith(['default'], { operands: false });
  expect(output).toContain('Error: Request failed');
  expect(output).not.toMatch(/^ {2}with /m);
});
