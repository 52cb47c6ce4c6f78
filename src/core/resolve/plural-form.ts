import { categoryOf, type IntlCache } from '../locale/intl.js';
import {
  type ArgumentNode,
  isImplicit,
  type PluralNode,
  type PoundNode,
  type TemplateNode,
} from '../model/template.js';
import type { Numeric } from '../model/values.js';
import type { Context } from '../seams.js';
import { optionsOf } from './format-value.js';
import { MAX_FRACTION_DIGITS, scaled } from './numbers.js';

const ORDINAL = { type: 'ordinal' };

/** The first node that shows a plural's number, among the nodes of one of its cases. */
function findInCase(
  nodes: readonly TemplateNode[],
  plural: PluralNode,
): PoundNode | ArgumentNode | undefined {
  for (const node of nodes) {
    if (typeof node === 'string') continue;
    if (node.type === 'pound' || (node.type === 'argument' && showsNumberOf(plural, node))) return node;
    const inner = node.type === 'tag' ? node.children : node.type === 'select' && node.cases.other;
    const found = inner && findInCase(inner, plural);
    if (found) return found;
  }
  return undefined;
}

/** Whether an argument shows the plural's number. Android and Apple plurals have no name, so `%d` and `%f` count. */
const showsNumberOf = (plural: PluralNode, { name, format }: ArgumentNode): boolean =>
  plural.counted ? format?.kind === 'printf' && /[df]/.test(format.conversion) : name === plural.name;

const argumentsByTemplate = new WeakMap<object, Map<string, ArgumentNode>>();

/** The first argument of each name in a template, outside its plurals. */
function argumentsIn(template: readonly TemplateNode[]): Map<string, ArgumentNode> {
  const known = argumentsByTemplate.get(template);
  if (known) return known;
  const found = new Map<string, ArgumentNode>();
  const visit = (node: TemplateNode): void => {
    if (typeof node === 'string') return;
    if (node.type === 'argument' && !found.has(node.name)) found.set(node.name, node);
    else if (node.type === 'tag') node.children.forEach(visit);
    else if (node.type === 'select') node.cases.other!.forEach(visit);
  };
  template.forEach(visit);
  argumentsByTemplate.set(template, found);
  return found;
}

/** Plural rules look at a number's last digits, which a double would lose. */
const lastDigits = (whole: string): string => (whole.length > 15 ? `1${whole.slice(-12)}` : whole);

/** The category of a number as a format shows it: `1.0` and `1K` differ from `1` and `1001`. */
function categoryAsShown(number: Numeric, format: Intl.NumberFormat, intl: IntlCache, type?: object): string {
  const parts = intl('NumberFormat', format, () => ({
    ...format.resolvedOptions(),
    numberingSystem: 'latn',
  })).formatToParts(number);
  const digitsOf = (name: string): string =>
    parts.flatMap((part) => (part.type === name ? part.value : [])).join('');
  const fraction = digitsOf('fraction').slice(0, MAX_FRACTION_DIGITS);
  const shown = Number(`${lastDigits(digitsOf('integer'))}.${fraction}`);

  if (digitsOf('compact') || digitsOf('exponentInteger')) {
    // Italian "mille" has no digits.
    const mantissa = shown || 1;
    const power = 10 ** Math.round(Math.log10(Math.abs(Number(number)) / mantissa));
    // CLDR gives any number of millions the form of one million: "1,2 M de vues".
    const whole = power >= 1e6 ? 1e6 : Number((mantissa * power).toPrecision(15));
    return intl('PluralRules', type).select(whole);
  }
  const digits = { minimumFractionDigits: fraction.length, maximumFractionDigits: fraction.length };
  return intl('PluralRules', { ...type, ...digits }).select(shown);
}

/** The case that a PO file's `Plural-Forms` gives an integer. A fraction gives `undefined`. */
function keyInTable(table: string, number: Numeric): string | undefined {
  const size = Math.abs(Number(number));
  return table[size < table.length ? size : table.length - 100 + (size % 100)];
}

/** The key of the plural's case for a number. It follows the number as the message or the theme formats it. */
export function pluralCategory(
  plural: PluralNode,
  number: Numeric,
  template: readonly TemplateNode[],
  { intl, theme, formats, features, pluralsIgnoreFormat }: Context,
): string {
  const tabled = plural.table && keyInTable(plural.table, number);
  if (tabled) return tabled;
  const type = plural.ordinal && ORDINAL;
  const shownBy = findInCase(plural.cases.other!, plural) ?? argumentsIn(template).get(plural.name);
  const argument = shownBy?.type === 'argument' ? shownBy : undefined;
  const themed = theme.arg(argument?.name ?? plural.name)?.format;
  const format = themed ? undefined : argument?.format;

  try {
    if (typeof themed === 'object' && 'number' in themed)
      return categoryAsShown(number, intl('NumberFormat', themed.number), intl, type);
    // Neither i18next, whose plurals are implicit, nor react-intl lets the message's format decide the form.
    if (format?.kind === 'number' && !isImplicit(plural) && !pluralsIgnoreFormat) {
      const options = optionsOf(format, formats);
      return categoryAsShown(scaled(number, options?.scale), intl('NumberFormat', options), intl, type);
    }
    const converted = format?.kind === 'printf' && features.printf?.asShown(number, format, intl);
    if (converted) return categoryAsShown(...converted, intl, type);
    if (typeof number !== 'number') return categoryAsShown(number, intl('NumberFormat'), intl, type);
  } catch {
    // A format that Intl refuses is reported where the number shows, unformatted.
  }
  return categoryOf(intl('PluralRules', type), Number(number));
}
