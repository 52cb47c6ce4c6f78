// @vitest-environment jsdom
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setupI18n } from '@lingui/core';
import { compileMessage } from '@lingui/message-utils/compileMessage';
import { I18nProvider, Trans } from '@lingui/react';
import { act, render, screen } from '@testing-library/react';
import { Suspense } from 'react';
import { RichText } from 'richtext-intl';
import { IntlProvider, useTranslations } from 'use-intl';
import { afterAll, expect, test } from 'vitest';
import { writeFiles } from '../support/files';
import { blocksOf, readPage, sectionOf } from '../support/manual';

// Inside the checkout, where a recipe's imports are found.
const folder = writeFiles(mkdtempSync(join(import.meta.dirname, '.recipes-')), { '.gitignore': '*' });
afterAll(() => rmSync(folder, { recursive: true }));

/** The component that the guide prints under a heading. next-intl's hooks are those of use-intl. */
async function recipe(heading) {
  const [{ code }] = blocksOf(sectionOf(readPage('docs/migrating.md'), heading));
  writeFiles(folder, { [`${heading}.jsx`]: code.replace("'next-intl'", "'use-intl'") });
  return (await import(join(folder, `${heading}.jsx`))).WithRichText;
}

const htmlOf = (role) => screen.getAllByRole(role).map(({ innerHTML }) => innerHTML);

test('beside next-intl, <RichText> has its messages, its locale and its zone', async () => {
  const WithRichText = await recipe('next-intl');
  const MESSAGES = {
    en: { cart: { due: '<b>{n, number}</b> by {day, date, long}' } },
    de: { cart: { due: 'Bis {day, date, long}: <b>{n, number}</b>' } },
  };
  const values = { n: 1200, day: new Date('2026-03-14T20:00Z') };
  const Theirs = () => useTranslations('cart').rich('due', { ...values, b: (chunks) => <b>{chunks}</b> });
  const App = ({ locale }) => (
    <IntlProvider locale={locale} messages={MESSAGES[locale]} timeZone="Asia/Tokyo">
      <WithRichText theme={{ tags: { b: { as: 'em' } } }}>
        <p>
          <Theirs />
        </p>
        <p>
          <RichText id="cart.due" values={values} />
        </p>
      </WithRichText>
    </IntlProvider>
  );

  const { rerender } = render(<App locale="en" />);
  expect(htmlOf('paragraph')).toEqual(['<b>1,200</b> by March 15, 2026', '<em>1,200</em> by March 15, 2026']);
  rerender(<App locale="de" />);
  expect(htmlOf('paragraph')).toEqual([
    'Bis 15. März 2026: <b>1.200</b>',
    'Bis 15. März 2026: <em>1.200</em>',
  ]);
});

test('beside Lingui, <RichText> reads its PO files and follows its locale', async () => {
  const id = '<0>{n, plural, one {# tea} other {# teas}}</0> for {name}';
  const texts = { en: id, de: 'Für {name}: <0>{n, plural, one {# Tee} other {# Tees}}</0>' };
  const i18n = setupI18n();
  for (const [locale, text] of Object.entries(texts)) {
    const header = `msgid ""\nmsgstr ""\n"X-Generator: @lingui/cli\\n"\n"Language: ${locale}\\n"`;
    writeFiles(folder, {
      [`locales/${locale}/messages.po`]: `${header}\n\nmsgid "${id}"\nmsgstr "${text}"\n`,
    });
    i18n.load(locale, { [id]: compileMessage(text) });
  }
  i18n.activate('en');
  const WithRichText = await recipe('Lingui');
  const values = { n: 2, name: 'Bo' };

  await act(async () =>
    render(
      <I18nProvider i18n={i18n}>
        <Suspense>
          <WithRichText theme={{ tags: { 0: { as: 'em' } } }}>
            <p>
              <Trans id={id} values={values} components={{ 0: <b /> }} />
            </p>
            <p>
              <RichText id={id} values={values} />
            </p>
          </WithRichText>
        </Suspense>
      </I18nProvider>,
    ),
  );
  await screen.findAllByText('2 teas', {}, { timeout: 20_000 });
  expect(htmlOf('paragraph')).toEqual(['<b>2 teas</b> for Bo', '<em>2 teas</em> for Bo']);
  await act(async () => i18n.activate('de'));
  await screen.findByText('2 Tees', { selector: 'em' }, { timeout: 20_000 });
  expect(htmlOf('paragraph')).toEqual(['Für Bo: <b>2 Tees</b>', 'Für Bo: <em>2 Tees</em>']);
});
