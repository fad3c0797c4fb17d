import type { Imported, ImportedUse } from './collect.js';
import type { Meaning } from './definition.js';
import type { Destination, ImportFollower } from './follow.js';
import type { Mention } from './mention.js';
import { methodCall } from './methods.js';
import { mentionsAt, pathsOf } from './steps.js';
import type { Steps } from './steps.js';

/** A default export whose module cannot be read goes by the name that it has here. */
function asCalled(meaning: Meaning, written: string): Meaning {
  if (meaning.name === written) return meaning;
  const isNameless = meaning.name === 'default' && meaning.kind === 'import';
  return isNameless ? { ...meaning, name: written } : { ...meaning, alias: written };
}

/** Turns the uses of one file's imports into mentions of what they lead to. */
export function linkImports(
  uses: readonly ImportedUse[],
  importer: string,
  follower: ImportFollower,
): Mention[] {
  const known = new Map<Imported, Map<string, Destination>>();
  const destinationOf = ({ imported, steps }: ImportedUse): Destination => {
    const names = steps.slice(1).map(({ name }) => name);
    const byMembers = known.get(imported) ?? new Map<string, Destination>();
    known.set(imported, byMembers);
    const key = names.length + names.join('\0');
    const { specifier, path } = imported.origin;
    const destination =
      byMembers.get(key) ?? follower.follow(importer, { specifier, path: [...path, ...names] });
    byMembers.set(key, destination);
    return destination;
  };

  const mentions: Mention[] = [];
  for (const use of uses) {
    const { section, steps, imported } = use;
    const destination = destinationOf(use);
    const index = steps.length - 1 - destination.leftOver;
    // With no such step, the name holds a property of an export, as in `const { a } = require('m').config`.
    const step = steps[index] ?? steps[0];
    const found = (steps[0].isType && destination.meaning.asType) || destination.meaning;
    const meaning = (index < 0 && imported.local) || asCalled(found, step.name);
    const onwards = steps.slice(Math.max(index, 0)) as Steps;
    mentions.push(...mentionsAt(onwards, meaning, section));
    const last = steps.at(-1) ?? step;
    if (last !== step && last.access === 'call') {
      const method = methodCall(last.name, destination.method);
      mentions.push({
        section,
        offset: last.offset,
        event: 'meth',
        meaning: method,
        paths: pathsOf(onwards, meaning),
      });
    }
  }
  return mentions;
}
