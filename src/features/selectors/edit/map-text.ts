import { isContainer, type StyledRange, type StyledText } from '../../../core/model/piece.js';
import type { FlatStyle, TextMap } from '../../../core/model/style.js';
import { attempt } from '../../../core/problems/report.js';
import type { Context } from '../../../core/seams.js';
import { insideGrapheme } from '../../../core/support/graphemes.js';
import { toList } from '../../../core/support/objects.js';
import { styleOf } from '../../../core/theme/style-of.js';
import { edgesOf, type Interval, itemAt, splitAt, topmost } from '../select/intervals.js';
import { type IndexedText, NO_MAP_TEXT } from '../select/styled-ranges.js';
import type { LocatedPiece } from '../select/tree-index.js';
import { Builder } from './builder.js';
import { changeCase } from './change-case.js';

// A word may continue across a tag, so `capitalize` looks at this many characters before a run.
const LOOK_BEHIND = 4;

/** Applies the `mapText` that wins for each run: a range's, else the innermost tag's, else the base's. */
export function mapText({ tree, ranges }: IndexedText, context: Context): StyledText {
  const locale = context.textLocale.tag;
  const builder = new Builder();
  const winners = topmost(ranges.filter(({ style }) => style.mapText));
  const mapEdges = edgesOf(winners);
  const edges = edgesOf(ranges);
  let isChanged = false;

  function mapRun(maps: readonly TextMap[], start: number, end: number): string {
    const before = tree.text.slice(Math.max(start - LOOK_BEHIND, 0), start);
    const original = tree.text.slice(start, end);
    const apply = (text: string, map: TextMap): string =>
      typeof map === 'string' ? changeCase(text, map, locale, before) : String(map(text, { locale }) ?? '');
    return attempt(context.report, 'mapText', () => maps.reduce(apply, original)) ?? original;
  }

  /**
   * Maps a run as a whole, since case depends on context. Then shares the result out between the edges of the
   * ranges in the run, so that each style stays on its own letters. `offsetShift` turns a position into an offset.
   */
  function replaceRun(maps: readonly TextMap[], run: Interval, offsetShift: number): void {
    const map = ({ from, to }: Interval): string => mapRun(maps, from + offsetShift, to + offsetShift);
    const whole = map(run);
    const isInsideGrapheme = insideGrapheme(whole);
    const keepsLength = whole.length === run.to - run.from;
    let start = 0;
    let mappedLength = 0;
    for (const part of splitAt(run, edges)) {
      // Where the length changed (ß to SS), map the part alone to measure it. The last part takes the rest.
      mappedLength += part.to === run.to ? Infinity : keepsLength ? part.to - part.from : map(part).length;
      let end = Math.max(mappedLength, start);
      while (isInsideGrapheme(end)) end++;
      const text = whole.slice(start, end);
      const mapped: StyledRange = { kind: 'mapped', from: 0, to: text.length, style: NO_MAP_TEXT };
      builder.insert({ pieces: [text], ranges: [mapped], size: text.length }, part.from, part);
      start = end;
    }
    isChanged = true;
  }

  function visit(located: LocatedPiece, inherited: FlatStyle['mapText']): void {
    const { piece, start, from, children } = located;
    if (isContainer(piece)) {
      const maps = styleOf(piece, context)?.mapText ?? inherited;
      return builder.enter(located, piece, () => children.forEach((child) => visit(child, maps)));
    }
    // White space beside a block's edge is outside `content`, and is copied as it is.
    const { content = located } = located;
    builder.copy(located, { from, to: content.from });
    for (const run of splitAt(content, mapEdges)) {
      const maps = toList(itemAt(winners, run.from)?.style.mapText ?? inherited);
      if (typeof piece !== 'string' || !maps.length || run.from === run.to) builder.copy(located, run);
      else replaceRun(maps, run, start - from);
    }
    builder.copy(located, { from: content.to, to: located.to });
  }

  for (const located of tree.children) visit(located, context.theme.base?.mapText);
  return isChanged ? builder.finish(ranges) : { pieces: tree.pieces, ranges };
}
