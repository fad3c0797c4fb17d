import type { Lines } from '../../source/lines.js';
import type { SourceFile } from '../../source/load.js';
import { contains, VALUE } from '../../source/scope/model.js';
import type { Binding, MemberUse, Reference, Scope, Span, Use } from '../../source/scope/model.js';
import { dottedPath, keyName, unwrap } from '../../source/scope/nodes.js';
import { isTypeImport } from '../type-import.js';
import { GLOBAL, LEXICAL, meaningOf } from './definition.js';
import type { Meaning } from './definition.js';
import { TYPE_KINDS } from './definitions.js';
import type { Landmarks } from './landmarks.js';
import type { Mention } from './mention.js';
import { methodCall } from './methods.js';
import type { Methods } from './methods.js';
import { loadedModule, originOf } from './origin.js';
import type { Origin } from './origin.js';
import { MAIN_SECTION, sectionsOf } from './sections.js';
import type { Section } from './sections.js';
import { mentionsAt } from './steps.js';
import type { Step, Steps } from './steps.js';

/** A name that comes from another module, with what to call it if it proves to be a mere variable. */
export interface Imported {
  origin: Origin;
  local: Meaning | undefined;
}

export interface ImportedUse {
  imported: Imported;
  section: Section;
  steps: Steps;
}

/** All that the cross-reference needs from one file. It holds none of the syntax tree. */
export interface Collected {
  lines: Lines;
  sections: Section[];
  mentions: Mention[];
  importedUses: ImportedUse[];
}

interface Findings {
  definitions: readonly Mention[];
  methods: Methods;
  landmarks: Landmarks;
}

const GLOBAL_OBJECTS = new Set(['globalThis', 'window', 'self', 'global']);

class Collector {
  readonly mentions: Mention[];
  readonly importedUses: ImportedUse[] = [];
  readonly sections: ReturnType<typeof sectionsOf>;
  readonly #source: SourceFile;
  readonly #landmarks: Landmarks;
  readonly #meanings = new Map<Binding | string, Meaning | Imported>();
  /** Members that an imported use accounts for. */
  readonly #claimed = new Set<MemberUse>();
  /** The declarators of variables that serve as imports. */
  readonly #aliases: Span[] = [];

  constructor(source: SourceFile, { definitions, landmarks }: Findings) {
    this.#source = source;
    this.#landmarks = landmarks;
    this.sections = sectionsOf(source);
    this.mentions = [...definitions];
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
      const origin = originOf(named, { thenParameters: this.#landmarks.thenParameters });
      if (origin && named.kind === 'variable') this.#aliases.push(named.declarations[0].node);
      meaning = origin ? { origin, local } : local;
    }
    this.#meanings.set(named, meaning);
    return meaning;
  }

  #add(meaning: Meaning | Imported, scope: Scope, step: Step, member?: MemberUse): void {
    const section = this.#sectionOf(scope);
    const steps: Steps = [step];
    for (let next = member; next; next = next.member) {
      steps.push({ name: next.name, offset: next.start, access: next.access });
      if (next.access === 'call' && 'origin' in meaning) this.#claimed.add(next);
    }
    const last = steps.at(-1) ?? step;
    last.isIndexed = this.#landmarks.indexed.has(last.offset);
    if ('origin' in meaning) this.importedUses.push({ imported: meaning, section, steps });
    else this.mentions.push(...mentionsAt(steps, meaning, section));
  }

  use(named: Binding | string, use: Use | Reference): void {
    const { name, start, access, scope, member } = use;
    const isType = 'spaces' in use && !(use.spaces & VALUE);
    this.#add(this.#meaningOf(named), scope, { name, offset: start, access, isType }, member);
  }

  /** `globalThis.G = 1` writes `G`. A call is listed once, with the other member calls. */
  throughGlobalObject({ name, binding, member }: Reference): void {
    if (binding || !member || member.access === 'call' || !GLOBAL_OBJECTS.has(name)) return;
    const { root, moduleKind } = this.#source.model;
    const declared = root.bindings?.get(member.name)?.find(({ kind, declarations: [{ statement }] }) => {
      if (statement?.type !== 'VariableDeclaration') return kind === 'function' && moduleKind === 'script';
      return statement.kind === 'var' && (moduleKind === 'script' || statement.declare);
    });
    this.use(declared ?? member.name, member);
  }

  binding(binding: Binding): void {
    const { name, kind, scope } = binding;
    // Only types can tell which object a `private` member is taken from. A `#` name is sure.
    if (kind === 'private-member' && !name.startsWith('#')) return;
    if (kind === 'parameter' && scope.kind === 'signature' && binding.uses.length === 0) return;
    for (const declaration of binding.declarations) {
      const { kind, id, node } = declaration;
      if (kind === 'function' || TYPE_KINDS.has(kind) || node.type === 'MethodDefinition') continue;
      const step = { name, offset: id.start, access: 'intro', isType: isTypeImport(declaration) } as const;
      this.#add(this.#meaningOf(binding), scope, step);
    }
    if (kind === 'private-member')
      for (const use of binding.uses) if (use.access !== 'call') this.use(binding, use);
  }

  reExports(): void {
    for (const node of this.#source.program.body) {
      if (node.type !== 'ExportNamedDeclaration' || !node.source) continue;
      for (const { local, exported, exportKind } of node.specifiers) {
        const isType = exportKind === 'type' || node.exportKind === 'type';
        const origin = { specifier: node.source.value, path: [keyName(local) ?? ''] };
        const step = { name: keyName(exported) ?? '', offset: local.start, access: 'read', isType } as const;
        this.#add({ origin, local: undefined }, this.#source.model.root, step);
      }
    }
  }

  /** `require('m').run()` and `(await import('m')).run()`, where no variable holds the module. */
  inlineImports(): void {
    for (const use of this.#source.model.members) {
      const { name, start, access, scope, object, member } = use;
      const specifier = object && loadedModule(unwrap(object), scope);
      if (specifier === undefined || this.#aliases.some((alias) => contains(alias, start))) continue;
      this.#claimed.add(use);
      const imported = { origin: { specifier, path: [name] }, local: undefined };
      this.#add(imported, scope, { name, offset: start, access }, member);
    }
  }

  /** `this.add()` in Cart, and `Cart.create()`, lead to a definition even without types. */
  methodCalls(methods: Methods): void {
    for (const use of this.#source.model.members) {
      if (use.access !== 'call' || this.#claimed.has(use)) continue;
      const { name, scope, start: offset, object } = use;
      const meaning = methodCall(name, methods.targetOf(use));
      const receiver = object && dottedPath(object);
      const paths = receiver && [`${receiver.join('.')}.${name}`];
      this.mentions.push({ section: this.#sectionOf(scope), offset, event: 'meth', meaning, paths });
    }
  }
}

export function collect(source: SourceFile, findings: Findings): Collected {
  const { bindings, references, docReferences } = source.model;
  const collector = new Collector(source, findings);
  for (const binding of bindings) collector.binding(binding);
  for (const list of [references, docReferences])
    for (const reference of list) collector.use(reference.binding ?? reference.name, reference);
  for (const reference of references) collector.throughGlobalObject(reference);
  collector.reExports();
  collector.inlineImports();
  collector.methodCalls(findings.methods);
  const { mentions, importedUses, sections } = collector;
  return { lines: source.lines, sections: [...sections.values()], mentions, importedUses };
}
