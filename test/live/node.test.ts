import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

const PART = '../node_modules/vitest-explain/dist/parts/vars.cjs';
const IMPORTS = `import { lexicalsOf } from 'vitest-explain/vars'; import { testLocals } from '${PART}';`;
// The entry awaits at its top level, so CommonJS cannot require it.
const PRELOAD = "globalThis.vars = await import('vitest-explain/vars');";

async function printedBy(source: string, { name = 'main.js', flags = [] as string[] } = {}) {
  const { status, stdout, stderr } = await createProject({ [name]: source, 'preload.js': PRELOAD }).node([
    ...flags,
    name,
  ]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout.trimEnd();
}

test('the cases hold in a plain script', async () => {
  const { status, stdout, stderr } = await createProject('wrong-on-purpose/live').node(['run-cases.js']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout.trimEnd().split('\n')).toHaveLength(16);
});

test("an ES module's top level is visible from itself and from a function that it calls", async () => {
  const printed = await printedBy(`#!/usr/bin/env node\r
    import { lexicalsOf } from 'vitest-explain/vars';\r
    const unused = '😀';\u2028export let exported = 2;
    const inside = (own) => Object.keys(lexicalsOf()).join() + (() => late).name;
    console.log(Object.keys(lexicalsOf()).join());
    console.log([0].map(inside)[0], lexicalsOf().unused);
    let late;
    process.exit(0);`);
  expect(printed).toBe('lexicalsOf,unused,exported,inside\nown,lexicalsOf,unused,exported,inside 😀');
});

test("a CommonJS module's wrapper and a with statement add nothing", async () => {
  const source = `
    const { lexicalsOf } = globalThis.vars;
    function sloppy(own) {
      with ({ get trap() { throw new Error('ran'); } }) return [lexicalsOf(), arguments, module, __dirname][0];
    }
    console.log(Object.keys(sloppy(1)).join(), Object.keys(lexicalsOf(sloppy)).join());
    return;`;
  expect(await printedBy(source, { name: 'main.cjs', flags: ['--import=./preload.js'] })).toBe(
    'own,lexicalsOf,sloppy lexicalsOf',
  );
});

test('variables of earlier scripts, as in a REPL, and those that eval can reach', async () => {
  const printed = await printedBy(`${IMPORTS}
    import { runInThisContext } from 'node:vm';
    runInThisContext('let earlier = 1');
    console.log(runInThisContext('(look) => look()')(lexicalsOf).earlier, lexicalsOf(runInThisContext('() => earlier')));
    console.log(lexicalsOf(((hidden) => (code) => eval(code))(2)).hidden);`);
  expect(printed).toBe('1 { earlier: 1 }\n2');
});

test('a source map gives back a renamed variable, and drops an added one', async () => {
  const map = {
    version: 3,
    sources: ['main.ts'],
    sourcesContent: ['total; utf8'],
    names: [],
    mappings: ';AAAA;AAAO',
  };
  const printed = await printedBy(
    `${IMPORTS} const total = 'outer', _added = 0; { const\ntotal2 = 'inner',\nutf8 = 8; console.log(lexicalsOf()); }\n` +
      `//# source${'MappingURL'}=data:application/json;base64,${btoa(JSON.stringify(map))}`,
  );
  expect(printed).toBe("{ total: 'inner', utf8: 8 }");
});

test('without a source map, the file of a module that Vitest wrapped does the same', async () => {
  const compiled = `(__vite_ssr_import__, require) => { const total2 = 'inner', _added = 0; return require(); }`;
  const printed = await printedBy(`${IMPORTS}
    import { writeFileSync } from 'node:fs';
    import { runInThisContext } from 'node:vm';
    writeFileSync('source.ts', 'const total = require();');
    console.log(runInThisContext(${JSON.stringify(compiled)}, { filename: 'source.ts' })(0, lexicalsOf));`);
  expect(printed).toBe("{ total: 'inner' }");
});

test('another debugger keeps its pauses, and a call during one is refused', async () => {
  const printed = await printedBy(`${IMPORTS}
    import { Session } from 'node:inspector';
    const other = new Session();
    other.connect();
    other.post('Debugger.enable');
    const local = 1;
    console.log(lexicalsOf().local);
    other.once('Debugger.paused', () => {
      try { lexicalsOf(); } catch (error) { console.log(error.message, testLocals()); }
      other.post('Debugger.resume');
    });
    debugger;
    other.disconnect();
    console.log(lexicalsOf().local);`);
  expect(printed).toBe(
    '1\nCannot read live values while a debugger has paused the program. Resume it first. undefined\n1',
  );
});

test('a debugger attached from outside does not hold the pause', async () => {
  // A session from another thread holds pauses as one over a socket does.
  const attach = `
    const session = new (require('node:inspector').Session)();
    session.connectToMainThread();
    const { parentPort } = require('node:worker_threads');
    session.post('Debugger.enable', () => parentPort.postMessage('attached'));
    parentPort.once('message', () => session.disconnect());
    setTimeout(() => process.kill(process.pid), 30_000).unref();`;
  const project = createProject({
    'main.js': `${IMPORTS}
      import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      const outsider = new Worker(${JSON.stringify(attach)}, { eval: true });
      await once(outsider, 'message');
      for (const round of [1, 2]) console.log(lexicalsOf().round);
      outsider.postMessage('leave');`,
  });
  expect(await project.node(['--inspect=127.0.0.1:0', 'main.js'])).toMatchObject({
    status: 0,
    stdout: '1\n2\n',
  });
});

test('without an inspector, lexicalsOf says so and testLocals gives nothing', async () => {
  const printed = await printedBy(`${IMPORTS}
    const { getBuiltinModule } = process;
    process.getBuiltinModule = (name) => {
      if (name === 'node:inspector') throw new Error('Inspector is not available');
      return getBuiltinModule(name);
    };
    console.log(testLocals());
    for (const args of [[], [() => {}]]) try { lexicalsOf(...args); } catch (error) { console.log(error.message); }`);
  const message =
    'Live values need node:inspector, which is not available here (Inspector is not available). ' +
    'Run in a Node.js that has the inspector, and is allowed to use it.';
  expect(printed.split('\n')).toEqual(['undefined', message, message]);
});

test("a helper's variable does not hide its caller's", async () => {
  const printed = await printedBy(`${IMPORTS}
    function helper(total, same) { return testLocals(); }
    function body(total, same) { return helper(total + 1, same); }
    process.nextTick(() => process.nextTick(function (total, same) {
      console.log(body(total + 1, same).map(({ name, value }) => name + '=' + value).join());
    }, 1, 0));`);
  expect(printed).toBe('total=3,same=0,total (outer)=1');
});
