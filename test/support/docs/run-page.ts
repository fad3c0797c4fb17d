import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createProject } from '../project.js';
import { findExamples, type TestExample } from './examples.js';
import { type Fence, findFences, rewriteFences } from './fences.js';
import { outputLines } from './output.js';
import { runConsole } from './run-console.js';
import { runTests } from './run-tests.js';

async function runScript(project: ReturnType<typeof createProject>, code: string[]): Promise<string[]> {
  project.write({ 'example.mjs': code.join('\n') });
  const { status, stdout, stderr } = await project.node(['example.mjs']);
  rmSync(join(project.root, 'example.mjs'));
  if (status !== 0) throw new Error(`this script exited with ${status}:\n${stderr}`);
  return outputLines(stdout, project.root);
}

const atLine = (fence: Fence) => (error: Error) => {
  throw new Error(`line ${fence.line}: ${error.message}`, { cause: error });
};

/** Runs a page's examples in one scratch project, and gives the page with the outputs they really have. */
export async function runPage(markdown: string): Promise<string> {
  const project = createProject();
  const outputs: { fence: Fence; lines: string[] }[] = [];
  const waiting: TestExample[] = [];
  const runWaiting = async () => outputs.push(...(await runTests(project, waiting.splice(0))));

  for (const example of findExamples(findFences(markdown))) {
    const { fence } = example;
    if (example.kind === 'file') {
      // Tests share a run, but none may see a file from further down the page.
      await runWaiting();
      project.write({ [example.path]: `${fence.lines.join('\n')}\n` });
    } else if (example.kind === 'console') {
      outputs.push({ fence, lines: await runConsole(project, fence.lines).catch(atLine(fence)) });
    } else if (example.kind === 'prints') {
      outputs.push({
        fence: example.shown,
        lines: await runScript(project, fence.lines).catch(atLine(fence)),
      });
    } else {
      waiting.push(example);
    }
  }
  await runWaiting();
  return rewriteFences(markdown, outputs);
}
