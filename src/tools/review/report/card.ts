import { languageOf } from '../../../core/locale/language.js';
import { localeName } from '../../storybook/locale-name.js';
import type { Picture } from '../browser/picture.js';
import type { Review } from '../review-storybook.js';
import type { Story } from '../screens/storybook.js';
import { html, type Html } from './html.js';

type Finding = Review['findings'][number];

/** For someone who has not read the manual. The other findings explain themselves. */
const MEANINGS = new Map([
  ['truncated', 'Part of the text is hidden.'],
  ['overflow', 'The text sticks out of its box or the page.'],
  ['overlap', 'The text lies over other text.'],
  ['untranslated', 'Readers get this text in another language.'],
]);

/** The outline is drawn over the picture, in shares of its size, so that the two scale together. */
function figure({ url, width, height, outline }: Picture, locale: string): Html {
  const share = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(2)}%`;
  const place = `left:${share(outline.x, width)};top:${share(outline.y, height)}`;
  const size = `width:${share(outline.width, width)};height:${share(outline.height, height)}`;
  return html`<div class="picture">
    <img
      src="${url}"
      width="${width}"
      height="${height}"
      loading="lazy"
      alt="The story in ${localeName(locale)}"
    />
    <i style="${place};${size}"></i>
  </div>`;
}

function side(role: 'found' | 'source', locale: string, text?: string, picture?: Picture): Html | false {
  const language = languageOf(locale);
  return (
    Boolean(text || picture) &&
    html`<div class="side ${role}">
      <span class="caption">${localeName(locale)}${role === 'source' && ', the source'}</span>
      ${picture && figure(picture, locale)}
      ${text && html`<p class="text" lang="${language?.tag}" dir="${language?.dir ?? 'auto'}">${text}</p>`}
    </div>`
  );
}

function storyName({ id, title, name }: Story, locale: string, url: string | undefined): Html {
  const query = new URLSearchParams({ path: `/story/${id}`, globals: `locale:${locale}` }).toString();
  return url ? html`<a href="${url}?${query}">${title} / ${name}</a>` : html`<span>${title} / ${name}</span>`;
}

/** `classes` are those that the filters go by. */
export function card(finding: Finding, story: Story, classes: string, { sourceLocale, url }: Review): Html {
  const { code, severity, id, locale, width, text } = finding;
  return html`<article class="card ${severity} ${classes}">
    <header>
      <span class="code">${code}</span>
      <h3>${id ?? html`<em>${code === 'story-failed' ? story.name : 'Text with no id'}</em>`}</h3>
      <p>${MEANINGS.get(code) ?? text}</p>
    </header>
    <div class="sides">
      ${side('found', locale, finding.translation, finding.picture)}
      ${locale !== sourceLocale && side('source', sourceLocale, finding.source, finding.sourcePicture)}
    </div>
    <footer>
      ${storyName(story, locale, url)}
      <code>${story.id}</code>
      <span class="view">${locale} · ${width} px</span>
    </footer>
  </article>`;
}
