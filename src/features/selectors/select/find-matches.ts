import type { LocaleInfo } from '../../../core/locale/locale-info.js';
import type { Pick, Selector } from '../../../core/model/selector.js';
import { causeOf } from '../../../core/problems/report.js';
import type { Context } from '../../../core/seams.js';
import { firstWhere } from '../../../core/support/first-where.js';
import { isArray } from '../../../core/support/objects.js';
import { type ContainerMatcher, findContainers } from './find-containers.js';
import { type Finder, literalFinder, rangeFinder, regexFinder, textFinder } from './find-text.js';
import { inOrder, type Match, matchAt, matchOf } from './match.js';
import type { TreeIndex } from './tree-index.js';

export interface FoundMatches {
  /** Ordered by start. */
  readonly matches: readonly Match[];
  /** The names of the tags that any part of the selector found, even if `pick` or `in` then dropped them. */
  readonly tagNames: readonly string[];
}

/**
 * Runs a selector. An invalid one is reported, and matches nothing.
 * `{ tag: 'mark' }` also finds `highlights`, though the message has no such tags.
 */
export function findMatches(
  tree: TreeIndex,
  selector: Selector,
  context: Context,
  highlights: readonly Match[] = [],
): FoundMatches {
  const whole = matchOf(tree);
  const tagNames: string[] = [];

  function findNamed(matcher: ContainerMatcher): Match[] {
    const matches = findContainers(tree, matcher);
    for (const { owner } of matches) if (owner?.piece.type === 'tag') tagNames.push(owner.piece.name);
    const isAnyMark = matcher.tag === 'mark' && matcher.class === undefined && matcher.id === undefined;
    return isAnyMark ? inOrder([...matches, ...highlights]) : matches;
  }

  function find(node: Selector): Match[] {
    if (node === 'all') return [whole];
    if (isArray(node)) return node.length === 1 ? find(node[0]!) : inOrder(node.flatMap(find));
    const parents = node.in ? find(node.in) : [whole];
    const finder = finderFor(tree, node, context.textLocale);
    let matches: Match[];
    if (finder) matches = findInEach(tree, finder, parents);
    else {
      matches = 'any' in node ? find(node.any) : findNamed(node as ContainerMatcher);
      if (node.in) matches = keepInside(matches, parents);
    }
    matches = inOrder(matches);
    if (node.pick !== undefined) matches = pick(matches, node.pick);
    return node.each ? matches.map((match) => ({ ...match, staysApart: true })) : matches;
  }

  let matches: Match[] = [];
  try {
    matches = find(selector);
  } catch (error) {
    context.report('invalid-selector', causeOf(error));
  }
  return { matches, tagNames };
}

/** The finder for a selector of text, which runs afresh in each parent. Other selectors have none. */
function finderFor(tree: TreeIndex, node: Exclude<Selector, 'all'>, locale: LocaleInfo): Finder | undefined {
  if ('text' in node) return textFinder(tree, node, locale);
  if ('regex' in node) return regexFinder(tree, node);
  if ('range' in node) return rangeFinder(tree, node.range);
  return 'literal' in node ? literalFinder(tree) : undefined;
}

function findInEach(tree: TreeIndex, finder: Finder, parents: readonly Match[]): Match[] {
  const findIn = (parent: Match): Match[] =>
    finder(parent).map(({ start, end }) => matchAt(tree, start, end, parent));
  return parents.length === 1 ? findIn(parents[0]!) : parents.flatMap(findIn);
}

/** The matches that lie inside a parent. A selected tag must be nested in the parent, not be the parent itself. */
function keepInside(matches: readonly Match[], parents: readonly Match[]): Match[] {
  return parents.flatMap(({ start, end, floor, ceiling }) =>
    matches
      // Compare positions too, since any number of empty tags can share an offset.
      .slice(
        firstWhere(matches, (match) => match.start >= start && match.from >= floor),
        firstWhere(matches, (match) => match.start > end || match.from > ceiling),
      )
      .filter(
        (match) =>
          match.end <= end && (!match.owner || (match.owner.from >= floor && match.owner.to <= ceiling)),
      )
      .map((match) => ({
        ...match,
        floor: Math.max(match.floor, floor),
        ceiling: Math.min(match.ceiling, ceiling),
      })),
  );
}

function pick(matches: Match[], which: Pick): Match[] {
  if (typeof which === 'object') {
    const { gt = -1, lt = Infinity } = which;
    return matches.filter((_, index) => index > gt && index < lt);
  }
  if (which === 'even') return matches.filter((_, index) => index % 2 === 0);
  if (which === 'odd') return matches.filter((_, index) => index % 2 === 1);
  if (which === 'first') return matches.slice(0, 1);
  if (which === 'last') return matches.slice(-1);
  if (!Number.isInteger(which)) throw new TypeError(`unknown pick ${which}`);
  const match = matches.at(which);
  return match ? [match] : [];
}
