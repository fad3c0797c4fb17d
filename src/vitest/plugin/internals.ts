// Everything that the plugin knows of Vitest and Vite beyond their documented API.
import type { Plugin } from 'vitest/config';
import type { TestProject, Vitest } from 'vitest/node';
import { reportersOf } from '../reporter/internals.js';
import type { ExplainReporter } from '../reporter/reporter.js';

/** Adds a reporter to a run whose reporters have been made already, for projects that did not inherit the plugin. */
export function addLateReporter(vitest: Vitest, reporter: ExplainReporter): void {
  reportersOf(vitest).push(reporter);
  reporter.onInit(vitest);
}

/** Has a plugin transform first in a running project, unless the project has such a plugin of its own. */
export function addLateTransform(project: TestProject, plugin: Plugin): void {
  for (const server of [project.vite, project.browser?.vite]) {
    if (!server || server.config.plugins.some(({ name }) => name === plugin.name)) continue;
    for (const { pluginContainer } of Object.values(server.environments)) {
      // Vite keeps this list, and reads it for each file.
      const transformers = pluginContainer.getSortedPlugins?.('transform') as Plugin[] | undefined;
      if (transformers && !transformers.includes(plugin)) transformers.unshift(plugin);
    }
  }
}

/** The run's test files. None where most will not be asked for: in a shard, or with Vitest's cache on disk. */
export function filesToTransform({ state, config }: Vitest): string[] {
  // Vitest 4 has that option under `experimental`.
  const isCached = [config, config.experimental].some((each) => each && Reflect.get(each, 'fsModuleCache'));
  return config.shard || isCached ? [] : (state.getPaths?.() ?? []);
}
