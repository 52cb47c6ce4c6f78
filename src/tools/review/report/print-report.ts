import { counted } from '../../counted.js';
import type { Review } from '../review-storybook.js';
import { card } from './card.js';
import { filtersFor } from './filters.js';
import { html, Html } from './html.js';
import { STYLES } from './styles.js';

/** Marks a page as the command's own, which it may replace. */
export const GENERATOR = '<meta name="generator" content="richtext-intl review">';

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

function headline({ findings }: Review): string {
  const fresh = findings.filter(({ isNew }) => isNew);
  const errors = fresh.filter(({ severity }) => severity === 'error').length;
  const kind = fresh.length < findings.length ? 'new ' : '';
  if (!fresh.length) return `No ${kind}findings`;
  return `${counted(errors, `${kind}error`)} and ${counted(fresh.length - errors, `${kind}warning`)}`;
}

/** One page with all that it needs inside it, so that it can be sent as it is. */
export function printReport(review: Review): string {
  const { locales, widths, messages } = review;
  const findings = review.findings.toSorted((a, b) => a.severity.localeCompare(b.severity, 'en'));
  const stories = new Map(review.stories.map((story) => [story.id, story]));
  const filters = filtersFor(findings);

  function section(title: string, isNew: boolean): Html | false {
    const some = findings.filter((finding) => finding.isNew === isNew);
    return (
      some.length > 0 &&
      html`<section class="${filters.classesOf(some)}">
        <h2>${title}</h2>
        ${some.map((finding) => card(finding, stories.get(finding.story)!, filters.classesOf([finding]), review))}
      </section>`
    );
  }

  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        ${new Html(GENERATOR)}
        <meta http-equiv="content-security-policy" content="${POLICY}" />
        <meta name="viewport" content="width=device-width" />
        <title>Translation review: ${headline(review)}</title>
        ${new Html(`<style>${STYLES}${filters.css}</style>`)}
      </head>
      <body>
        <header>
          <span class="caption">Translation review</span>
          <h1>${headline(review)}</h1>
          <p>
            ${counted(Object.keys(messages).length, 'message')} in
            ${counted(stories.size, 'story', 'stories')}, seen in ${counted(locales.length, 'locale')} at
            ${widths.join(' and ')} px.
          </p>
        </header>
        ${findings.length > 0 && html`<form aria-label="Filters">${filters.controls}</form>`}
        <main>
          ${section('New', true)} ${section('In the baseline', false)}
          <p class="nothing">
            ${findings.length ? 'No finding has this locale and code.' : 'Every text is translated, and fits.'}
          </p>
        </main>
      </body>
    </html>`.source;
}
