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

export function filesOfRun({ state }: Vitest): string[] {
  return state.getPaths?.() ?? [];
}

/** Vitest then reads a transformed file from its cache, and does not ask Vite. Vitest 4 has the option under `experimental`. */
export function cachesModulesOnDisk({ config }: TestProject): boolean {
  return [config, config.experimental].some((options) => options && Reflect.get(options, 'fsModuleCache'));
}
