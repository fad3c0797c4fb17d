// Listed, and not looked up in `globalThis`, so that a verdict does not vary with the runtime.
const LANGUAGE =
  'Object Function String Number Boolean Symbol BigInt Date RegExp Error Math JSON Promise Array Map Set WeakMap ' +
  'WeakSet WeakRef ArrayBuffer DataView Iterator AsyncIterator Iterable Generator Intl Reflect Temporal ImportMeta';
const WEB =
  'Window Document Navigator Element Node Event EventTarget Console Location History Screen Storage Performance ' +
  'Crypto Request Response Headers FormData Blob File URL URLSearchParams AbortSignal ReadableStream WebSocket ' +
  'Worker XMLHttpRequest CustomElementRegistry GlobalEventHandlers NodeList ShadowRoot WebAssembly';
const TOOLS = 'Global NodeJS JSX JQuery';

const NAMES = new Set(`${LANGUAGE} ${WEB} ${TOOLS}`.split(' '));
const AFFIX = /^Readonly|(Constructor|EventMap|Init|Static|Env)$/g;
const FAMILY =
  /^(HTML|SVG)\w*Element|^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$|^CSS[A-Z]|^WebGL|GlobalScope$/;

/** Whether a script's interface or namespace of this name extends the platform's own. */
export function isPlatformName(name: string): boolean {
  const stem = name.replace(AFFIX, '');
  return NAMES.has(stem) || FAMILY.test(stem);
}
