// A global setup file. It is the one place where a config that only lists projects meets the running Vitest.
import type { TestProject } from 'vitest/node';
import { ADOPT, type Adopter } from './adopter.js';

export default async function adoptProjects({ vitest }: TestProject): Promise<void> {
  for (const plugin of vitest.vite.config.plugins) await (plugin as Partial<Adopter>)[ADOPT]?.(vitest);
}
