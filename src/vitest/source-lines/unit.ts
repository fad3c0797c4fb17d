// Many tests set a thing up, drive it, and assert on what it has done elsewhere. No operand leads to it, but the test's names do.
import { contains } from '../../source/scope/model.js';
import type { Excerpt } from './excerpt.js';
import { bodyExcerpt, computes } from './functions.js';
import { locateBinding, type Located } from './locate.js';
import type { Module } from './modules.js';
import type { Search } from './search.js';
import { importsOfTest, isInTitle, isNamedAfter } from './test-file.js';

/** An export of the module under test. A class is no function, and so is not located. */
interface Unit {
  name: string;
  module: Module;
  located: Located | undefined;
}

function unitsIn(module: Module, name: string, search: Search): Unit[] {
  const { root, routines } = module.model;
  const binding = root.bindings?.get(name)?.findLast(({ exported, kind }) => exported && kind !== 'import');
  if (!binding) return [];
  // The scope model sees through wrappers such as `forwardRef`.
  const wrapped = routines.find((routine) => routine.name === name && !routine.scope.parent?.routine);
  const located = locateBinding(binding, module, search) ?? (wrapped && { module, routine: wrapped });
  return [{ name, module, located }];
}

/** The function inside a unit that the test's title names, if that is one. */
function memberExcerpt({ name: owner, module, located }: Unit, search: Search): Excerpt | undefined {
  const [member, rival] = module.model.routines.filter((routine) => {
    const isInside = located
      ? routine !== located.routine && contains(located.routine.node, routine.node.start)
      : routine.name?.startsWith(`${owner}.`);
    return isInside && isInTitle(routine.name?.split('.').at(-1), search) && computes({ module, routine });
  });
  return member && !rival
    ? bodyExcerpt(member.name as string, { module, routine: member }, search)
    : undefined;
}

/** One sign is too little: of the functions that only the title or only the file named, few held the bug. */
export function unitExcerpt(search: Search): Excerpt | undefined {
  const tested = search.imported.filter(({ file }) => isNamedAfter(file as string, search));
  const names = tested.length > 0 ? importsOfTest(search).filter((name) => isInTitle(name, search)) : [];
  const modules = names.length > 0 ? search.modules.holding(/export/, tested) : [];
  const [unit, rival] = modules.flatMap((module) => names.flatMap((name) => unitsIn(module, name, search)));
  if (!unit || rival) return undefined;
  return (unit.located && bodyExcerpt(unit.name, unit.located, search)) ?? memberExcerpt(unit, search);
}
