import { categoriesOf } from '../../locales/cldr-plurals.js';
import { mapNodes } from '../../model/map-nodes.js';
import type { FormRule, RawMessage, Syntax } from '../../model/raw-message.js';
import { TYPED_ICU_ARGUMENT } from '../syntaxes.js';
import type { PoCatalog } from './catalog.js';
import { flaggedSyntax } from './flagged-syntax.js';
import { lingui, linguiForm } from './lingui-syntax.js';
import { isTranslated, type Unit } from './parse-po.js';

/** gettext's own, for `msgid` and `msgid_plural`, and for a file that states none. */
const ONE_OR_MORE: FormRule = (count) => Number(count !== 1);

/** A plural that shows `count` goes by it alone, whatever other numbers it is given. */
const SHOWS_COUNT = /%[(<]count[)>]|\{count[:}]/;

function syntaxOf({ flags, notes, id, texts, pluralId }: Unit, { dialect }: PoCatalog): Syntax {
  if (dialect === 'lingui' && pluralId !== undefined) return linguiForm(countedValueIn(notes) ?? 'count');
  if (dialect === 'lingui' || [id, ...texts].some((text) => TYPED_ICU_ARGUMENT.test(text))) return lingui;
  return flaggedSyntax(flags);
}

/** Lingui notes which value an ICU plural had, when it writes that as gettext's. */
const countedValueIn = (notes: readonly string[]): string | undefined =>
  notes.map((note) => /^js-lingui:.*\bpluralize_on=(\w+)/.exec(note)?.[1]).find(Boolean);

/** `count` stands as a plural's only value, whatever its name. So where its texts name one, that one comes first. */
function countingAsOnlyValue(syntax: Syntax, texts: readonly string[]): Syntax {
  const names = new Set(texts.join().match(/(?<=%\(|%<(?!PRI)|\{)\w+/g));
  const [name = 'count'] = names;
  // A value that only some forms show is their number. One that all show may be anything.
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
  // With no rule for them, more than two forms can only be the language's own.
  const keys = rule || texts.length <= 2 ? undefined : categoriesOf(catalog.locale);
  const forms = texts.flatMap((text, index) =>
    text ? [[keys?.[index] ?? index, { text, syntax: formSyntax }] as const] : [],
  );
  return { forms: Object.fromEntries(forms), name, rule: keys ? undefined : (rule ?? ONE_OR_MORE) };
}

/** An entry's translation. It has none where `msgfmt` would leave it out. */
export function translationOf(unit: Unit, catalog: PoCatalog): RawMessage | undefined {
  const isUsable = !catalog.isTemplate && isTranslated(unit) && !unit.flags.includes('fuzzy');
  return isUsable ? toRaw(unit.texts, catalog.rule, unit, catalog) : undefined;
}

/** The source text that an entry's `msgid` is. One of Lingui's explicit ids is no text. */
export function originalOf(unit: Unit, catalog: PoCatalog): RawMessage | undefined {
  const { id, pluralId, notes, flags } = unit;
  if (notes.includes('js-lingui-explicit-id') || flags.includes('explicit-id')) return undefined;
  return toRaw(pluralId === undefined ? [id] : [id, pluralId], ONE_OR_MORE, unit, catalog);
}
