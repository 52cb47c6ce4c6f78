/** How one programming language writes its `%` specifiers. */
export interface PrintfDialect {
  /** Matches `%%` and each specifier, with the groups that `readSpecifier` takes. */
  readonly pattern: string;
  /** The conversions that mean one of the kit's under another letter. */
  readonly synonyms: Readonly<Record<string, string>>;
  /** Finds the flags that the kit lacks. */
  readonly unknownFlag: RegExp;
  /** Finds the flags that change nothing here: C's `I` asks for the locale's digits, which all numbers have. */
  readonly idleFlag: RegExp;
}

/** What a language adds to the specifiers that all have here, as patterns. gettext's own checks are the model. */
interface Additions extends Partial<Omit<PrintfDialect, 'pattern'>> {
  readonly conversion?: string;
  readonly flag?: string;
  readonly size?: string;
  /** A name between round brackets. */
  readonly name?: string;
  /** Ruby's `<name>` may follow the flags and the width too, and its `{name}` needs no conversion. */
  readonly isRuby?: true;
}

const PLACE = String.raw`[1-9]\d*\$`;
const STAR = String.raw`\*(?:${PLACE})?`;
const WIDTH = String.raw`(?<width>[1-9]\d*)|(?<widthStar>${STAR})`;
const C_MACRO = String.raw`<PRI(?<macro>[diouxX])(?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)>`;

const either = (...patterns: (string | undefined)[]): string => `(?:${patterns.filter(Boolean).join('|')})`;

/** With no additions it has only what prose does not write: in "5%<b>free", `b` is a tag, and "5%.So" has no value. */
function dialect(additions?: Additions): PrintfDialect {
  const {
    conversion,
    flag,
    size,
    name,
    isRuby,
    synonyms,
    unknownFlag = / /g,
    idleFlag = /I/g,
  } = additions ?? {};
  const naming = either(
    `(?<position>${PLACE})`,
    String.raw`\((?<name>${either(name, String.raw`[^\s()%]+`)})\)`,
    String.raw`<(?!PRI${isRuby ? '' : '|[abipqsu]>'})(?<rubyName>\w+)>`,
  );
  const pattern = [
    `(?:${isRuby ? String.raw`(?<earlyFlags>[\-+0# ]*)` : ''}${naming})?`,
    `(?<flags>${either(flag, additions && ' ', String.raw`[\-+0#,']`)}*)(?:${WIDTH})?`,
    String.raw`(?:\.(?:(?<precisionStar>${STAR})|(?<precision>${additions ? String.raw`\d*` : String.raw`\d+|(?=f)`})))?`,
    either(
      C_MACRO,
      isRuby && String.raw`\{(?<bracedName>\w+)\}`,
      `${either(size, 'hh?|ll?|[qzjtL]')}??(?<conversion>${either(conversion, String.raw`[@sSdiufegxXoc]|(?<=\))r`)})`,
    ),
  ].join('');
  return { pattern: `%(?:%|${pattern})`, synonyms: { F: 'f', ...synonyms }, unknownFlag, idleFlag };
}

/** For an entry that has no flag. */
export const ANY_DIALECT: PrintfDialect = /* @__PURE__ */ dialect();

const C = /* @__PURE__ */ dialect({
  conversion: '[EFGaACpnmbB]',
  synonyms: { C: 'c', S: 's' },
  flag: 'I',
  size: String.raw`Z|wf?\d+`,
});

/** By the name in an entry's flag: `c` for `c-format`. */
export const DIALECTS: Readonly<Record<string, PrintfDialect>> = {
  c: C,
  objc: C,
  awk: dialect({ conversion: '[EG]' }),
  javascript: dialect({ conversion: '[bj]', flag: 'I' }),
  lua: dialect({ conversion: '[aAEGq]' }),
  perl: dialect({
    conversion: '[bBEFGpnDUO_]',
    synonyms: { D: 'd', U: 'd', O: 'o', _: 's' },
    flag: String.raw`\*?v`,
    unknownFlag: /\*?v| /g,
    size: 'V|I(?:32|64)?',
  }),
  // An apostrophe comes before the character to pad with.
  php: dialect({
    conversion: '[bEFGhH]',
    synonyms: { h: 'g', H: 'G' },
    flag: String.raw`'[^'\-+0#, ]`,
    unknownFlag: /'[^0]| /g,
    idleFlag: /'/g,
  }),
  python: dialect({ conversion: '[raEFG]', name: String.raw`(?:[^()%]|\([^()%]*\))*` }),
  ruby: dialect({
    conversion: '[GEaApbB]',
    size: String.raw`<(?<lateName>\w+)>`,
    isRuby: true,
  }),
};
