/** Control characters, line separators and bidi controls. */
const CONTROL = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

function escape(character: string): string {
  const inJson = JSON.stringify(character).slice(1, -1);
  return inJson === character ? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}` : inJson;
}

/** Escapes a line's control characters as JSON does, so that no catalog or file name can control the terminal. */
export const printable = (line: string): string => line.replace(CONTROL, escape);
