// A browser has no `getBuiltinModule`, even where a bundler has given it a `process`.
export const realProcess = (globalThis as { process?: NodeJS.Process }).process;
const fs = realProcess?.getBuiltinModule?.('node:fs');

export const IN_NODE: boolean = fs !== undefined;

type Original = [owner: object, key: string, descriptor: PropertyDescriptor | undefined];

function originalsOf(owner: object, keys: readonly string[]): Original[] {
  return keys.map((key) => [owner, key, Object.getOwnPropertyDescriptor(owner, key)]);
}

const FILE_CALLS = 'readFile realpath exists open read write close writeFile mkdir readdir'.split(' ');

/** What our parts are read and cached through, and what a native addon picks its binary by, before any test has run. */
const ORIGINALS: Original[] =
  fs && realProcess
    ? [
        ...originalsOf(
          fs,
          FILE_CALLS.map((call) => `${call}Sync`),
        ),
        ...originalsOf(realProcess, ['platform', 'arch']),
        ...originalsOf(globalThis, ['process']),
      ]
    : [];

/** Puts properties in place, and gives those that they replaced. */
function swapIn(properties: readonly Original[]): Original[] {
  return properties.map(([owner, key, descriptor]) => {
    const replaced = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) Reflect.defineProperty(owner, key, descriptor);
    else Reflect.deleteProperty(owner, key);
    return [owner, key, replaced];
  });
}

/** mock-fs works below the `fs` module, and steps aside while this field of Node's binding is absent. */
function mockedBinding(): Original[] {
  // The binding is deprecated, so it is asked for only when Node itself has gone from the disk.
  if (fs?.existsSync(process.execPath)) return [];
  const binding = (process as { binding?: (name: string) => object }).binding?.('fs');
  return binding ? [[binding, '_mockedBinding', undefined]] : [];
}

/** Runs `load` on the real file system and platform, whatever the running test has mocked or spies on. */
export function outsideMocks<Result>(load: () => Result): Result {
  if (!fs) throw new Error('This part of vitest-explain needs Node. Move the test out of browser mode.');
  const mocks = swapIn(ORIGINALS);
  try {
    mocks.push(...swapIn(mockedBinding()));
    return load();
  } finally {
    swapIn(mocks);
  }
}
