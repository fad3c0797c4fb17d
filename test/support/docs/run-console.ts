import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, rmSync } from 'node:fs';
import { childEnv, type createProject } from '../project.js';
import { outputLines, sameLines, sameVitestRun } from './output.js';
import { shellWords } from './shell-words.js';

type Project = ReturnType<typeof createProject>;
type Command = { text: string; shown: string[] };
type Outcome = { output: string; status: number | null; isVitest?: boolean };

function splitCommands(lines: string[]): Command[] {
  const commands: Command[] = [];
  for (const line of lines) {
    if (line.startsWith('$ ')) commands.push({ text: line.slice(2), shown: [] });
    else if (commands.length > 0) commands.at(-1)!.shown.push(line);
    else throw new Error('a console fence starts with "$ " and a command.');
  }
  return commands;
}

/** Both streams go to one file, as to a terminal. Two pipes would lose their order. */
async function runNode(project: Project, args: string[], env: Record<string, string>): Promise<Outcome> {
  const log = `${project.root}.log`;
  const descriptor = openSync(log, 'w');
  try {
    const child = spawn(process.execPath, args, {
      cwd: project.root,
      env: childEnv(env),
      stdio: ['ignore', descriptor, descriptor],
    });
    const [status] = await once(child, 'close');
    return { output: readFileSync(log, 'utf8'), status };
  } finally {
    closeSync(descriptor);
    rmSync(log);
  }
}

async function runCommand(project: Project, text: string, previous?: Outcome): Promise<Outcome> {
  if (text === 'echo $?' && previous) return { output: String(previous.status), status: 0 };

  const words = shellWords(text);
  const env: Record<string, string> = {};
  while (/^[A-Z_]+=/.test(words[0])) {
    const [name, ...value] = words.shift()!.split('=');
    env[name] = value.join('=');
  }
  const [program, name, ...args] = words;
  if (program === 'cat' && args.length === 0) return { output: project.read(name), status: 0 };
  if (program === 'npx' && name === 'vitest-explain')
    return runNode(project, [project.cliPath, ...args], env);
  if (program === 'npx' && name === 'vitest' && args[0] === 'run') {
    return { ...(await runNode(project, [project.vitestPath, ...args], env)), isVitest: true };
  }
  throw new Error(
    `cannot run "${text}". Use npx vitest-explain, npx vitest run, cat FILE or echo $?, or an sh fence.`,
  );
}

/** The fence as it should read. Output that already matches is kept as it was written. */
export async function runConsole(project: Project, lines: string[]): Promise<string[]> {
  const transcript: string[] = [];
  let outcome: Outcome | undefined;
  for (const { text, shown } of splitCommands(lines)) {
    outcome = await runCommand(project, text, outcome);
    const actual = outputLines(outcome.output, project.root);
    const matches = outcome.isVitest ? sameVitestRun : sameLines;
    transcript.push(`$ ${text}`, ...(matches(shown, actual) ? shown : actual));
  }
  return transcript;
}
