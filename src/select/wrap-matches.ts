import { type Container, isBlock, isContainer, type Piece, type TagPiece } from '../model/piece.js';
import { isStyling, joinMatches, type Match } from './find-matches.js';
import type { Layout, Located } from './locate.js';

/** Whether a match holds all of a piece, and not merely all that is inside it. */
function covers(match: Match, { start, end, from, to, piece }: Located): boolean {
  if (start === end) return from >= match.from && to <= match.to;
  // A span, a highlight or a break is nothing but its text.
  const isJustText = isStyling(piece as Container) || (piece as TagPiece).name === 'br';
  return start >= match.start && end <= match.end && (isJustText || from >= match.from || to <= match.to);
}

/**
 * Wraps each match in as few wrappers as there can be without cutting a container:
 * where a match holds part of one, its wrapper goes on inside. That keeps links and components whole.
 */
export function wrapMatches(
  layout: Layout,
  found: readonly Match[],
  wrap: (children: Piece[], match: Match) => Piece,
  /** What to do with a container or an element that a match holds: wrap it, wrap its text, or leave it be. */
  treat: (piece: Piece) => 'wrap' | 'enter' | 'skip',
): Piece[] {
  // A selected tag is wrapped from outside, where the wrapper can override the tag's own style.
  const matches = joinMatches(
    found.map((match) => (match.owner ? { ...match, from: match.owner.from, to: match.owner.to } : match)),
  );
  let index = 0;

  function visit(siblings: readonly Located[]): Piece[] {
    const pieces: Piece[] = [];
    let runStart = 0;
    let runMatch: Match | undefined;
    const startRun = (match?: Match): void => {
      // Cutting a run off gives an array with no spare room, which counts when there are thousands.
      if (runMatch) pieces.push(wrap(pieces.splice(runStart), runMatch));
      runStart = pieces.length;
      runMatch = match;
    };
    const add = (piece: Piece, match?: Match): void => {
      if (match !== runMatch) startRun(match);
      pieces.push(piece);
    };

    for (const located of siblings) {
      const { piece, start, end, from } = located;
      while (matches[index] && matches[index]!.to <= from) index++;
      let match = matches[index];
      if (typeof piece === 'string') {
        let done = 0;
        for (let next = index; (match = matches[next]) && match.start < end; next++) {
          const cut = Math.max(match.start - start, 0);
          if (cut > done) add(piece.slice(done, cut));
          done = Math.max(cut, match.end - start);
          if (done > cut) add(piece.slice(cut, done), match);
        }
        if (done < piece.length) add(piece.slice(done));
        continue;
      }
      const treatment = match && match.from < located.to ? treat(piece) : 'skip';
      if (treatment === 'skip') add(piece);
      else if (treatment === 'wrap' && covers(match!, located) && !isBlock(piece)) add(piece, match);
      else add(isContainer(piece) ? { ...piece, children: visit(located.children) } : piece);
    }
    startRun();
    return pieces;
  }

  return visit(layout.children);
}
