import type { Access } from '../../source/scope/model.js';
import type { Meaning } from './definition.js';
import type { Section } from './sections.js';
import type { XrefEvent } from './types.js';

/** One event, before it is put in order and given its public shape. */
export interface Mention {
  section: Section;
  offset: number;
  event: XrefEvent;
  meaning: Meaning;
  /** The first member that is taken from it, or `[…]` for an index. */
  member?: string | undefined;
  /** The dotted names that are written here, such as `cfg.db.port`, for a search by name. */
  paths?: string[] | undefined;
}

export const EVENTS: Readonly<Record<Access | 'intro', readonly XrefEvent[]>> = {
  intro: ['intro'],
  read: ['used'],
  call: ['subused'],
  write: ['written'],
  update: ['written', 'used'],
  'read-write': ['written', 'used'],
};
