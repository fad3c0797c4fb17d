import type { RunFailure } from './failures.js';

/** What a failure is about, where its path does not say. */
export interface Topic {
  name: string;
  /** The name that it shares with its variants: `res.status` for `res2.status`. */
  thing: string;
  /** Equal for two failures that are about the same thing. */
  key: string;
  /** Ends a title that would otherwise not say where to look. */
  suffix: string;
}

/** `res1.status` and `res2.status` are the same thing twice. */
const unnumbered = (name: string): string => name.replace(/^([A-Za-z_$]+)\d+(?=\.)/, '$1');

/** The asserted expression, or failing that the assertion's place in its file. */
export function topicOf({ site, owner, file, record }: RunFailure, subject: string | undefined): Topic {
  if (subject) {
    // `save.mock.calls.length` is about `save`, as `toHaveBeenCalled` is.
    const thing = unnumbered(subject.replace(/\.mock\..*/, ''));
    // A bare name such as `result` means something else in each file.
    const scope = /^[\w$]+$/.test(thing) ? (site?.file ?? file) : '';
    return { name: subject, thing, key: `${thing}\0${scope}`, suffix: '' };
  }
  const name = record?.expression ?? 'the value';
  return site
    ? {
        name,
        thing: name,
        key: `${site.file}:${site.line}:${site.column}`,
        suffix: `, at ${site.file}:${site.line}`,
      }
    : { name, thing: name, key: owner, suffix: '' };
}
