import { type Path, placeOf } from './compare/path.js';
import type { Host } from './compare/rules.js';
import { Walker } from './compare/walk.js';
import { Folder } from './fold.js';
import type { Settings } from './options.js';
import { RelationFinder, relationByPosition } from './relation.js';
import { asideRows } from './render/aside.js';
import { entriesOf, type Entry, shorten } from './render/entry.js';
import { type Heading, type Headline, headlineOf, type Overview, sentenceOf } from './render/headline.js';
import { layOut, roomForDetails } from './render/layout.js';
import { indent, joinLines, type Line, styled, type StyledText } from './render/lines.js';
import { type Local, localLines } from './render/locals.js';
import { shortListsOf } from './render/short-lists.js';
import { editorTexts, fullDiff, type Values } from './render/whole-values.js';
import type { CauseId, Comparison } from './types.js';
import { isObject } from './values/kinds.js';

export interface Explanation extends StyledText {
  comparison: Comparison;
  /** The entries that the text shows. */
  entries: readonly Entry[];
}

/** A failure that is no difference between two values, such as a wrong count of calls. */
export interface Statement {
  /** Completes a sentence that starts with the subject: `was called twice, expected once`. */
  says: string;
  /** The same without this failure's values, for the digest to group by: `was called too often`. */
  problem?: string;
  /** The evidence, under the first line. */
  details?: Line[];
  /** `says` is the whole first line, and needs neither subject nor matcher before it. */
  standsAlone?: boolean;
  /** Where in the value the problem is, for the digest. */
  place?: string;
}

/** How two texts differ, in words that another failure of the same bug would share. */
export interface SharedEdit {
  /** `has "s" where "(s)" is expected`. */
  edit?: string;
  /** Of the whole wording, where `edit` is only its start. */
  editHash?: number;
}

/** What the details of a statement may take. */
export interface Room {
  lines: number;
  chars: number;
}

/** What is shown after the differences, though nobody compared it. */
export interface Surroundings {
  operands?: Line[];
  locals?: readonly Local[];
  /** The text will follow an error's own message, and so needs no first line. */
  follows?: boolean;
}

const LONG_DETAILS = 8;

/** One comparison under way: what it has found so far, and what to say beside that. */
export class Inquiry {
  readonly host: Host;
  readonly walk: Walker;
  readonly heading: Heading;
  statement: Statement | undefined;
  /** The part of the error's own message that stays in front of the explanation. */
  lead: string | undefined;
  /** For a snapshot: the edit that the digest groups by. */
  snapshot: SharedEdit | undefined;
  /** Sentences that follow the differences. */
  readonly notes: string[] = [];
  /** The two values that were compared as wholes, if it came to that. */
  values: Values | undefined;
  readonly #settings: Settings;
  readonly #folder: Folder;
  readonly #relations = new RelationFinder();

  constructor(host: Host, settings: Settings, matcher?: string) {
    this.host = host;
    this.heading = { matcher };
    this.#settings = settings;
    this.#folder = new Folder(Math.min(settings.maxLines, settings.maxChars / 10));
    this.walk = new Walker(host, (finding) => {
      this.#folder.add(finding);
      this.#relations.add(finding);
    });
  }

  get total(): number {
    return this.#folder.total;
  }

  get room(): Room {
    const { maxLines, maxChars } = this.#settings;
    return { lines: Math.max(6, maxLines - 7), chars: Math.max(200, maxChars - 700) };
  }

  /** Whether any difference so far has one of these causes. */
  found(...ids: CauseId[]): boolean {
    return this.#folder.repeats.some(({ causes }) => causes[0]?.some(({ id }) => ids.includes(id)));
  }

  /** Whether the explanation goes into the values, by their parts or line by line, and so tells the story alone. */
  get showsStructure(): boolean {
    if ((this.statement?.details?.length ?? 0) > LONG_DETAILS) return true;
    const { received, expected } = this.values ?? {};
    if (typeof received === 'string' && typeof expected === 'string')
      return received.includes('\n') && expected.includes('\n');
    return isObject(received) && isObject(expected) && !this.found('reference');
  }

  /** Where the differences are. Of many alike, only the first few. */
  get paths(): Path[] {
    return this.#folder.repeats.flatMap(({ samples }) => samples.map(({ at }) => at));
  }

  get onlyExtraKeys(): boolean {
    return this.#folder.repeats.every(({ causes }) => causes[0]?.[0]?.id === 'extra-key');
  }

  #overview(): Overview {
    const { repeats, total } = this.#folder;
    const steps = this.paths;
    const [first] = steps;
    const areItems = steps.every(
      (at) => at?.type === 'key' && typeof at.key === 'number' && at.parent === first?.parent,
    );
    const isAllCounted = repeats.reduce((sum, { count }) => sum + count, 0) === total;
    const [received, expected] =
      first?.holders ?? (first?.parent ? [] : [this.values?.received, this.values?.expected]);
    return {
      total,
      relation: total > 1 ? this.#relations.relation : undefined,
      ofEveryItem: total > 1 && areItems && isAllCounted ? relationByPosition(received, expected) : undefined,
      lists: shortListsOf(repeats, total, roomForDetails(this.#settings)),
    };
  }

  explain({ operands = [], locals = [], follows }: Surroundings = {}): Explanation {
    const settings = this.#settings;
    const width = Math.min(Math.max(settings.maxChars / 25, 30), 20_000);
    const entries = this.#folder.repeats.flatMap((repeat) => entriesOf(repeat, width));
    const { total } = this;
    const skipped = this.walk.skipped.map(
      ({ at, reason }) => `${shorten(placeOf(at)) || 'The value'} ${reason}.`,
    );
    const notes = [...skipped, ...this.notes];

    const equal = total === 0 && skipped.length === 0;
    const nothing = equal
      ? 'The values are equal.'
      : 'No difference was found, but not everything could be compared.';
    const noteLines = notes.map((note): Line => [styled(note.startsWith(' ') ? 'dim' : 'cause', note)]);
    const { statement } = this;
    const headline: Headline = statement
      ? { text: statement.standsAlone ? statement.says : sentenceOf(this.heading, statement.says) }
      : total > 0
        ? headlineOf(this.heading, entries, this.#overview())
        : { text: follows ? '' : nothing };
    const page = {
      headline,
      details: statement?.details ?? headline.instead ?? [],
      entries: headline.instead ? [] : entries,
      total: headline.instead ? 0 : total,
      aside:
        statement || skipped.length > 0 || settings.fullDiff
          ? []
          : asideRows(this.#folder.repeats, total, { values: this.values, isPartial: this.walk.overlooked }),
      closing: [
        noteLines,
        operands,
        localLines(locals, Math.floor(settings.maxLines / 3) - 2 - Math.min(notes.length, 4)),
      ],
    };
    const { lines, shown } = layOut(page, settings);
    if (settings.fullDiff && this.values && total > 0) lines.push([], ...indent(fullDiff(this.values), 2));

    const listed = headline.instead ? entries : entries.slice(0, Math.max(shown, 1));
    const differences = listed.map(({ difference }) => difference);
    const omitted = total - differences.reduce((sum, { count }) => sum + count, 0);
    return {
      ...joinLines(lines),
      entries: listed,
      comparison: { equal, differences, total, omitted, notes },
    };
  }

  editorTexts(entries: readonly Entry[]): { actual: string; expected: string } {
    return editorTexts(this.walk.overlooked ? undefined : this.values, entries);
  }
}
