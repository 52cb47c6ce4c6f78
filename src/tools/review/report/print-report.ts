import { counted } from '../../counted.js';
import { countScreens, describeCoverage, NOTHING_SEEN } from '../describe.js';
import { type Finding, toGroups } from '../findings.js';
import type { Review } from '../review.js';
import { card } from './card.js';
import { filtersFor } from './filters.js';
import { html, Html } from './html.js';
import { REPORT_STYLES } from './styles.js';

/** Marks a page as the command's own, which it may replace. */
export const GENERATOR = '<meta name="generator" content="richtext-intl review">';

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

/** `findings` has one of each group. */
function headline(findings: readonly Finding[]): string {
  const fresh = findings.filter(({ isNew }) => isNew);
  const errors = fresh.filter(({ severity }) => severity === 'error').length;
  const kind = fresh.length < findings.length ? 'new ' : '';
  if (!fresh.length) return `No ${kind}findings`;
  return `${counted(errors, `${kind}error`)} and ${counted(fresh.length - errors, `${kind}warning`)}`;
}

/** One page with all that it needs inside it, so that it can be sent as it is. */
export function printReport(review: Review): string {
  const { locales, widths, messages } = review;
  const groups = toGroups(review.findings.toSorted((a, b) => a.severity.localeCompare(b.severity, 'en')));
  const filters = filtersFor(groups);
  const sawNothing = !Object.keys(messages).length;
  const title =
    sawNothing && !groups.length ? 'No message was seen' : headline(groups.map(([first]) => first!));
  const allClear = sawNothing ? NOTHING_SEEN : 'Every text that the review saw is translated, and fits.';

  function section(name: string, isNew: boolean): Html | false {
    const some = groups.filter(([first]) => first!.isNew === isNew);
    return (
      some.length > 0 &&
      html`<section class="${filters.classesOf(some.flat())}">
        <h2>${name}</h2>
        ${some.map((group) => card(group, filters.classesOf(group), review))}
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
        <title>Translation review: ${title}</title>
        ${new Html(`<style>${REPORT_STYLES}${filters.css}</style>`)}
      </head>
      <body>
        <header>
          <span class="caption">Translation review</span>
          <h1>${title}</h1>
          <p>
            ${describeCoverage(review)} It opened ${countScreens(review)} in
            ${counted(locales.length, 'locale')}, at ${widths.join(' and ')} px.
          </p>
        </header>
        ${groups.length > 0 && html`<form aria-label="Filters">${filters.controls}</form>`}
        <main>
          ${section('New', true)} ${section('In the baseline', false)}
          <p class="nothing">${groups.length ? 'No finding has this locale and code.' : allClear}</p>
        </main>
      </body>
    </html>`.source;
}
