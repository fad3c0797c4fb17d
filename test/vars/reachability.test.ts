import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findUnusedVars } from '../../dist/vars.js';

const SIZE = 7;

/** Ways to declare a name that mentions others, and whether those mentions run even if it is unused. */
const FORMS = [
  { runs: false, write: (name, uses) => `function ${name}() { use(${uses}); }` },
  { runs: false, write: (name, uses) => `const ${name} = () => [${uses}];` },
  { runs: false, write: (name, uses) => `class ${name} { m() { use(${uses}); } }` },
  { runs: true, write: (name, uses) => `const ${name} = use(() => [${uses}]);` },
];

const declaration = fc.record({
  form: fc.constantFrom(...FORMS),
  uses: fc.uniqueArray(fc.nat(SIZE - 1), { maxLength: 2 }),
  isExported: fc.nat(5).map((roll) => roll === 0),
});

test('the findings are exactly the declarations that nothing live can reach', () => {
  const property = fc.property(fc.array(declaration, { minLength: SIZE, maxLength: SIZE }), (program) => {
    const live = new Set(
      program.flatMap(({ form, uses, isExported }, index) => [
        ...(isExported ? [index] : []),
        ...(form.runs ? uses : []),
      ]),
    );
    for (const index of live) for (const used of program[index].uses) live.add(used);
    const hasUser = (index) => program.some(({ uses }, user) => user !== index && uses.includes(index));
    const expected = [...program.keys()]
      .filter((index) => !live.has(index))
      .map((index) => `d${index} ${hasUser(index) ? 'used-only-by-unused' : 'never-used'}`);

    const source = program
      .map(
        ({ form, uses, isExported }, index) =>
          (isExported ? 'export ' : '') +
          form.write(
            `d${index}`,
            uses.map((used) => `d${used}`),
          ),
      )
      .join('\n');
    expect(
      findUnusedVars({ source, filename: 'a.js' }).map(({ name, reason }) => `${name} ${reason}`),
    ).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
