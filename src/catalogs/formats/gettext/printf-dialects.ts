import type { Part } from '../../../core/model/syntax.js';
import { own } from '../../../core/support/objects.js';
import { toPrintfArgument, toPrintfFormat } from '../../../features/parser/placeholders/printf.js';
import type { SyntaxContext } from '../../model/raw-message.js';
import { givenSizes, type TakeIndex } from '../shared/specifiers.js';

/** How one programming language writes its `%` specifiers. */
export interface PrintfDialect {
  /** Matches `%%` and each specifier, with the groups that `readSpecifier` takes. */
  readonly pattern: string;
  /** Maps this language's conversion letters to the kit's equivalents. */
  readonly synonyms: Readonly<Record<string, string>>;
  /** Matches the flags that the kit does not support. */
  readonly unknownFlag: RegExp;
  /** Matches the flags that have no effect here. C's `I` asks for the locale's digits, which every number gets anyway. */
  readonly ignoredFlag: RegExp;
}

/** What a language adds to the common specifiers, as regex sources. They follow the checks of GNU gettext. */
interface Additions extends Partial<Omit<PrintfDialect, 'pattern'>> {
  readonly conversion?: string;
  readonly flag?: string;
  readonly size?: string;
  /** The name in Python's `%(name)s`. */
  readonly name?: string;
  /** Ruby's `<name>` may follow the flags and the width too, and its `{name}` needs no conversion. */
  readonly isRuby?: true;
}

const PLACE = String.raw`[1-9]\d*\$`;
const STAR = String.raw`\*(?:${PLACE})?`;
const WIDTH = String.raw`(?<width>[1-9]\d*)|(?<widthStar>${STAR})`;
const C_MACRO = String.raw`<PRI(?<macro>[diouxX])(?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)>`;

const either = (...patterns: (string | undefined)[]): string => `(?:${patterns.filter(Boolean).join('|')})`;

/** Without additions, a dialect matches only what is unlikely in prose: "5%<b>free" and "5%.So" have no specifier. */
function dialect(additions?: Additions): PrintfDialect {
  const {
    conversion,
    flag,
    size,
    name,
    isRuby,
    synonyms,
    unknownFlag = / /g,
    ignoredFlag = /I/g,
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
  return { pattern: `%(?:%|${pattern})`, synonyms: { F: 'f', ...synonyms }, unknownFlag, ignoredFlag };
}

/** For an entry with no format flag. */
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
    ignoredFlag: /'/g,
  }),
  python: dialect({ conversion: '[raEFG]', name: String.raw`(?:[^()%]|\([^()%]*\))*` }),
  ruby: dialect({
    conversion: '[GEaApbB]',
    size: String.raw`<(?<lateName>\w+)>`,
    isRuby: true,
  }),
};

const KNOWN_CONVERSION = /[@sScdiufeEgGxXo]/;
const ADVICE = 'Give the value a format in `args`.';

/** An unsupported specifier still consumes its value, so that the later specifiers get the right ones. */
export function readSpecifier(
  match: RegExpExecArray,
  { synonyms, unknownFlag, ignoredFlag }: PrintfDialect,
  take: TakeIndex,
  { report }: SyntaxContext,
): Part {
  const { 0: source, groups = {} } = match;
  const letter = groups.conversion ?? groups.macro ?? 's';
  const conversion = own(synonyms, letter) ?? letter;
  const sizes = givenSizes(match, take);
  if (conversion === 'm') {
    report('unsupported', `${source} is the system's last error, and shows as typed. Use %s.`);
    return source;
  }
  const flags = (groups.earlyFlags ?? '') + groups.flags;
  const known = flags.replace(unknownFlag, '');
  const isKnown = KNOWN_CONVERSION.test(conversion);
  if (!isKnown) report('unsupported', `${source} is not applied, so its value shows unformatted. ${ADVICE}`);
  else if (known !== flags) report('unsupported', `A flag of ${source} is left out. ${ADVICE}`);

  const format = {
    ...toPrintfFormat(match, isKnown ? conversion : 's', known.replace(ignoredFlag, '')),
    ...sizes,
  };
  const name = groups.name ?? groups.rubyName ?? groups.lateName ?? groups.bracedName;
  return name === undefined
    ? toPrintfArgument(match, take(groups.position), format)
    : { type: 'argument', name, source, format };
}
