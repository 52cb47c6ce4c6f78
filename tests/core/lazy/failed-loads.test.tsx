// @vitest-environment jsdom
import { act, render } from '@testing-library/react';
import { StrictMode, Suspense, useEffect } from 'react';
import { lazyCatalogs, RichText, RichTextProvider, useLocale, useTranslations } from 'richtext-intl';
import { compileMessage } from 'richtext-intl/catalogs';
import { describe, expect, test } from 'vitest';
import { chunkedCatalogs } from '../../../src/core/lazy/chunked-catalogs';
import { packCatalog } from '../../../src/core/lazy/packed-catalog';
import { ignore } from '../../support/show';

const TEXTS = {
  en: { hi: 'Hi', bye: 'Bye' },
  de: { hi: 'Hallo', bye: 'Tschüss' },
  fr: { hi: 'Salut', bye: 'Adieu' },
  he: { hi: 'שלום', bye: 'ביי' },
  it: { hi: 'Ciao' },
};

const byHand = (texts, fetch) =>
  lazyCatalogs(
    Object.fromEntries(Object.keys(texts).map((locale) => [locale, () => fetch(locale, texts[locale])])),
  );

/** As `?lazy` makes them: each chunk has the English messages that its locale lacks. */
function inChunks(texts, fetch) {
  const pack = (entries) => packCatalog(new Map(entries.map(([id, text]) => [id, compileMessage(text)])));
  const chunks = Object.entries(texts).map(([locale, own]) => {
    const gaps = Object.entries(texts.en).filter(([id]) => !(id in own));
    const chunk = { [locale]: pack(Object.entries(own)), ...(gaps.length && { en: pack(gaps) }) };
    const outline = { locale, holds: Object.keys(chunk), isComplete: !gaps.length };
    return [outline, () => fetch(locale, { default: chunk })];
  });
  return chunkedCatalogs(chunks, []);
}

function Page({ into, ...props }) {
  const controls = useLocale();
  const t = useTranslations();
  useEffect(() => {
    Object.assign(into, controls);
  });
  return (
    <>
      <RichText id="hi" {...props} /> {t('bye')}
    </>
  );
}

