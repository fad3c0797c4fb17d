import type { SourceFile } from '../../source/load.js';
import { MAIN } from '../../source/scope/model.js';
import type { Routine } from '../../source/scope/model.js';
import { routineNames } from '../routine-name.js';
import { locate } from './definition.js';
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

export const DEFINITIONS_SECTION: Section = { name: '(definitions)', rank: 0 };
export const MAIN_SECTION: Section = { name: MAIN, rank: 1 };

/** A section for each function, in source order. */
export function sectionsOf(source: SourceFile): Map<Routine | undefined, Section> {
  const sections = new Map<Routine | undefined, Section>([[undefined, MAIN_SECTION]]);
  for (const [routine, name] of routineNames(source)) {
    if (!routine) continue;
    const location = locate(source, routine.start);
    const writtenIn = routine.name === undefined ? sections.get(routine.scope.parent?.routine) : undefined;
    sections.set(routine, { name, rank: sections.size + 1, location, writtenIn });
  }
  return sections;
}
