import { sourceAmong } from '../../../catalogs/locales/source-locale.js';
import { groupBy } from '../../../catalogs/support/group-by.js';
import { localeInfoOf } from '../../../core/locale/locale-info.js';
import type { Catalogs } from '../../../core/look-up/options.js';
import { findPiece, textOf } from '../../../core/model/piece.js';
import type { Problem } from '../../../core/problems/problem.js';
import { own } from '../../../core/support/objects.js';
import { textOfSpans } from '../../sightings/page-text.js';
import { currentOverrides } from '../watch/overrides.js';
import type { RecordedText, WatchedStory } from '../watch/watched-story.js';
import { printMessage } from '../written/print-message.js';
import { writtenFilesOf, writtenIn } from '../written/written.js';
import type { MessagesOnPage, MessageState, Recorded } from './page-review.js';

/** The syntax errors for which the loader left messages out of a catalog. Rendering never meets these messages. */
const rejectedMessagesIn = (catalogs: Catalogs, catalogLocale: string): Problem[] =>
  (writtenFilesOf(catalogs)?.problems ?? []).flatMap(({ code, message, id, locale }) =>
    code === 'syntax' && id && locale === catalogLocale ? { code, message, id, locale } : [],
  );

function stateOf(
  { isFallback, entry }: RecordedText,
  problems: readonly Problem[],
  story: WatchedStory,
): MessageState {
  if (problems.some(({ code }) => code === 'missing-message')) return 'missing';
  if (!isFallback || story.isSource || (typeof entry === 'object' && entry.translatable === false))
    return 'translated';
  const language = localeInfoOf(story.locale)?.language;
  return problems.some(({ locale }) => locale && localeInfoOf(locale)?.language === language)
    ? 'broken'
    : 'untranslated';
}

/** Lists a story's messages and problems. The messages that are on the page come first, in the page's order. */
export function describeMessages(story: WatchedStory, { holders, sightings }: MessagesOnPage): Recorded {
  const { locale, catalogs, recording } = story;
  const catalogLocale = sourceAmong(Object.keys(catalogs), locale);
  const writtenById = writtenIn(catalogs, catalogLocale);
  const edits = own(currentOverrides().edits, locale);
  const textsById = groupBy(recording.texts, ({ id }) => id);
  const rejected = rejectedMessagesIn(catalogs, catalogLocale).filter(
    ({ id }) => textsById.has(id!) && own(edits, id!) === undefined,
  );
  const problems = [...recording.problems, ...rejected];
  const problemsById = groupBy(problems, ({ id }) => id);
  const onPage = new Map(sightings.map(({ ids, spans }) => [ids[0]!, spans]));

  const messages = [...new Set([...onPage.keys(), ...textsById.keys()])].flatMap((id) => {
    const texts = textsById.get(id);
    if (!texts) return [];
    const latest = texts.findLast(({ entry }) => entry !== undefined) ?? texts.at(-1)!;
    const { entry, pieces } = latest;
    const edit = own(edits, id);
    // A value that is a React element has no text until it renders, so such a message's text is read from the page.
    const spans = findPiece(pieces, ({ type }) => type === 'element') && onPage.get(id);
    return {
      id,
      text: spans ? textOfSpans(spans, holders) : textOf(pieces),
      written:
        edit ?? writtenById.get(id)?.text ?? (typeof entry === 'object' ? printMessage(entry.nodes) : entry),
      state: edit === undefined ? stateOf(latest, problemsById.get(id) ?? [], story) : 'edited',
      isOnPage: onPage.has(id),
    } as const;
  });
  return { messages, problems };
}
