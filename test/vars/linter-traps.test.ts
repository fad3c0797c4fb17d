import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findUnusedVars } from '../../dist/vars.js';
import { fixture } from '../support/project.js';

const traps = JSON.parse(readFileSync(fixture('wrong-on-purpose/vars/linter-traps.json'), 'utf8'));

test.for(traps)('$name', ({ source, filename, options, unused }) => {
  expect(findUnusedVars({ source, filename }, options).map(({ name }) => name)).toEqual(unused);
});
