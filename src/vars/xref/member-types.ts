import { dirname, join } from 'node:path';
import type { Node } from 'typescript/ast';
import type * as TypeScript from 'typescript/sync';
import type { Input } from '../../source/files/inputs.js';
import { displayPath } from '../../source/files/paths.js';
import { textOf } from '../../source/load.js';
import { onDemand } from '../../on-demand.js';
import type { Meaning } from './definition.js';
import type { Mention } from './mention.js';

type Named = Node & { name?: Node & { text?: string } };

/** The TypeScript of the user's project. Only version 7.1 and later has the synchronous API. */
function loadTypeScript(inputs: readonly Input[]): typeof TypeScript {
  const folders = [process.cwd(), ...inputs.slice(0, 1).map(({ path }) => dirname(path))];
  let found = 'none is installed';
  for (const from of [...folders.map((folder) => join(folder, 'package.json')), import.meta.url]) {
    let version: string;
    try {
      ({ version } = onDemand<{ version: string }>('typescript/package.json', from)());
    } catch {
      continue;
    }
    const [major = 0, minor = 0] = version.split('.').map(Number);
    if (major > 7 || (major === 7 && minor >= 1))
      return onDemand<typeof TypeScript>('typescript/sync', from)();
    found = `this project has ${version}`;
    break;
  }
  throw new Error(`--types needs TypeScript 7.1 or later, and ${found}. Install it, or leave out --types.`);
}

/** TypeScript is given the text as it was decoded here, so that offsets agree whatever the encoding. */
function textsOf(inputs: readonly Input[]): Record<string, string> {
  const entries = inputs.flatMap((input) => {
    try {
      return [[input.path, textOf(input)] as const];
    } catch {
      // Reported when the file's turn comes.
      return [];
    }
  });
  return Object.fromEntries(entries);
}

/** Asks TypeScript which class or interface declares each called member. */
export class MemberTypes {
  readonly #api: TypeScript.API;
  readonly #snapshot: TypeScript.Snapshot;
  readonly #meanings = new Map<TypeScript.Symbol, Meaning | undefined>();

  constructor(inputs: readonly Input[]) {
    this.#api = new (loadTypeScript(inputs).API)({ cwd: process.cwd() });
    try {
      const files = textsOf(inputs);
      this.#snapshot = this.#api.createSnapshot({
        openFiles: Object.keys(files),
        fileSystem: { kind: 'layer', files },
      });
    } catch (error) {
      this.close();
      throw error;
    }
  }

  #meaningOf(symbol: TypeScript.Symbol, name: string, project: TypeScript.Project): Meaning | undefined {
    const declarations: Named[] = symbol.declarations.flatMap((handle) => handle.resolve(project) ?? []);
    // A type literal or an object literal goes by the name that it is given. A parameter property is in a constructor.
    const owners = declarations.map(
      ({ parent }) => (parent as Named).name?.text ?? (parent.parent as Named | undefined)?.name?.text,
    );
    const [first] = declarations;
    if (!first || owners.includes(undefined)) return undefined;
    const file = first.getSourceFile();
    const { line, character } = file.getLineAndCharacterOfPosition((first.name ?? first).getStart());
    const definition = { file: displayPath(file.fileName), line: line + 1, column: character + 1 };
    const isOwn = !/[/:]node_modules\/|^bundled:/.test(file.fileName);
    return {
      package: [...new Set(owners)].join('|'),
      kind: 'method',
      name,
      definition: isOwn ? definition : undefined,
    };
  }

  /** Moves each member call that TypeScript can place out of `(method)`. */
  refile(path: string, mentions: readonly Mention[]): void {
    const calls = mentions.filter(({ event }) => event === 'meth');
    const project = calls.length > 0 ? this.#snapshot.getDefaultProjectForFile(path) : undefined;
    if (!project) return;
    const symbols = project.checker.getSymbolAtPosition(
      path,
      calls.map(({ offset }) => offset),
    );
    calls.forEach((call, index) => {
      const symbol = symbols[index];
      if (!symbol) return;
      if (!this.#meanings.has(symbol))
        this.#meanings.set(symbol, this.#meaningOf(symbol, call.meaning.name, project));
      call.meaning = this.#meanings.get(symbol) ?? call.meaning;
    });
  }

  close(): void {
    this.#api.close();
  }
}
