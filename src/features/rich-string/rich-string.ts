import type { ReactElement } from 'react';
import { localeInfoOf } from '../../core/locale/locale-info.js';
import type { Options } from '../../core/look-up/options.js';
import type { Scope } from '../../core/look-up/scope.js';
import type { Selector } from '../../core/model/selector.js';
import type { Rule, Style } from '../../core/model/style.js';
import { EMBED, IN_LOCALE, RESOLVE, type Resolved, type RichPart } from '../../core/seams.js';
import { isObject, toList } from '../../core/support/objects.js';
import { snapshot } from '../../core/support/snapshot.js';
import type { Insertion } from '../selectors/edit/builder.js';
import { type Fragment, toFragments, toMarkup } from './fragments.js';
import { joinMatches, type Match } from '../selectors/select/match.js';
import { graphemesBefore } from '../selectors/select/tree-index.js';
import { selectors } from '../selectors/selectors.js';
import { clearStyles } from './clear-styles.js';
import {
  addStyle,
  concatDraft,
  type ContentSource,
  createDraft,
  type Draft,
  type DraftMatches,
  edit,
  embedDraft,
  find,
  inLocale,
  insertionOf,
} from './draft.js';
import { type Edit, extractMatches, insert, remove, replace, type ReplaceMode } from './edits.js';
import { resolveRichString } from './resolve-rich-string.js';

declare module '../../core/infer/message-options.js' {
  interface MessageKinds {
    rich: RichString;
  }
}

/** What an edit puts in. A string is always plain text. */
export type Content = string | RichString | ReactElement;

/** An immutable formatted message that can be read, styled and edited. Render it with `<RichText message>`. */
export class RichString {
  readonly #draft: Draft;
  /** Caches this text as rebuilt for the locale that it was last rendered in. */
  #localized: { locale: string; text: RichString } | undefined;

  /** @internal */
  constructor(draft: Draft) {
    this.#draft = draft;
  }

  /** The text without its markup. Images and elements take no room in it. */
  get text(): string {
    return this.#draft.revision.tree.text;
  }

  /** The text and its tags, repaired and escaped. */
  get markup(): string {
    return toMarkup(this.fragments);
  }

  /** The message as a plain frozen tree. */
  get fragments(): readonly Fragment[] {
    return toFragments(this.#draft.revision.tree.pieces);
  }

  /** Finds parts of the text, to read or to change. */
  select(selector: Selector): Selection {
    return new Selection(this.#draft, selector);
  }

  /** Styles all of the text, or applies rules in order. */
  style(styleOrRules: Style | Rule | readonly (Style | Rule)[]): RichString {
    const items = toList<Style | Rule>(styleOrRules);
    const isRule = (item: Style | Rule): item is Rule => isObject(item) && 'select' in item;
    if (!items.some(isRule)) return this.select('all').style(styleOrRules);
    return items.reduce<RichString>(
      (result, item) => result.select(isRule(item) ? item.select : 'all').style(item),
      this,
    );
  }

  /** Adds content after the text. */
  concat(...content: Content[]): RichString {
    return new RichString(
      content.reduce((draft, item) => concatDraft(draft, RichString.sourceOf(item)), this.#draft),
    );
  }

  /** The same as `.text`. */
  toString(): string {
    return this.text;
  }

  /** @internal */
  static from(outer: Scope, options: Options): RichString {
    const message = options.message ?? options.defaultMessage;
    const earlier = message instanceof RichString ? message.#draft : undefined;
    return new RichString(createDraft(outer, options, earlier));
  }

  /** @internal */
  static sourceOf(content: Content): ContentSource {
    return content instanceof RichString ? { draft: content.#draft } : { value: content };
  }

  /** @internal */
  [EMBED](): RichPart {
    const { pieces, ranges } = embedDraft(this.#draft);
    return { type: 'part', name: '', children: pieces, ranges, ...selectors };
  }

  /** @internal */
  [IN_LOCALE](locale: string): RichString {
    if (this.#localized?.locale !== locale)
      this.#localized = { locale, text: new RichString(inLocale(this.#draft, locale)) };
    return this.#localized.text;
  }

  /** @internal */
  [RESOLVE](outer: Scope, options: Options): Resolved {
    const locale = (options.locale && localeInfoOf(options.locale)) || outer.readerLocale;
    const { revision, origin, selectedTags } = this[IN_LOCALE](locale.tag).#draft;
    return { ...resolveRichString(revision, origin, outer, options), selectedTags };
  }
}

/** A selector's matches in a `RichString`. Reading, styling and editing join any that overlap, and most that touch. */
export class Selection {
  /** The number of matches, before any are joined. */
  readonly count: number;
  readonly #selector: Selector;
  readonly #found: DraftMatches;
  readonly #matches: readonly Match[];

  /** @internal */
  constructor(draft: Draft, selector: Selector) {
    this.#selector = snapshot(selector, 10);
    this.#found = find(draft, selector);
    this.#matches = joinMatches(draft.revision.tree, this.#found.matches);
    this.count = this.#found.matches.length;
  }

  /** Where the matches are: half-open, and counted in graphemes. */
  get ranges(): [start: number, end: number][] {
    const { tree } = this.#found.draft.revision;
    return this.#matches.map(({ start, end }) => [graphemesBefore(tree, start), graphemesBefore(tree, end)]);
  }

  /** The text of the matches. */
  text(separator = ''): string {
    const { text } = this.#found.draft.revision.tree;
    return this.#matches.map(({ start, end }) => text.slice(start, end)).join(separator);
  }

  /** The matches alone, with their tags and styles. */
  extract(separator: Content = ''): RichString {
    return this.#edit((target) => extractMatches(target, this.#toInsertion(separator)));
  }

  /** Styles the matches, over the theme and over earlier calls. */
  style(style: Style): RichString {
    return new RichString(addStyle(this.#found, this.#selector, style));
  }

  /** Takes the matches out of their tags and styles. The theme leaves them unstyled too. */
  clearStyles(): RichString {
    return this.#edit(clearStyles);
  }

  /** Replaces each match. `'outer'` drops the tags inside it; `'inner'` keeps those that wrap all of it. */
  replace(content: Content, { mode = 'outer' }: { mode?: ReplaceMode | undefined } = {}): RichString {
    return this.#edit((target) => replace(target, this.#toInsertion(content), mode));
  }

  /** Removes each match. A selected tag stays, empty. */
  remove(): RichString {
    return this.#edit(remove);
  }

  /** Inserts at the start of each match. */
  prepend(content: Content): RichString {
    return this.insert(content);
  }

  /** Inserts at the end of each match. */
  append(content: Content): RichString {
    return this.insert(content, Infinity);
  }

  /** Inserts `at` graphemes into each match. */
  insert(content: Content, at = 0): RichString {
    return this.#edit((target) => insert(target, this.#toInsertion(content), at));
  }

  #toInsertion(content: Content): Insertion {
    return insertionOf(RichString.sourceOf(content), this.#found.draft);
  }

  #edit(change: Edit): RichString {
    return new RichString(edit(this.#found.draft, this.#matches, change));
  }
}
