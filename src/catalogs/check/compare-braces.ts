import type { Comparison } from './comparison.js';
import { type Finding, warning } from './finding.js';
import type { Outline } from './outline.js';

const bracesIn = ({ texts }: Outline): string[] => texts.flatMap((text) => text.match(/[{}]/g) ?? []);

const arePaired = (braces: readonly string[]): boolean =>
  braces.filter((brace) => brace === '{').length * 2 === braces.length;

/** Braces that a reader would see, and that the source gives no reason for: the remains of a placeholder or a plural. */
export function* compareBraces({ translation, source }: Comparison): Generator<Finding> {
  const braces = bracesIn(translation);
  if (!braces.length) return;
  const meant = bracesIn(source);
  if (braces.every((brace) => meant.includes(brace)) && (arePaired(braces) || !arePaired(meant))) return;
  const [shown] = /\S{0,20}[{}]\S{0,20}/u.exec(translation.texts.find((text) => /[{}]/.test(text))!)!;
  yield warning(
    'stray-syntax',
    `The reader sees braces that the source lacks, in "${shown}". Remove them, or write the placeholder as the source does.`,
  );
}
