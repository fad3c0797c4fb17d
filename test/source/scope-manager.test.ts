import { analyze } from '@typescript-eslint/scope-manager';
import { parseSync, visitorKeys } from 'oxc-parser';
import { expect, test } from 'vitest';
import { selectTarget } from '../../src/source/files/inputs.js';
import { loadSource } from '../../src/source/load.js';

/** For the offset of each reference, the offsets of the names that declare it. None means a global. */
function oracle(path: string, text: string) {
  const { program } = parseSync(path, text, { range: true, preserveParens: false, rawTransfer: true });
  const { scopes } = analyze(program, {
    sourceType: 'module',
    lib: [],
    childVisitorKeys: visitorKeys,
    jsxPragma: null,
  });
  const references = scopes
    .flatMap((scope) => scope.references)
    // It counts an initial value as a write, and takes `as const` and `arguments` for names.
    .filter(({ init, identifier }) => !init && !['const', 'arguments'].includes(identifier.name));
  return new Map(
    references.map(({ identifier, resolved }) => [
      identifier.start,
      resolved?.identifiers.map(({ start }) => start) ?? [],
    ]),
  );
}

test.for(['rxjs', 'zod'])('every reference in the source of %s resolves as scope-manager says', (name) => {
  const disagreements = [];
  let compared = 0;
  for (const input of selectTarget(`node_modules/${name}/src/**/*.ts`).inputs) {
    const { text, model, lines } = loadSource(input);
    const theirs = oracle(input.path, text);
    const ours = new Map(
      model.references.map(({ start, binding }) => [start, binding?.declarations[0].id.start]),
    );
    const declared = new Set(
      model.bindings.flatMap(({ declarations }) => declarations.map(({ id }) => id.start)),
    );
    for (const offset of new Set([...theirs.keys(), ...ours.keys()])) {
      if (declared.has(offset)) continue;
      compared++;
      const [expected, actual] = [theirs.get(offset), ours.get(offset)];
      const agrees =
        expected &&
        ours.has(offset) &&
        (actual === undefined ? expected.length === 0 : expected.includes(actual));
      if (!agrees)
        disagreements.push(`${input.file}:${lines.lineAt(offset)} ${text.slice(offset, offset + 30)}`);
    }
  }
  expect(disagreements).toEqual([]);
  expect(compared).toBeGreaterThan(8000);
});
