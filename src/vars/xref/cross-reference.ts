import type { Input } from '../../source/files/inputs.js';
import { compareText } from '../../source/files/paths.js';
import type { Problem } from '../../source/problem.js';
import { compileSelector } from '../../source/selectors.js';
import { SWITCH } from '../../option-rules.js';
import { givenOptions, STRING } from '../options.js';
import { METHOD } from './definition.js';
import type { Meaning } from './definition.js';
import { ImportFollower } from './follow.js';
import { linkImports } from './link.js';
import { MemberTypes } from './member-types.js';
import type { Mention } from './mention.js';
import { Reader } from './reader.js';
import type { ReadFile, Tracer } from './reader.js';
import { DEFINITIONS_SECTION } from './sections.js';
import type { Section } from './sections.js';
import type { XrefEntry, XrefOptions } from './types.js';

export interface FileXref {
  file: string;
  /** In the order of the report: by section, package, name, declaration and position. */
  entries: XrefEntry[];
  sections: Section[];
}

function compareMeanings(a: Meaning, b: Meaning): number {
  // The calls of one method name make one row, whether or not each could be traced.
  const [first, second] = a.package === METHOD ? [] : [a.definition, b.definition];
  return (
    compareText(a.package, b.package) ||
    compareText(a.name, b.name) ||
    (first?.line ?? 0) - (second?.line ?? 0) ||
    (first?.column ?? 0) - (second?.column ?? 0)
  );
}

function compareMentions(a: Mention, b: Mention): number {
  return (
    a.section.rank - b.section.rank ||
    (a.meaning !== b.meaning && compareMeanings(a.meaning, b.meaning)) ||
    a.offset - b.offset
  );
}

/** `cart.add` finds `this.cart.add()`, and `cfg.db` finds `cfg.db.port`. */
function isWrittenAs({ event, paths = [] }: Mention, wanted: string): boolean {
  if (!wanted.includes('.')) return false;
  return paths.some((path) =>
    event === 'meth' ? `.${path}`.endsWith(`.${wanted}`) : `${path}.`.startsWith(`${wanted}.`),
  );
}

function isCalled({ name, alias, fullName, package: holder, kind }: Meaning, wanted: string): boolean {
  if (name === wanted || alias === wanted || fullName === wanted) return true;
  if (kind !== 'method') return false;
  return name.endsWith(`.${wanted}`) || holder.split('|').some((owner) => `${owner}.${name}` === wanted);
}

function entriesOf(file: string, mentions: Mention[], { lines }: ReadFile): XrefEntry[] {
  return mentions.sort(compareMentions).map(({ section, offset, event, meaning, member }) => {
    const { line, column } = lines.positionAt(offset);
    const { package: holder, kind, name, alias, fullName, definition } = meaning;
    const entry: XrefEntry = {
      file,
      subroutine: section.name,
      line,
      column,
      package: holder,
      kind,
      name,
      event,
    };
    if (alias !== undefined) entry.alias = alias;
    if (fullName !== undefined) entry.fullName = fullName;
    if (member !== undefined) entry.member = member;
    if (definition) entry.definition = definition;
    return entry;
  });
}

/** The cross-reference of each input in turn, or the reason that it has none. */
export function* crossReference(
  inputs: readonly Input[],
  options: XrefOptions | undefined,
  tracer: Tracer = {},
): Generator<FileXref | Problem> {
  const rules = { definitions: SWITCH, name: STRING, members: SWITCH, select: STRING, types: SWITCH };
  const { definitions = true, name, select, types = false } = givenOptions(options, rules);
  // A name copied from the report may bring its sigil.
  const wanted = name?.replace(/^&/, '');
  const reader = new Reader(inputs, select === undefined ? undefined : compileSelector(select), tracer);
  const follower = new ImportFollower((path) => reader.exportsAt(path));
  const typeScript = types ? new MemberTypes(inputs) : undefined;
  try {
    for (const input of inputs) {
      const read = reader.take(input);
      if ('message' in read) {
        yield read;
        continue;
      }
      const mentions = read.mentions.concat(linkImports(read.importedUses, input.path, follower));
      typeScript?.refile(input.path, mentions);
      const kept = mentions.filter(
        (mention) =>
          (definitions || mention.section !== DEFINITIONS_SECTION) &&
          (wanted === undefined || isCalled(mention.meaning, wanted) || isWrittenAs(mention, wanted)) &&
          read.isSelected?.(mention.offset) !== false,
      );
      yield { file: input.file, entries: entriesOf(input.file, kept, read), sections: read.sections };
    }
  } finally {
    typeScript?.close();
  }
}
