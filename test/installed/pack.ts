import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    tarball: string;
  }
}

export default function pack(project: TestProject) {
  const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'vitest-explain-installed-')));
  execFileSync('npm', ['pack', '--silent', '--pack-destination', workspace], { cwd: project.config.root });
  project.provide('workspace', workspace);
  project.provide('tarball', join(workspace, readdirSync(workspace)[0]));
  return () => rmSync(workspace, { recursive: true, force: true });
}
