import { categoriesOf } from '../../locales/cldr-plurals.js';
import { mapNodes } from '../../model/map-nodes.js';
import type { FormRule, RawMessage, Syntax } from '../../model/raw-message.js';
import { TYPED_ICU_ARGUMENT } from '../syntaxes.js';
import type { PoCatalog } from './catalog.js';
import { flaggedSyntax } from './flagged-syntax.js';
import { lingui, linguiForm } from './lingui-syntax.js';
import { isTranslated, type Unit } from './parse-po.js';

/** gettext's default rule: for `msgid` and `msgid_plural`, and for a file with no `Plural-Forms`. */
const ONE_OR_MORE: FormRule = (count) => Number(count !== 1);

/** A plural that has a placeholder named `count` is selected by that value, whatever other numbers it gets. */
const SHOWS_COUNT = /%[(<]count[)>]|\{count[:}]/;

function syntaxOf({ flags, notes, id, texts, pluralId }: Unit, { dialect }: PoCatalog): Syntax {
  if (dialect === 'lingui' && pluralId !== undefined) return linguiForm(countedValueIn(notes) ?? 'count');
  if (dialect === 'lingui' || [id, ...texts].some((text) => TYPED_ICU_ARGUMENT.test(text))) return lingui;
  return flaggedSyntax(flags);
}

/** The value that selects the form, which Lingui notes when it exports an ICU plural as a gettext plural. */
const countedValueIn = (notes: readonly string[]): string | undefined =>
  notes.map((note) => /^js-lingui:.*\bpluralize_on=(\w+)/.exec(note)?.[1]).find(Boolean);

/** The `count` option is passed as the first value. So a plural's only named placeholder gets index 0, to show it. */
function countingAsOnlyValue(syntax: Syntax, texts: readonly string[]): Syntax {
  const names = new Set(texts.join().match(/(?<=%\(|%<(?!PRI)|\{)\w+/g));
  const [name = 'count'] = names;
  // A value that only some forms show must be the count. One that all forms show may be anything.
  const isNumber = /count|num|total|^n$/i.test(name) || texts.some((text) => text && !text.includes(name));
  if (names.size !== 1 || name === 'count' || /^\d/.test(name) || !isNumber) return syntax;
  return {
    ...syntax,
    parse: (text, context) =>
      mapNodes(syntax.parse(text, context), (node) =>
        node.type === 'argument' && node.name === name ? { ...node, index: 0 } : node,
      ),
  };
}

function toRaw(
  texts: readonly string[],
  rule: FormRule | undefined,
  unit: Unit,
  catalog: PoCatalog,
): RawMessage {
  const syntax = syntaxOf(unit, catalog);
  if (unit.pluralId === undefined) return { text: texts[0]!, syntax };
  const name = countedValueIn(unit.notes) ?? (SHOWS_COUNT.test(unit.pluralId) ? 'count' : undefined);
  const formSyntax = name ? syntax : countingAsOnlyValue(syntax, texts);
  // Without a rule, more than two forms must be the language's CLDR categories, in order.
  const keys = rule || texts.length <= 2 ? undefined : categoriesOf(catalog.locale);
  const forms = texts.flatMap((text, index) =>
    text ? [[keys?.[index] ?? index, { text, syntax: formSyntax }] as const] : [],
  );
  return { forms: Object.fromEntries(forms), name, rule: keys ? undefined : (rule ?? ONE_OR_MORE) };
}

/** An entry's translation, or `undefined` where `msgfmt` would leave it out. */
export function translationOf(unit: Unit, catalog: PoCatalog): RawMessage | undefined {
  const isUsable = !catalog.isTemplate && isTranslated(unit) && !unit.flags.includes('fuzzy');
  return isUsable ? toRaw(unit.texts, catalog.rule, unit, catalog) : undefined;
}

/** An entry's `msgid` as its source text. Returns `undefined` for an explicit id of Lingui's, which is no text. */
export function originalOf(unit: Unit, catalog: PoCatalog): RawMessage | undefined {
  const { id, pluralId, notes, flags } = unit;
  if (notes.includes('js-lingui-explicit-id') || flags.includes('explicit-id')) return undefined;
  return toRaw(pluralId === undefined ? [id] : [id, pluralId], ONE_OR_MORE, unit, catalog);
}
