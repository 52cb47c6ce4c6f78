import { RichTextError } from '../../core/problems/problem.js';
import type { Messages } from './originals.js';
import { type Outline, outlineOf } from './outline.js';
import { type TextComparison, type TextProblem, warning } from './text-check.js';

const BRACED_WORD = /\{{1,3}\w+\}{1,3}/g;

/** The source's literal words in braces, such as `{{{user}}}`. The app replaces those itself. */
export function bracedWordsIn(source: Messages | undefined): Set<string> {
  const texts = [...(source?.values() ?? [])].flatMap((message) =>
    message instanceof RichTextError ? [] : outlineOf(message.nodes).texts,
  );
  return new Set(texts.flatMap((text) => text.match(BRACED_WORD) ?? []));
}

const bracesIn = (texts: Outline['texts']): string[] => texts.flatMap((text) => text.match(/[{}]/g) ?? []);

const arePaired = (braces: readonly string[]): boolean =>
  braces.filter((brace) => brace === '{').length * 2 === braces.length;

/** Reports literal braces that the source lacks: usually the remains of a broken placeholder or plural. */
export function* compareBraces({ translation, source, bracedWords }: TextComparison): Generator<TextProblem> {
  const texts = translation.texts.map((text) =>
    text.replace(BRACED_WORD, (word) => (bracedWords.has(word) ? '' : word)),
  );
  const braces = bracesIn(texts);
  if (!braces.length) return;
  const meant = bracesIn(source.texts);
  if (braces.every((brace) => meant.includes(brace)) && (arePaired(braces) || !arePaired(meant))) return;
  const [shown] = /\S{0,20}[{}]\S{0,20}/u.exec(texts.find((text) => /[{}]/.test(text))!)!;
  yield warning(
    'stray-syntax',
    `The reader sees braces that the source lacks, in "${shown}". Remove them, or write the placeholder as the source does.`,
  );
}