describe.each([
  ['lazyCatalogs', byHand],
  ['?lazy', inChunks],
])('with %s', (_, toLazy) => {
  /** Mounts in German, after which only the locales in `online` can be fetched. */
  async function inGerman(wrap = (page) => page, online = ['de']) {
    const fetch = async (locale, result) => {
      if (!online.includes(locale)) throw new Error('gone');
      return result;
    };
    const catalogs = toLazy(TEXTS, fetch);
    const other = toLazy(
      { en: { more: 'More' }, de: { more: 'Mehr' }, fr: { more: 'Plus' } },
      (locale, result) => fetch(locale === 'de' ? locale : 'the route', result),
    );
    const seen = {};
    const tree = ({ key, message, ...props }) => (
      <StrictMode>
        <Suspense>
          <RichTextProvider key={key} locale="de" catalogs={catalogs} onProblem={ignore} {...props}>
            {wrap(<Page into={seen} {...message} />, other)}
          </RichTextProvider>
        </Suspense>
      </StrictMode>
    );
    const { container, rerender } = await act(async () => render(tree({})));
    return {
      online,
      catalogs,
      container,
      state: () => [container.textContent, seen.locale, seen.error?.locale],
      seen,
      change: (props) => act(async () => rerender(tree(props))),
      setLocale: (locale) => act(async () => seen.setLocale(locale)),
    };
  }

  test('setLocale changes nothing when nothing loads, and the next one tries again', async () => {
    const { state, seen, setLocale, online } = await inGerman();
    await setLocale('he');
    expect([state(), seen]).toMatchObject([['Hallo Tschüss', 'de', 'he'], { dir: 'ltr', isPending: false }]);
    await setLocale('fr');
    expect(state()).toEqual(['Hallo Tschüss', 'de', 'fr']);
    online.push('fr', 'en');
    await setLocale('fr');
    expect(state()).toEqual(['Salut Adieu', 'fr', undefined]);
  });

  test('it keeps the last locale that was chosen, also when the one that failed arrives later', async () => {
    const { state, setLocale, change, online, catalogs } = await inGerman(undefined, ['de', 'he']);
    await setLocale('he');
    await setLocale('fr');
    online.push('fr');
    await catalogs.load('fr', []);
    await change({ timeZone: 'UTC' });
    expect(state()).toEqual(['שלום ביי', 'he', 'fr']);
  });

  test('a fallback that loads still shows', async () => {
    const { state, setLocale, online } = await inGerman();
    online.push('en');
    await setLocale('fr');
    expect(state()).toEqual(['Hi Bye', 'fr', 'fr']);
  });

  test('after each change of the prop the old texts stand in, marked with their language', async () => {
    const { state, container, change, setLocale, online } = await inGerman();
    await change({ locale: 'fr' });
    expect(state()).toEqual(['Hallo Tschüss', 'fr', 'fr']);
    await change({ locale: 'he' });
    expect([state()[0], container.querySelector('[lang=de][dir=ltr]').textContent]).toEqual([
      'Hallo Tschüss',
      'Hallo',
    ]);
    await setLocale('fr');
    expect(state()).toEqual(['Hallo Tschüss', 'he', 'fr']);
    online.push('he', 'en');
    await setLocale('he');
    expect(state()).toEqual(['שלום ביי', 'he', undefined]);
  });

  test('the texts that stand in are those on screen, whatever loaded before', async () => {
    const { state, change } = await inGerman(undefined, ['de', 'it', 'he']);
    for (const locale of ['it', 'he', 'de', 'fr']) await change({ locale });
    expect(state()[0]).toBe('Hallo Tschüss');
  });

  test('they stand in for a provider that is remounted with the new locale', async () => {
    const { state, change } = await inGerman();
    await change({ key: 'fr', locale: 'fr' });
    expect(state()[0]).toBe('Hallo Tschüss');
  });

  test('they stand in for a message that names a locale', async () => {
    const { state, change } = await inGerman();
    await change({ message: { locale: 'fr', fallbackLocale: 'he' } });
    expect(state()[0]).toBe('Hallo Tschüss');
  });

  test.each([{ theme: {} }, { catalogs: { fr: {} } }, { fallbackLocale: 'he' }])(
    'an inner provider with %j keeps its texts, and hears of the failure',
    async (props) => {
      const { state, change, setLocale } = await inGerman((page) => (
        <RichTextProvider {...props}>{page}</RichTextProvider>
      ));
      await setLocale('fr');
      expect(state()).toEqual(['Hallo Tschüss', 'de', 'fr']);
      await change({ locale: 'fr' });
      expect(state()).toEqual(['Hallo Tschüss', 'fr', 'fr']);
    },
  );

  test('an inner provider with a locale keeps its own', async () => {
    const { state, setLocale } = await inGerman(
      (page) => <RichTextProvider locale="he">{page}</RichTextProvider>,
      ['de', 'he'],
    );
    await setLocale('fr');
    expect(state()).toEqual(['שלום ביי', 'he', 'fr']);
  });

  test('a route whose catalogs fail keeps its texts, while the page around it switches', async () => {
    const { state, setLocale } = await inGerman(
      (page, route) => (
        <RichTextProvider catalogs={route}>
          {page} <RichText id="more" />
        </RichTextProvider>
      ),
      ['de', 'fr', 'en'],
    );
    await setLocale('fr');
    expect(state()).toEqual(['Salut Adieu Mehr', 'fr', 'fr']);
  });
});

test('the old texts fill the gaps of a locale whose fallback has failed', async () => {
  const catalogs = lazyCatalogs({ ...TEXTS, en: () => Promise.reject(new Error('gone')) });
  const seen = {};
  const { container } = await act(async () =>
    render(
      <RichTextProvider locale="de" catalogs={catalogs} onProblem={ignore}>
        <Page into={seen} />
      </RichTextProvider>,
    ),
  );
  await act(async () => seen.setLocale('it'));
  expect([container.textContent, seen.locale]).toEqual(['Ciao Tschüss', 'it']);
});
