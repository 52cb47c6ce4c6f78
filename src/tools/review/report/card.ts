import { localeInfoOf } from '../../../core/locale/locale-info.js';
import type { Rect } from '../../sightings/places.js';
import { localeName } from '../../storybook/locale-name.js';
import type { Picture } from '../browser/picture.js';
import { adviceOn, explainNoCause, listSome, MEANINGS } from '../describe.js';
import { causesOf, type Finding, harmsOf, screensOf, type ShownCause } from '../findings.js';
import type { Review } from '../review.js';
import { html, type Html } from './html.js';

/** The outlines are drawn over the screenshot, in shares of the picture's size, so that all scale together. */
function figure({ url, width, height, page, victim, causes }: Picture, locale: string): Html {
  const share = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(2)}%`;
  const at = (box: Rect): string =>
    `left:${share(box.x, width)};top:${share(box.y, height)};width:${share(box.width, width)};height:${share(box.height, height)}`;
  const others = causes.filter((cause) => at(cause) !== at(victim));
  return html`<div class="picture" style="aspect-ratio:${width}/${height}">
    <img src="${url}" style="${at(page)}" loading="lazy" alt="The screen in ${localeName(locale)}" />
    ${others.map((cause) => html`<i class="cause" style="${at(cause)}"></i>`)}
    <i style="${at(victim)}"></i>
  </div>`;
}

function side(
  role: 'found' | 'source',
  locale: string,
  given: readonly (string | undefined)[],
  picture?: Picture,
): Html | false {
  const language = localeInfoOf(locale);
  const texts = given.filter(Boolean);
  return (
    Boolean(texts.length || picture) &&
    html`<div class="side ${role}">
      <span class="caption">${localeName(locale)}${role === 'source' && ', the source'}</span>
      ${picture && figure(picture, locale)}
      ${texts.map((text) => html`<p class="text" lang="${language?.tag}" dir="auto">${text}</p>`)}
    </div>`
  );
}

function causeHeading(cause: ShownCause): Html {
  const [id, ...otherIds] = cause.ids;
  const advice = adviceOn(cause).replace(/^./, (first) => first.toUpperCase());
  const others =
    otherIds.length > 0 &&
    html` It may also be ${otherIds.map((other, at) => html`${at > 0 && ', '}<code>${other}</code>`)}.`;
  return html`<div class="subject">
    <h3>${id}</h3>
    <p>${advice}.${others}</p>
  </div>`;
}

function heading({ code, id, text, causes }: Finding, review: Review): Html {
  const explanation = code === 'untranslated' ? 'Readers get this text in another language.' : text;
  return html`<div class="subject">
    <h3>
      ${(!causes && id) || html`<em>${causes ? 'No message to shorten' : code === 'story-failed' ? 'Not reviewed' : 'Text with no id'}</em>`}
    </h3>
    <p>${causes ? explainNoCause(review) : explanation}</p>
  </div>`;
}

function screenList(group: readonly Finding[], { screens, url }: Review): Html[] {
  const { locale } = group[0]!;
  return screensOf(group).map(([id, widths]) => {
    const screen = screens.find((each) => each.id === id)!;
    const link = url && screen.link(locale);
    const { title } = screen;
    return html`<li>
      ${link ? html`<a href="${new URL(link, url).href}">${title}</a>` : html`<span>${title}</span>`}
      ${title !== id && html`<code>${id}</code>`}
      <span class="view">${locale} · ${widths.join(', ')} px</span>
    </li>`;
  });
}

/** One card for a group of findings. `classes` are those that the filters go by. */
export function card(group: readonly Finding[], classes: string, review: Review): Html {
  const { sourceLocale } = review;
  const mostCausesFirst = group.toSorted((a, b) => (b.causes?.length ?? 0) - (a.causes?.length ?? 0));
  const pictured = mostCausesFirst.find(({ picture }) => picture) ?? group[0]!;
  const { severity, locale } = pictured;
  const causes = causesOf(group);
  const harms = pictured.causes ? harmsOf(group) : [];
  const texts = causes.length ? causes.map(({ text }) => text) : [pictured.shown?.text];
  const sourceTexts = causes.length ? causes.map(({ inSource }) => inSource.text) : [pictured.inSource?.text];
  return html`<article class="card ${severity} ${classes}">
    <header>
      ${!harms.length && html`<span class="code">${pictured.code}</span>`}
      ${causes.length ? causes.map(causeHeading) : heading(pictured, review)}
    </header>
    ${harms.map(
      ([code, victims]) =>
        html`<p class="harm">
          <span class="code">${code}</span> ${MEANINGS.get(code)}:
          ${listSome(victims.map((text) => `“\u2068${text}\u2069”`))}
        </p>`,
    )}
    <div class="sides">
      ${side('found', locale, texts, pictured.picture)}
      ${locale !== sourceLocale && side('source', sourceLocale, sourceTexts, pictured.sourcePicture)}
    </div>
    <footer>
      <ul>
        ${screenList(group, review)}
      </ul>
    </footer>
  </article>`;
}
