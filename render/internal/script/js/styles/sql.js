// The parts of a where clause, as patterns.

export const TEXT = /'[^']*(?:''[^']*)*'/.source;
export const NAME = /"[^"]+"|[\p{L}_][\p{L}\w.]*/u.source;
export const LITERAL = `(?:(?:TIMESTAMP|DATE)\\s*|N)?${TEXT}|-?\\d+(?:\\.\\d+)?(?![\\w.])|(?:true|false)\\b`;

export const KEYWORD =
  /^(and|or|not|in|is|null|like|escape|between|true|false|date|time|timestamp|case|when|then|else|end|as)$/i;

/** @param {string} name */
export function unquoted(name) {
  return name.replaceAll('"', "");
}

/**
 * Returns what a literal has between its quotes, or else all of it.
 * @param {string} literal
 */
export function contentOf(literal) {
  return /'(.*)'$/s.exec(literal)?.[1].replaceAll("''", "'") ?? literal;
}

/** @param {string} text */
export function quoted(text) {
  return `'${text.replaceAll("'", "''")}'`;
}
