import { createRequire } from 'node:module';
import { onDemand } from '../../on-demand.js';
import { outsideMocks } from '../../outside-mocks.js';
import { messageOf } from '../../text/message.js';
import type { Framework } from '../language.js';
import { Refusal } from '../problem.js';

/** The framework that a project has installed. */
export interface Compiler {
  version: string;
  load: () => unknown;
}

interface Peer {
  wanted: string;
  versions: RegExp;
  entry: string;
  /** Packages that bring the framework along, where a strict package manager hides it from the project. */
  hosts: string[];
}

const PEERS: Readonly<Record<Framework, Peer>> = {
  vue: {
    wanted: 'Vue 3',
    versions: /^3\.(?![01]\.)/,
    entry: 'vue/compiler-sfc',
    hosts: ['nuxt', 'vitepress'],
  },
  svelte: { wanted: 'Svelte 4 or 5', versions: /^[45]\./, entry: 'svelte/compiler', hosts: [] },
};

function manifestOf(name: string, from: string): string | undefined {
  try {
    return outsideMocks(() => createRequire(from).resolve(`${name}/package.json`));
  } catch {
    return undefined;
  }
}

function locate(framework: Framework, path: string): string | undefined {
  let manifest = manifestOf(framework, path);
  for (const host of PEERS[framework].hosts) {
    const brought = manifest ? undefined : manifestOf(host, path);
    if (brought) manifest = manifestOf(framework, brought);
  }
  return manifest;
}

/** The compiler that the component at `path` would be built with, or what its project must install. */
export function findCompiler(framework: Framework, path: string): Compiler | string {
  const { wanted, versions, entry } = PEERS[framework];
  const manifest = locate(framework, path);
  if (!manifest) return `Needs the compiler of ${wanted}. Install "${framework}" in its project.`;
  const { version } = onDemand<{ version: string }>(manifest)();
  if (!versions.test(version))
    return `Needs the compiler of ${wanted}, and its project has ${framework} ${version}.`;
  const load = (): unknown => {
    try {
      return onDemand(entry, manifest)();
    } catch (error) {
      const [cause] = messageOf(error).split('\n');
      throw new Refusal(`Cannot load ${entry}: ${cause}. Install "${framework}" again.`);
    }
  };
  return { version, load };
}
