import { readFileSync } from 'node:fs';
import { builtFile, onDemand } from '../../../on-demand.js';
import { outsideMocks } from '../../../outside-mocks.js';
import { statOf } from '../../../source/files/paths.js';
import type { Finding } from '../check-file.js';
import type { Settings } from '../settings.js';
import type { Fact, Surroundings } from '../surroundings.js';
import { digestOf } from './digest.js';
import type { Snapshot } from './snapshot.js';
import { Store } from './store.js';

/** The result for one file, with a digest of each thing that it rests on. */
interface Entry {
  content: string;
  /** Spares reading the file, while it holds. */
  stamp: string | undefined;
  facts: (Fact & { answer: string })[];
  findings: Finding[];
}

let build: string | undefined;

/** The code of this bundle counts too, since an install from git changes without a new version. */
function thisBuild(): string {
  const read = (url: URL): string => digestOf(outsideMocks(() => readFileSync(url)));
  return (build ??= [
    read(builtFile('../package.json')),
    read(new URL(import.meta.url)),
    onDemand<{ version: string }>('oxc-parser/package.json')().version,
    process.version,
  ].join(' '));
}

function digestOfAnswer(answer: unknown): string {
  return digestOf(JSON.stringify(answer ?? null));
}

/** The findings of earlier runs with the same options. They are those from before `ignoreIf` has had its say. */
export class ResultCache {
  readonly #store: Store<Entry>;
  readonly #earlier: Map<string, Entry>;
  readonly #current = new Map<string, Entry>();
  #hasChanged = false;

  constructor({ fingerprint }: Settings) {
    this.#store = new Store(`${thisBuild()} ${fingerprint}`);
    this.#earlier = this.#store.read();
  }

  /** Undefined unless the file, and all that its check learnt from outside it, are as they were. */
  findingsOf(snapshot: Snapshot, surroundings: Surroundings): Finding[] | undefined {
    const { path, stamp } = snapshot;
    const entry = this.#earlier.get(path);
    const holds = (fact: Fact): boolean =>
      digestOfAnswer(surroundings.ask(fact.topic, fact.path)) === fact.answer;
    const isSame =
      entry && ((stamp !== undefined && stamp === entry.stamp) || snapshot.digest === entry.content);
    if (!isSame || !entry.facts.every(holds)) return undefined;
    this.#hasChanged ||= stamp !== entry.stamp;
    this.#current.set(path, { ...entry, stamp });
    return entry.findings;
  }

  keep({ path, digest, stamp }: Snapshot, facts: readonly Fact[], findings: Finding[]): void {
    const digested = facts.map((fact) => ({ ...fact, answer: digestOfAnswer(fact.answer) }));
    this.#current.set(path, { content: digest, stamp, facts: digested, findings });
    this.#hasChanged = true;
  }

  /** Entries for other targets stay, while their files do. */
  save(): void {
    if (!this.#hasChanged) return;
    const others = [...this.#earlier].filter(([path]) => !this.#current.has(path) && statOf(path));
    this.#store.write([...this.#current, ...others]);
    this.#hasChanged = false;
  }
}
