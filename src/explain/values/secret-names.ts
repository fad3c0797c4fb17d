const SECRET =
  /(?:^| )(?:pass(?:word|wd|phrase|code)?s?|pwd|secrets?|tokens?|auth|authori[sz]ation|cookies?|credentials?|jwt|bearer|dsn|cvv|(?:api|access|private|signing|session) ?(?:key|id)s?)(?= |$)|password|secret|token$/;
/** Most keys are those of maps and caches, so only a constant's name or an owner marks one as secret. */
const SECRET_KEY =
  /^[A-Z\d_]+(?<!CACHE|STORAGE|SORT|PRIMARY|FOREIGN|QUERY|PUBLIC)_KEY$|(?:[sS]tripe|[eE]ncryption|[lL]icen[cs]e|[mM]aster|[sS]sh|[hH]mac)[_-]?[kK]ey$/;

/** Whether a name holds a word such as `password`: `dbPassword`, `X-Auth-Token` and `API_KEY` do, and `author` does not. */
export function isSecretName(name: string): boolean {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ').toLowerCase();
  return SECRET_KEY.test(name) || SECRET.test(words.replace(/[^a-z]+/g, ' ').trim());
}

export const holdsSecretName = (code: string): boolean => (code.match(/[\w-]+/g) ?? []).some(isSecretName);
