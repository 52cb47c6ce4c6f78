// The entry of the script that the command injects into every screen. vite.config.ts bundles it into one file.

import { groupBy } from '../../../catalogs/support/group-by.js';
import { settle } from '../../layout/settle.js';
import { CONTROLS } from '../../layout/survey.js';
import { type DomHolder, type PageContent, readPage } from '../../sightings/page-text.js';
import { isLabelOf, keepScrollPositions } from '../../sightings/places.js';
import { PAGE_REVIEW, type PageReview } from '../../storybook/inspect/page-review.js';
import { type Fit, PERFECT_FIT } from '../fit.js';
import { PROBE, type Probe, type Snapshot, type Subject, type Watched } from '../snapshot.js';
import { findCauses } from './find-causes.js';
import { type Measured, measureSubjects } from './measure-subjects.js';
import { type MeasuredPage, reveal, scrollBack } from './reveal.js';

/** The nodes behind the last snapshot. */
let last: MeasuredPage & { isMenu: (element: Element) => boolean };

async function readContent(): Promise<PageContent & { watched?: Watched }> {
  const review = (globalThis as { [PAGE_REVIEW]?: PageReview })[PAGE_REVIEW];
  if (!review) return readPage(document.body);
  if (!review.read)
    throw new Error('The Storybook has an older richtext-intl than the command. Build it again.');
  const { holders, paths, ...recorded } = await review.read();
  const { locales, sourceLocale } = review;
  return {
    holders,
    paths,
    watched: { ...recorded, locales, sourceLocale, catalogSize: review.countMessages() },
  };
}

function toSubjects(measured: readonly Measured[], { holders, paths }: PageContent): Subject[] {
  const indexes = new Map(holders.map(({ node }, index) => [node, index]));
  const byControl = groupBy(holders, ({ element }) => element.closest(CONTROLS));
  const indexesOf = (nodes: readonly DomHolder['node'][]): number[] =>
    nodes.flatMap((node) => indexes.get(node) ?? []);
  return measured.map(({ kind, element, text, fit, nodes, faultyNodes }) => {
    const inControl = (byControl.get(element) ?? [])
      .filter((holder) => kind === 'control' || isLabelOf(element, text, holder))
      .map(({ node }) => node);
    const own = indexesOf(nodes.length ? nodes : inControl);
    return { kind, path: paths.get(element)!, text, fit, holders: own, faulty: indexesOf(faultyNodes) };
  });
}

/** Whether most of the page's letters beyond Latin are drawn as the box that stands for a missing glyph. */
function lacksFont(holders: readonly DomHolder[]): boolean {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!;
  function sizeOf(letter: string): string {
    const { width, actualBoundingBoxLeft, actualBoundingBoxRight, actualBoundingBoxAscent } =
      context.measureText(letter);
    return [width, actualBoundingBoxLeft, actualBoundingBoxRight, actualBoundingBoxAscent].join();
  }
  const missing = holders.flatMap(({ text, element }) => {
    const [letter] = /(?![\p{Script=Latin}\p{Script=Common}])\p{L}/u.exec(text) ?? [];
    if (!letter) return [];
    context.font = `32px ${getComputedStyle(element).fontFamily}`;
    return sizeOf(letter) === sizeOf('\u{10fffd}');
  });
  return 2 * missing.filter(Boolean).length > missing.length;
}

async function snapshot(menus: readonly string[]): Promise<Snapshot> {
  await settle(document.body);
  const { holders, paths, watched } = await readContent();
  const isMenu = (element: Element): boolean => menus.includes(paths.get(element)!);
  const measurement = measureSubjects(isMenu);
  const subjects = measurement.subjects.filter(({ element }) => paths.has(element));
  last = { holders, paths, subjects, isMenu };
  return {
    holders: holders.map(({ text, path, block }) => ({ text, path, block })),
    subjects: toSubjects(subjects, last),
    empties: [...paths].flatMap(([element, path]) => (/\S/.test(element.textContent) ? [] : path)),
    menus: [...measurement.panels].flatMap((panel) => paths.get(panel) ?? []),
    lacksFont: lacksFont(holders),
    watched,
  };
}

/** A clock may have replaced nodes of the last snapshot. The nodes that are in their places now stand in for them. */
function followReplacements(): void {
  const now = readPage(document.body);
  const elements = new Map(Array.from(now.paths, ([element, path]) => [path, element]));
  const [before, after] = [
    groupBy(last.holders, ({ path }) => path),
    groupBy(now.holders, ({ path }) => path),
  ];
  const holders = last.holders.map((holder) => {
    if (holder.node instanceof Attr ? holder.element.isConnected : holder.node.isConnected) return holder;
    const replacement = after.get(holder.path)?.[before.get(holder.path)!.indexOf(holder)];
    return { ...holder, ...replacement, text: holder.text };
  });
  const subjects = last.subjects.map((subject) => {
    const replacement = !subject.element.isConnected && elements.get(last.paths.get(subject.element)!);
    return replacement ? { ...subject, element: replacement, nodes: [] } : subject;
  });
  last = { ...last, holders, subjects, paths: new Map([...now.paths, ...last.paths]) };
}

/** The fit of some subjects now. A subject that a trial has left with no text counts as fitting. */
function remeasure(subjects: readonly Measured[]): Fit[] {
  const now = groupBy(measureSubjects(last.isMenu).subjects, ({ element }) => element);
  return subjects.map(
    ({ element, kind }) => now.get(element)?.find((subject) => subject.kind === kind)?.fit ?? PERFECT_FIT,
  );
}

const probe: Probe = {
  text: () =>
    readPage(document.body)
      .holders.map(({ text }) => text)
      .join(' '),
  snapshot,

  findCauses({ victims, suspects }) {
    followReplacements();
    const subjects = victims.map(({ subject }) => last.subjects[subject]!);
    // Shorter texts leave less to scroll, so a trial can move a scroller.
    const restore = keepScrollPositions([document.documentElement, ...last.paths.keys()]);
    const blames = findCauses({
      holders: last.holders,
      suspects,
      victims: victims.map(({ sourceFit }, at) => ({
        sourceFit,
        path: last.paths.get(subjects[at]!.element)!,
      })),
      measure: () => remeasure(subjects),
    });
    restore();
    return blames;
  },

  reveal: (places) => reveal(places, last),
  scrollBack,
};

Object.assign(globalThis, { [PROBE]: probe });
