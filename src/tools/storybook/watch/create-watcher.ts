import { mayChangeText } from '../../../core/formatter/render-message.js';
import { intlFor } from '../../../core/locale/intl.js';
import { localeInfoOf } from '../../../core/locale/locale-info.js';
import { isContainer, isTag, type Piece } from '../../../core/model/piece.js';
import { RichTextError } from '../../../core/problems/problem.js';
import { resolve } from '../../../core/resolve/resolve.js';
import type { Resolved, Watcher } from '../../../core/seams.js';
import { own } from '../../../core/support/objects.js';
import { pseudoLocalizeText } from '../decorator/pseudo-localize.js';
import { readEdit } from '../written/read-edit.js';
import type { Overrides } from './overrides.js';
import type { WatchedStory } from './watched-story.js';

/** Changes each text, down through the containers that `enters` accepts. */
function mapTexts(
  pieces: readonly Piece[],
  enters: (piece: Piece) => boolean,
  change: (text: string) => string,
): Piece[] {
  return pieces.map((piece) => {
    if (typeof piece === 'string') return change(piece);
    return isContainer(piece) && enters(piece)
      ? { ...piece, children: mapTexts(piece.children, enters, change) }
      : piece;
  });
}

function withEdit(message: Resolved, id: string, text: string, story: WatchedStory): Resolved {
  const { options, recording, locale } = story;
  // The text that is replaced has been read already, and its faults no longer count.
  recording.forgetProblems(id);
  // A first translation takes the reader's plural rules, in place of those of the text that stood in.
  const textLocale = message.context.readerLocale;
  const formatLocale = localeInfoOf(options.formatLocale ?? textLocale.tag);
  const intl = intlFor(textLocale.tag, formatLocale?.tag, options.timeZone);
  const context: Resolved['context'] = { ...message.context, textLocale, intl };
  try {
    return { ...message, context, pieces: resolve(readEdit(text, message.entry, options), context) };
  } catch (error) {
    if (!(error instanceof RichTextError)) throw error;
    recording.addProblem({ code: error.code, message: error.message, id, locale });
    return message;
  }
}

/** A part of a story may have a language of its own, and an app may make `de-DE` of the toolbar's `de`. */
const followsToolbar = ({ context }: Resolved, { locale }: WatchedStory): boolean =>
  context.readerLocale.language === localeInfoOf(locale)?.language;

/** The message as the toolbar and the panel would have it. */
function withOverrides(message: Resolved, id: string, story: WatchedStory, { edits }: Overrides): Resolved {
  const { locale, pseudo } = story;
  if (pseudo)
    return {
      ...message,
      pieces: mapTexts(message.pieces, isTag, (text) => pseudoLocalizeText(text, pseudo)),
    };
  const edit = own(own(edits, locale), id);
  return edit !== undefined && followsToolbar(message, story) ? withEdit(message, id, edit, story) : message;
}

/** The pieces after the styles that change their text, which the renderer has yet to apply and to report on. */
function finalPiecesOf(message: Resolved): readonly Piece[] {
  const context = { ...message.context, report() {} };
  const selectors = mayChangeText(message) ? context.features.selectors : undefined;
  return selectors?.settle({ ...message, context }) ?? message.pieces;
}

/** Makes the watcher that records a story's messages, and applies the overrides to them. */
export function createWatcher(story: WatchedStory, overrides: Overrides): Watcher {
  return (given) => {
    if (given.context.id == null) return given;
    const id = String(given.context.id);
    // One with ranges is a `RichString`, which passed here when it was made. Its ranges fit only the text that it has.
    const isRichString = given.ranges !== undefined;
    const message = isRichString ? given : withOverrides(given, id, story, overrides);

    if (!overrides.marks.size) {
      const { textLocale, readerLocale } = given.context;
      const isFallback = textLocale.language !== readerLocale.language && followsToolbar(given, story);
      story.recording.addText({ id, pieces: finalPiecesOf(message), entry: given.entry, isFallback });
    }
    const mark = overrides.marks.get(id);
    if (!mark || isRichString) return message;
    return { ...message, pieces: mapTexts(message.pieces, isContainer, (text) => text + mark) };
  };
}
