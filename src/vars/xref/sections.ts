import type { SourceFile } from '../../source/load.js';
import { MAIN } from '../../source/scope/model.js';
import type { Routine } from '../../source/scope/model.js';
import { routineName } from '../routine-name.js';
import { DEFINITIONS, locate } from './definition.js';
import type { XrefLocation } from './types.js';

/** A `Subroutine` heading of the report. */
export interface Section {
  name: string;
  /** Its place among the file's sections. */
  rank: number;
  location?: XrefLocation;
  /** Set for a function with no name of its own: the section that it is written in. */
  writtenIn?: Section;
}

export const DEFINITIONS_SECTION: Section = { name: DEFINITIONS, rank: 0 };
export const MAIN_SECTION: Section = { name: MAIN, rank: 1 };

/** A section for each function, in source order. A name that is taken gets its line, and then its column. */
export function sectionsOf(source: SourceFile): Map<Routine | undefined, Section> {
  const sections = new Map<Routine | undefined, Section>([[undefined, MAIN_SECTION]]);
  const taken = new Set([DEFINITIONS, MAIN]);
  for (const routine of source.model.routines.toSorted((a, b) => a.node.start - b.node.start)) {
    const location = locate(source, routine.start);
    let name = routineName(routine, source.lines);
    if (taken.has(name) && routine.name !== undefined) name += `:${location.line}`;
    if (taken.has(name)) name += `:${location.column}`;
    taken.add(name);
    const writtenIn = routine.name === undefined ? sections.get(routine.scope.parent?.routine) : undefined;
    sections.set(routine, { name, rank: sections.size + 1, location, writtenIn });
  }
  return sections;
}
