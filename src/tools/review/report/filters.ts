// The filters are radio buttons and CSS, so they work where a mail program or a chat runs no scripts.

import { groupBy } from '../../../catalogs/support/group-by.js';
import { localeName } from '../../storybook/locale-name.js';
import type { Finding } from '../findings.js';
import { html, type Html } from './html.js';

export interface Filters {
  readonly controls: Html;
  readonly css: string;
  /** Those of an element that is to show whenever one of some findings does. */
  classesOf(findings: readonly Finding[]): string;
}

function choices(
  name: string,
  label: (value: string) => string,
  groups: ReadonlyMap<string, readonly unknown[]>,
): Html {
  return html`<fieldset>
    <legend class="caption">${name}</legend>
    <label><input type="radio" name="${name}" checked />All</label>
    ${[...groups].map(
      ([value, { length }], index) =>
        html`<label
          ><input type="radio" name="${name}" id="${name}-${index}" />${label(value)} <b>${length}</b></label
        >`,
    )}
  </fieldset>`;
}

/** The filters count cards, of which each group has one. */
export function filtersFor(groups: readonly (readonly Finding[])[]): Filters {
  const findings = groups.flat();
  const byLocale = groupBy(groups, ([first]) => first!.locale);
  const byCode = groupBy(
    groups.flatMap((group) => [...new Set(group.map(({ code }) => code))]),
    (code) => code,
  );
  // Ids and classes go by number, so that no name from a Storybook is read as CSS.
  const locales = new Map([...byLocale.keys()].map((locale, index) => [locale, `locale-${index}`]));
  const codes = new Map([...byCode.keys()].map((code, index) => [code, `code-${index}`]));
  const pairOf = ({ locale, code }: Finding): string[] => [locales.get(locale)!, codes.get(code)!];
  const pairs = [...locales.values()].flatMap((locale) => [...codes.values()].map((code) => [locale, code]));
  const classesOf = (some: readonly Finding[]): Set<string> =>
    new Set(some.map(pairOf).flatMap((pair) => [...pair, pair.join('_')]));

  const present = classesOf(findings);
  const rules = [...[...locales.values(), ...codes.values()].map((id) => [id]), ...pairs].map((ids) => {
    const chosen = `body${ids.map((id) => `:has(#${id}:checked)`).join('')}`;
    const hidesOthers = `${chosen} .filtered:not(.${ids.join('_')}) { display: none; }`;
    return present.has(ids.join('_')) ? hidesOthers : `${hidesOthers} ${chosen} .nothing { display: block; }`;
  });

  return {
    controls: html`${choices('locale', localeName, byLocale)}${choices('code', (code) => code, byCode)}`,
    css: rules.join('\n'),
    classesOf: (some) => ['filtered', ...classesOf(some)].join(' '),
  };
}
