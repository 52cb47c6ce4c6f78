// The app's catalogs, as the texts to look for on a screen.

import type { LoadResult } from '../../../catalogs/types.js';
import { localeTagOf } from '../../../core/locale/locale-info.js';
import { servingCatalogs } from '../../../core/locale/serving-catalogs.js';
import type { CompiledMessage, TemplateNode } from '../../../core/model/template.js';
import { ANY_VALUE, type Pattern, type Run, toRuns } from '../../sightings/match-message.js';

/** One locale's messages. */
export interface CatalogTexts {
  /** Each text that a message can come to, by id. A message that the locale lacks has no entry. */
  readonly forms: ReadonlyMap<string, readonly MessageForm[]>;
  readonly patterns: readonly Pattern[];
  /** The ids of the messages that could not be parsed, and which the app's own library may show all the same. */
  readonly unparsed: ReadonlySet<string>;
  /** The names of a message's placeholders and tags. */
  namesIn(id: string): string[];
  /** The ids whose text is the same in every language. */
  readonly untranslatable: ReadonlySet<string>;
}

/** A message with one case of each plural and select. */
export type MessageForm = readonly Run[];

/** The letters of a form's own words. */
export const wordingOf = (form: MessageForm): string => form.map(({ letters }) => letters).join('');

/** Text, or a value (`undefined`), or the edge of a tag (`null`). */
type Part = string | undefined | null;

/** Nested choices multiply, and no real message has more forms. */
const MAX_FORMS = 256;

function partsOfNode(node: TemplateNode, skipsContext: (context: string) => boolean): Part[][] {
  if (typeof node === 'string') return [[node]];
  switch (node.type) {
    case 'argument':
    case 'pound':
      return [[undefined]];
    case 'plural':
    case 'select':
      return Object.entries(node.cases)
        .filter(([key]) => !(node.name === 'context' && skipsContext(key)))
        .flatMap(([, nodes]) => partsOf(nodes, skipsContext));
    case 'tag':
      // An app fills an empty tag with a component, which may have a text.
      return node.children.length
        ? partsOf(node.children, skipsContext).map((parts) => [null, ...parts, null])
        : [[undefined]];
    case 'unclosed':
      return [[null], ...partsOf(node.source, skipsContext)];
    case 'stray':
      return [[null], [node.source]];
  }
}

const partsOf = (nodes: readonly TemplateNode[], skipsContext: (context: string) => boolean): Part[][] =>
  nodes.reduce<Part[][]>(
    (heads, node) => {
      const tails = partsOfNode(node, skipsContext);
      return heads.flatMap((head) => tails.map((tail) => [...head, ...tail])).slice(0, MAX_FORMS);
    },
    [[]],
  );

function toForm(parts: readonly Part[]): MessageForm {
  const joined: Part[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string') joined[joined.length - 1] = last + part;
    else joined.push(part);
  }
  return joined
    .flatMap((part) => (part === undefined ? ANY_VALUE : toRuns(part ?? '', false)))
    .filter((run, index, runs) => run !== ANY_VALUE || runs[index - 1] !== ANY_VALUE);
}

function namesOf(node: TemplateNode): string[] {
  if (typeof node === 'string' || !('name' in node)) return [];
  const inside = 'cases' in node ? Object.values(node.cases).flat() : 'children' in node ? node.children : [];
  return [node.name, ...inside.flatMap(namesOf)];
}

/** The messages of a locale and of its parents. A plural's forms go by the plural's id, as in an app's code. */
export function translationsIn({ catalogs, problems }: LoadResult, locale: string): CatalogTexts {
  const names = servingCatalogs(locale, [], Object.keys(catalogs));
  const all = new Map<string, CompiledMessage>(
    names.toReversed().flatMap((name) => Object.entries(catalogs[name]!)),
  );
  const messages = new Map([...all].filter(([, { formOf }]) => formOf === undefined || !all.has(formOf)));
  const forms = new Map(
    Array.from(messages, ([id, { nodes }]) => {
      // An i18next context is also a message of its own, and the text belongs to that one.
      const skipsContext = (context: string): boolean =>
        context !== 'other' && messages.has(`${id}_${context}`);
      return [id, partsOf(nodes, skipsContext).map(toForm)];
    }),
  );
  const refusals = problems.filter(
    ({ code, locale: own }) => code === 'syntax' && own === localeTagOf(locale),
  );
  return {
    forms,
    patterns: [...forms].flatMap(([id, own]) => own.filter(wordingOf).map((runs) => ({ ids: [id], runs }))),
    namesIn: (id) => messages.get(id)?.nodes.flatMap(namesOf) ?? [],
    unparsed: new Set(refusals.flatMap(({ id }) => (id === undefined || forms.has(id) ? [] : id))),
    untranslatable: new Set(
      [...messages].flatMap(([id, { translatable }]) => (translatable === false ? id : [])),
    ),
  };
}
