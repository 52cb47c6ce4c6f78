/** What drives a terminal, ends its line or reverses its text. */
const CONTROL = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

function escape(character: string): string {
  const inJson = JSON.stringify(character).slice(1, -1);
  return inJson === character ? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}` : inJson;
}

/** One line with its control characters spelled as JSON spells them, so that no file or name can drive the terminal. */
export const printable = (line: string): string => line.replace(CONTROL, escape);
