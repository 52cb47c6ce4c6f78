import type { Part } from '../../../core/model/syntax.js';
import { memoize } from '../../../core/support/memoize.js';
import { own } from '../../../core/support/objects.js';
import { applyMarkup } from '../../../features/parser/apply-markup.js';
import { replaceMatches, findSpecifiers } from '../../../features/parser/placeholders/printf.js';
import type { Syntax } from '../../model/raw-message.js';
import { java } from '../android/java-syntax.js';
import { gettext } from './gettext-syntax.js';
import { DIALECTS } from './printf-dialects.js';

const MARKER = /%(?<localized>L)?(?<position>[1-9]\d?|n)/g;

function toPart({ 0: source, groups }: RegExpExecArray): Part {
  const { localized, position = '' } = groups!;
  const place = position === 'n' ? { name: 'count' } : { name: position, index: +position - 1 };
  return { type: 'argument', ...place, source, ...(localized && { format: { kind: 'number' } }) };
}

/** Qt's and KDE's `%1`, `%L1` for a grouped number, and `%n` for a plural's count. */
const qt: Syntax = {
  placeholders: 'printf',
  parse: (text, { markup }) =>
    applyMarkup(replaceMatches(text, findSpecifiers(text, MARKER), toPart), markup),
};

const QT = /^(qt|qt-plural|kde|kde-kuit)$/;
const BRACES = /^(python-brace|csharp|c\+\+|rust)$/;
/** The languages whose placeholders the kit cannot read, with a pattern that finds such a placeholder. */
const UNREAD: Record<string, RegExp> = {
  sh: /\$[a-z_{]/i,
  lisp: /~/,
  scheme: /~/,
  elisp: /%S/,
  librep: /%S/,
  java: /\{\d+, *choice/,
  boost: /%\d+%|%\|/,
  smalltalk: /%\d/,
  ycp: /%\d/,
  go: /%[^%]{0,5}[vqtT]\b|%\[/,
  'object-pascal': /%\d+:/,
  'gcc-internal': /%[<>q]/,
};

/** The `usual` syntax, plus a warning for each text that has one of the language's unreadable placeholders. */
const warningOf = (language: string, start: RegExp, usual: Syntax): Syntax => ({
  ...usual,
  parse(text, context) {
    if (start.test(text))
      context.report(
        'unsupported',
        `The placeholders of ${language}-format are not read, and may show as typed. Write them as %s or {name}.`,
      );
    return usual.parse(text, context);
  },
});

function toSyntax(flags: readonly string[]): Syntax {
  const flagged = flags.filter((flag) => !flag.startsWith('no-'));
  const denied = flags.flatMap((flag) => (flag.startsWith('no-') ? flag.slice('no-'.length) : []));
  if (flagged.some((language) => QT.test(language))) return qt;
  if (flagged.includes('java-printf')) return java(true);

  const dialect = flagged.map((language) => own(DIALECTS, language)).find(Boolean);
  const hasFields = flagged.some((language) => BRACES.test(language));
  const deniesPrintf =
    hasFields || denied.some((language) => own(DIALECTS, language) ?? language === 'java-printf');
  // ttag flags its `${ name }` as JavaScript.
  const deniesFields =
    (dialect && dialect !== DIALECTS.javascript && !flagged.includes('perl-brace')) ||
    denied.some((language) => BRACES.test(language));
  const syntax = gettext({
    printf: dialect ?? (deniesPrintf ? false : undefined),
    braces: hasFields || (deniesFields ? false : undefined),
  });
  const unread = flagged.find((language) => own(UNREAD, language));
  return unread ? warningOf(unread, UNREAD[unread]!, syntax) : syntax;
}

const syntaxOf = /* @__PURE__ */ memoize((languages) => toSyntax(languages.split(' ')));

/** The syntax that an entry's flags, such as `c-format` and `no-python-brace-format`, say its texts have. */
export const flaggedSyntax = (flags: readonly string[]): Syntax =>
  syntaxOf(flags.flatMap((flag) => /^(.+)-format$/.exec(flag)?.[1] ?? []).join(' '));
