import type { Access } from '../../source/scope/model.js';
import type { Meaning } from './definition.js';
import { EVENTS } from './mention.js';
import type { Mention } from './mention.js';
import type { Section } from './sections.js';

/** One part of `ns.group.run()`. Which part is an imported name is known once the module is read. */
export interface Step {
  name: string;
  offset: number;
  access: Access | 'intro';
  /** It can only mean a type, even if a value has the same name. */
  isType?: boolean;
  /** It is followed by an index, as in `list[0]`. */
  isIndexed?: boolean;
}

export type Steps = [Step, ...Step[]];

/** Stands for any index, in place of a member's name. */
export const INDEX = '[…]';

/** The steps as a dotted name, starting from each name that the first one has. */
export function pathsOf([, ...members]: readonly Step[], { name, alias }: Meaning): string[] | undefined {
  if (members.length === 0) return undefined;
  const tail = members.map((step) => `.${step.name}`).join('');
  return alias === undefined ? [name + tail] : [name + tail, alias + tail];
}

/** The events of the first step. A call of the last is an event of its own, and is not among them. */
export function mentionsAt(steps: Steps, meaning: Meaning, section: Section): Mention[] {
  const [{ offset, access, isIndexed }, next] = steps;
  const member = next?.name ?? (isIndexed ? INDEX : undefined);
  const paths = next && pathsOf(steps.at(-1)?.access === 'call' ? steps.slice(0, -1) : steps, meaning);
  return EVENTS[access].map((event) => ({ section, offset, event, meaning, member, paths }));
}
