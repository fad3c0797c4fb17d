// Many tests set a thing up, drive it, and assert on what it has done elsewhere. No operand leads to it, but the test's names do.
import { isBuiltin } from 'node:module';
import type { Imported } from '../../source/scope/import-of.js';
import { contains } from '../../source/scope/model.js';
import type { Excerpt } from './excerpt.js';
import { bodyExcerpt, computes } from './functions.js';
import { locateBinding, type Located } from './locate.js';
import { type Module, patternOf } from './modules.js';
import type { Search } from './search.js';
import { isNamedAfter, isWordOf, usesOfTest } from './test-file.js';

/** An export of the module under test. A class is no function, and so is not located. */
interface Unit {
  name: string;
  module: Module;
  located: Located | undefined;
}

function unitsIn(module: Module, name: string, search: Search): Unit[] {
  const { root, routines } = module.model;
  const isDefault = new RegExp(`^export default ${patternOf(name).source};?\\s*$`, 'm').test(module.text);
  const binding = root.bindings
    ?.get(name)
    ?.findLast((each) => each.kind !== 'import' && (each.exported || isDefault));
  if (!binding) return [];
  // The scope model sees through wrappers such as `forwardRef`.
  const wrapped = routines.find((routine) => routine.name === name && !routine.scope.parent?.routine);
  const located = locateBinding(binding, module, search) ?? (wrapped && { module, routine: wrapped });
  return [{ name, module, located }];
}

function isOfPackage({ from }: Imported, { test }: Search): boolean {
  const [name] = /^(?:@[^/]+\/)?[^/]+/.exec(from) ?? [];
  return (
    isBuiltin(from) ||
    [...test.node.importedModules].some(({ file }) => file?.includes(`/node_modules/${name}/`))
  );
}

/** An import may come through an alias or an index, so its home is known only if no other module exports that name. */
function unitOf(imported: Imported, tested: readonly Module[], search: Search): Unit[] {
  const { name } = imported;
  const units = isOfPackage(imported, search)
    ? []
    : tested.flatMap((module) => unitsIn(module, name, search));
  if (units.length === 0) return [];
  const declares = new RegExp(`\\b(?:function[ *]+|const |let |class )${patternOf(name).source}(?![\\w$])`);
  const homes = search.modules.holding(declares, search.imported);
  return homes.flatMap((module) => unitsIn(module, name, search)).length === 1 ? units : [];
}

/** The function inside a unit that the test both uses and names, if that is one. */
function memberExcerpt(
  { name: owner, module, located }: Unit,
  code: string,
  search: Search,
): Excerpt | undefined {
  const [member, rival] = module.model.routines.filter((routine) => {
    const isInside = located
      ? routine !== located.routine && contains(located.routine.node, routine.node.start)
      : routine.name?.startsWith(`${owner}.`);
    const name = routine.name?.split('.').at(-1);
    return (
      isInside && isWordOf(search.test.name, name) && isWordOf(code, name) && computes({ module, routine })
    );
  });
  return member && !rival
    ? bodyExcerpt(member.name as string, { module, routine: member }, search)
    : undefined;
}

/** One sign is too little: of the functions that only the title or only the file named, few held the bug. */
export function unitExcerpt(search: Search): Excerpt | undefined {
  const nodes = search.imported.filter(({ file }) => isNamedAfter(file as string, search));
  if (nodes.length === 0) return undefined;
  const { imports, code } = usesOfTest(search);
  const named = imports.filter(({ name }) => isWordOf(search.test.name, name));
  const tested = named.length > 0 ? search.modules.holding(/export/, nodes) : [];
  const [unit, rival] = named.flatMap((imported) => unitOf(imported, tested, search));
  if (!unit || rival) return undefined;
  return (unit.located && bodyExcerpt(unit.name, unit.located, search)) ?? memberExcerpt(unit, code, search);
}
