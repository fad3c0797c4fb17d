import type { Lines } from '../../source/lines.js';
import type { SourceFile } from '../../source/load.js';
import { specialsScopeOf } from '../../source/scope/lookup.js';
import type { Access, Binding, MemberUse, Reference, Scope, Use } from '../../source/scope/model.js';
import { keyName } from '../../source/scope/nodes.js';
import { GLOBAL, LEXICAL, meaningOf, METHOD } from './definition.js';
import type { Meaning } from './definition.js';
import { definitionsIn, TYPE_KINDS } from './definitions.js';
import { EVENTS } from './mention.js';
import type { Mention } from './mention.js';
import { originOf } from './origin.js';
import type { Origin } from './origin.js';
import { MAIN_SECTION, sectionsOf } from './sections.js';
import type { Section } from './sections.js';

/** A name that comes from another module, with what to call it if it proves to be a mere variable. */
export interface Imported {
  origin: Origin;
  local: Meaning | undefined;
}

/** One part of `ns.group.run()`. Which part is the imported name is known once the module is read. */
export interface Step {
  name: string;
  offset: number;
  access: Access | 'intro';
}

export interface ImportedUse {
  imported: Imported;
  section: Section;
  steps: [Step, ...Step[]];
}

/** All that the cross-reference needs from one file. It holds none of the syntax tree. */
export interface Collected {
  lines: Lines;
  sections: Section[];
  mentions: Mention[];
  importedUses: ImportedUse[];
}

class Collector {
  readonly mentions: Mention[];
  readonly importedUses: ImportedUse[] = [];
  readonly sections: ReturnType<typeof sectionsOf>;
  readonly #source: SourceFile;
  readonly #meanings = new Map<Binding | string, Meaning | Imported>();
  /** Members that an imported use accounts for. */
  readonly #claimed = new Set<MemberUse>();

  constructor(source: SourceFile) {
    this.#source = source;
    this.sections = sectionsOf(source);
    this.mentions = definitionsIn(source);
  }

  #sectionOf({ routine }: Scope): Section {
    return this.sections.get(routine) ?? MAIN_SECTION;
  }

  #meaningOf(named: Binding | string): Meaning | Imported {
    let meaning = this.#meanings.get(named);
    if (meaning) return meaning;
    if (typeof named === 'string') meaning = { package: GLOBAL, kind: 'global', name: named };
    else {
      const local = meaningOf(named, this.#source, LEXICAL);
      const origin = originOf(named);
      meaning = origin ? { origin, local } : local;
    }
    this.#meanings.set(named, meaning);
    return meaning;
  }

  #add(meaning: Meaning | Imported, scope: Scope, step: Step, member?: MemberUse): void {
    const section = this.#sectionOf(scope);
    if (!('origin' in meaning)) {
      for (const event of EVENTS[step.access])
        this.mentions.push({ section, offset: step.offset, event, meaning });
      return;
    }
    const steps: ImportedUse['steps'] = [step];
    for (let next = member; next; next = next.member) {
      steps.push({ name: next.name, offset: next.start, access: next.access });
      if (next.access === 'call') this.#claimed.add(next);
    }
    this.importedUses.push({ imported: meaning, section, steps });
  }

  use(named: Binding | string, { name, start, access, scope, member }: Use): void {
    this.#add(this.#meaningOf(named), scope, { name, offset: start, access }, member);
  }

  binding(binding: Binding): void {
    const { name, kind, scope } = binding;
    // Only types can tell which object a `private` member is taken from. A `#` name is sure.
    if (kind === 'private-member' && !name.startsWith('#')) return;
    if (kind === 'parameter' && scope.kind === 'signature' && binding.uses.length === 0) return;
    for (const { kind, id, node } of binding.declarations) {
      if (kind !== 'function' && !TYPE_KINDS.has(kind) && node.type !== 'MethodDefinition')
        this.#add(this.#meaningOf(binding), scope, { name, offset: id.start, access: 'intro' });
    }
    if (kind === 'private-member')
      for (const use of binding.uses) if (use.access !== 'call') this.use(binding, use);
  }

  reExports(): void {
    for (const node of this.#source.program.body) {
      if (node.type !== 'ExportNamedDeclaration' || !node.source) continue;
      for (const { local, exported } of node.specifiers) {
        const origin = { specifier: node.source.value, path: [keyName(local) ?? ''] };
        const step = { name: keyName(exported) ?? '', offset: local.start, access: 'read' } as const;
        this.#add({ origin, local: undefined }, this.#source.model.root, step);
      }
    }
  }

  /** `this.add()` in Cart, and `Cart.create()`, lead to a definition even without types. */
  methodCalls(): void {
    const defined = new Map<string, Meaning | undefined>();
    for (const { event, meaning } of this.mentions) {
      const earlier = defined.get(meaning.name);
      if (event !== 'subdef' || meaning.kind !== 'method') continue;
      const isAmbiguous = defined.has(meaning.name) && earlier?.definition?.line !== meaning.definition?.line;
      defined.set(meaning.name, isAmbiguous ? undefined : meaning);
    }
    const holders = new Map<MemberUse | undefined, Reference>();
    for (const reference of this.#source.model.references)
      if (reference.member?.access === 'call' && reference.binding?.scope.kind === 'file')
        holders.set(reference.member, reference);

    for (const use of this.#source.model.members) {
      if (use.access !== 'call' || this.#claimed.has(use)) continue;
      const holder =
        use.object?.type === 'ThisExpression'
          ? specialsScopeOf(use.scope).parent?.className
          : holders.get(use)?.name;
      const definition = holder === undefined ? undefined : defined.get(`${holder}.${use.name}`)?.definition;
      const meaning = { package: METHOD, kind: 'method', name: use.name, definition } as const;
      this.mentions.push({ section: this.#sectionOf(use.scope), offset: use.start, event: 'meth', meaning });
    }
  }
}

export function collect(source: SourceFile): Collected {
  const { bindings, references, docReferences } = source.model;
  const collector = new Collector(source);
  for (const binding of bindings) collector.binding(binding);
  for (const list of [references, docReferences])
    for (const reference of list) collector.use(reference.binding ?? reference.name, reference);
  collector.reExports();
  collector.methodCalls();
  const { mentions, importedUses, sections } = collector;
  return { lines: source.lines, sections: [...sections.values()], mentions, importedUses };
}
