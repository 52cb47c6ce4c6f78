import type { Part } from '../../../core/model/syntax.js';
import type { MessageFormat, TemplateNode } from '../../../core/model/template.js';
import { isArray, isObject } from '../../../core/support/objects.js';
import { applyMarkup } from '../../../features/parser/apply-markup.js';
import { replaceMatches } from '../../../features/parser/placeholders/printf.js';
import type { Binding, Reference, Syntax, SyntaxContext } from '../../model/raw-message.js';
import { type Marker, markersIn } from './markers.js';
import { formatConstant, parseFormat, toDate } from './value-format.js';

type Nodes = readonly TemplateNode[];

const isConstant = (nodes: Nodes): nodes is readonly string[] =>
  nodes.every((node) => typeof node === 'string');

const isNesting = (marker: Marker): boolean => marker[0].startsWith('$');

/** The nodes for a placeholder whose value is passed by the `$t()` that nests this message. */
function fromBinding(binding: Binding, format: MessageFormat | undefined, { locale }: SyntaxContext): Nodes {
  if (binding === null) return [];
  if (!isArray(binding)) {
    const isDate = format?.kind === 'date' && !isNaN(+toDate(binding));
    const canFormat = isDate || (format?.kind !== 'date' && typeof binding === 'number');
    return [formatConstant(binding, canFormat ? format : undefined, locale)];
  }
  const [only, ...rest] = binding;
  return format && !rest.length && typeof only === 'object' && only.type === 'argument'
    ? [{ ...only, format }]
    : binding;
}

function interpolate({ 0: source, inside }: Marker, context: SyntaxContext): Nodes {
  // The dash asks i18next not to escape the value. Here no value is ever markup.
  const [typedName = '', ...formats] = inside.replace(/^-/, '').split(',');
  const name = typedName.trim();
  if (!name) return [source];
  const format = formats.length ? parseFormat(formats.join(','), context) : undefined;
  const binding = context.bindingOf(name);
  if (binding !== undefined) return fromBinding(binding, format, context);
  return [{ type: 'argument', name, source, ...(format && { format }) }];
}

function interpolateAll(text: string, context: SyntaxContext): Nodes {
  const toNodes = (marker: Marker): Nodes => (isNesting(marker) ? [marker[0]] : interpolate(marker, context));
  return replaceMatches(text, markersIn(text), toNodes).filter(Boolean);
}

/** Parses the options of `$t(key, {…})`, where a placeholder may be unquoted. Returns `undefined` for invalid JSON. */
function parseOptions(text: string): Record<string, unknown> | undefined {
  const json = (text.includes('"') ? text : text.replaceAll("'", '"')).replace(
    /"(?:[^"\\]|\\.)*"|(\{\{[^{}]+\}\})/g,
    (found, placeholder) => (placeholder ? JSON.stringify(placeholder) : found),
  );
  try {
    return JSON.parse(json) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}

function* bindingsOf(options: object, context: SyntaxContext, path = ''): Generator<[string, Binding]> {
  for (const [key, value] of Object.entries(options) as [string, Binding | object][]) {
    if (isObject(value)) yield* bindingsOf(value, context, `${path}${key}.`);
    else if (typeof value !== 'string') yield [path + key, value as Binding];
    else {
      const nodes = interpolateAll(value, context);
      yield [path + key, isConstant(nodes) ? nodes.join('') : nodes];
    }
  }
}

/** The entries that a key may name, likeliest first. A colon may end a namespace, or be part of a sentence. */
function meaningsOf(key: string, ns: unknown): Reference[] {
  const inFile = (namespace: string, id: string): Reference[] => [
    { namespace, key: id },
    { namespace: namespace.split('/').at(-1)!, key: id },
    // A file may hold all of its locale's namespaces.
    { key: `${namespace}.${id}` },
  ];
  const [namespace = '', ...path] = key.split(':');
  const named = path.length ? inFile(namespace, path.join('.')) : [];
  const asked = typeof ns === 'string' ? inFile(ns, key) : [];
  return [...named, ...asked, { key }, { key: `translation.${key}` }];
}

/** The nodes of a `$t(key, options)`. */
function nest({ 0: source, inside }: Marker, context: SyntaxContext): Nodes {
  const unsupported = (what: string, advice: string): void =>
    context.report('unsupported', `${source} ${what}. ${advice}`);
  const start = inside.search(/, *\{(?!\{)/);
  const end = start < 0 ? inside.search(/,(?![^{}]*\}\})|$/) : inside.lastIndexOf('}') + 1;
  const keyNodes = interpolateAll(inside.slice(0, start < 0 ? end : start).trim(), context);
  if (!isConstant(keyNodes)) {
    unsupported(
      'takes its key from a value, which shows in its place',
      'Translate that key, and pass the text as the value.',
    );
    return keyNodes;
  }
  const key = keyNodes.join('');
  const options = start < 0 ? {} : parseOptions(inside.slice(start + 1, end));
  if (!options)
    context.report('syntax', `The options of ${source} are not JSON, and are left out. Correct them.`);
  if (/[^\s,]/.test(inside.slice(end)))
    unsupported('has a format, which is left out', 'Put a tag around it, and style that.');
  const { ns, lng, defaultValue, ...values } = options ?? {};
  if (lng !== undefined)
    unsupported("names a language, but shows in the reader's", 'Write the text in its place.');

  const bindings = new Map(bindingsOf(values, context));
  const otherwise = { text: typeof defaultValue === 'string' ? defaultValue : key, syntax: i18nextSyntax };
  for (const meaning of meaningsOf(key, ns)) {
    const nodes = context.include({ ...meaning, bindings, otherwise });
    if (nodes) return nodes;
  }
  if (typeof defaultValue === 'string') return interpolateAll(defaultValue, context);
  context.report(
    'syntax',
    `${source} names a key that none of the loaded files has, so the key shows. Correct it.`,
  );
  return [key];
}

/** i18next's `{{value}}` and `$t(key)`. Braces and apostrophes are text. */
export const i18nextSyntax: Syntax = {
  placeholders: 'i18next',
  parse(text, context) {
    // Inserted text is marked as quoted: it is a value, or a nested message whose markup is parsed already.
    const toParts = (marker: Marker): Part[] =>
      (isNesting(marker) ? nest(marker, context) : interpolate(marker, context)).map((node) =>
        typeof node === 'string' ? { type: 'quoted', text: node } : node,
      );
    return applyMarkup(replaceMatches(text, markersIn(text), toParts), context.markup);
  },
};
