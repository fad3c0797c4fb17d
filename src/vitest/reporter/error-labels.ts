// How errors that are not explained are told apart: by their messages, and by the line that threw them.
import { truncate } from '../../explain/values/quote.js';
import type { RunFailure } from './failures.js';
import type { Label } from './labels.js';
import type { Topic } from './topics.js';
import { gistOf, ownMessageOf } from './values.js';

const LONGEST_TITLE = 160;
const VALUE = /(?<!\w)(["'`])(?:\\.|(?!\1)[^\\])*\1(?!\w)|(?<![A-Za-z_\d])-?\d[\d.,_]*(?<![.,])/g;
/** Testing Library does not quote the text that a query looks for. */
export const QUERIED_TEXT = /^((?:Unable to find|Found multiple|Found a label with) [^:]*: ).*/;
/** In JavaScript's own errors the quoted text is a name in the code, and any bug can raise them. */
const FROM_THE_ENGINE = /^Cannot (?:read|set|destructure|assign|access) /;
/** Vitest's words for a failure that names nothing. */
const NAMES_NOTHING =
  /^expected (?:true|false|undefined|null|\+?\d|\[\]|"(?:vi\.fn\(\)|spy)"|\[Function)|^promise resolved/;

/** A message with `…` for its numbers and its quoted texts. */
function withoutValues(message: string): string {
  return message.replace(VALUE, (_value, mark = '') => `${mark}…${mark}`);
}

function titlesOf(name: string, ...gists: string[]): string[] {
  return gists.map((gist) => truncate(gist ? `${name}: ${gist}` : `${name} with no message`, LONGEST_TITLE));
}

const isVague = (gist: string): boolean =>
  FROM_THE_ENGINE.test(gist) || !/\p{L}{2}/u.test(withoutValues(gist));

/** For the message of an error that `toThrow` caught. It meets the same error where nothing caught it. */
export function messageLabel(message: string): Label {
  const pattern = isVague(message) ? message : withoutValues(message);
  const titles = [message, pattern].map((text) => truncate(`the error message is "${text}"`, LONGEST_TITLE));
  return { key: `message\0${pattern}`, titles, isFallback: true };
}

export function thrownLabels({ origin, site, file }: RunFailure, name: string, gist: string): Label[] {
  const pattern = withoutValues(gist);
  const query = QUERIED_TEXT.test(gist) ? pattern : undefined;
  const message = messageLabel(gist);
  const titles = [...titlesOf(name, gist, pattern), ...message.titles];
  return [
    { key: gist ? message.key : `no message\0${site?.file}:${site?.line}`, titles, query },
    // In a test's own code they mostly follow from one wrong result.
    ...(isVague(gist) && site?.file === file
      ? [{ key: `message\0${pattern}\0${file}`, titles, isFallback: true }]
      : []),
    ...(origin
      ? [
          {
            key: `origin\0${origin.file}:${origin.line}`,
            titles: [...titles, 'errors with various messages'],
            isFallback: true,
          },
        ]
      : []),
  ];
}

export function errorLabels(failure: RunFailure, topicOf: () => Topic): Label[] {
  const name = String(failure.error.name ?? 'Error');
  const gist = gistOf(ownMessageOf(failure));
  if (name !== 'AssertionError') return thrownLabels(failure, name, gist);

  const topic = topicOf();
  const pattern = withoutValues(gist);
  const titles = titlesOf(name, gist, pattern);
  const about = {
    key: `assertion\0${topic.key}\0${pattern}`,
    titles: titles.map((title) => title + (topic.suffix || `, for ${topic.name}`)),
  };
  return NAMES_NOTHING.test(gist)
    ? [about]
    : [
        { key: `assertion\0${gist}`, titles },
        { ...about, isFallback: true },
      ];
}
