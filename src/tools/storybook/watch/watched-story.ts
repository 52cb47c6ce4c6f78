import type { Catalogs, Defaults } from '../../../core/look-up/options.js';
import { type Piece, textOf } from '../../../core/model/piece.js';
import type { Problem } from '../../../core/problems/problem.js';
import type { Resolved } from '../../../core/seams.js';
import type { PseudoOptions } from '../decorator/pseudo-localize.js';

/** One formatted text of a message. Each set of values gives another. */
export interface RecordedText {
  readonly id: string;
  readonly pieces: readonly Piece[];
  /** The message as its catalog has it. */
  readonly entry: Resolved['entry'];
  /** The text is in another language than the toolbar asks for. */
  readonly isFallback: boolean;
}

// Limits memory: a story with a clock in it makes new texts for as long as it is open.
const MAX_TEXTS = 10_000;

/** The messages that a story has formatted since it was mounted, and the problems that they met. */
export class Recording {
  readonly #texts = new Map<string, RecordedText>();
  readonly #problems = new Map<string, Problem>();

  /** The latest comes last. */
  get texts(): RecordedText[] {
    return [...this.#texts.values()];
  }

  get problems(): Problem[] {
    return [...this.#problems.values()];
  }

  addText(text: RecordedText): void {
    const key = `${text.id}\0${textOf(text.pieces)}`;
    // A `RichString` is recorded again when it renders, and by then it has no `entry`.
    const entry = text.entry ?? this.#texts.get(key)?.entry;
    this.#texts.delete(key);
    if (this.#texts.size === MAX_TEXTS) this.#texts.delete(this.#texts.keys().next().value!);
    this.#texts.set(key, { ...text, entry });
  }

  addProblem(problem: Problem): void {
    this.#problems.set(JSON.stringify([problem.id, problem.locale, problem.message]), problem);
  }

  forgetTexts(id: string): void {
    for (const [key, text] of this.#texts) if (text.id === id) this.#texts.delete(key);
  }

  forgetProblems(id: string): void {
    for (const [key, problem] of this.#problems) if (problem.id === id) this.#problems.delete(key);
  }
}

/** A story under the decorator, in one locale. */
export interface WatchedStory {
  /** As the toolbar spells it. */
  readonly locale: string;
  /** The locale is the source locale or its pseudo-locale, in which nothing counts as untranslated. */
  readonly isSource: boolean;
  readonly pseudo: PseudoOptions | undefined;
  readonly catalogs: Catalogs;
  readonly options: Pick<Defaults, 'markup' | 'placeholders' | 'formatLocale' | 'timeZone'>;
  readonly recording: Recording;
}

/** The stories that are mounted now. A docs page has several. */
export const watchedStories: Set<WatchedStory> = /* @__PURE__ */ new Set();
