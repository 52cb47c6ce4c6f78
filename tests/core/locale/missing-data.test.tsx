import { createFormatter } from 'richtext-intl';
import { expect, test, vi } from 'vitest';
import { html, ignore } from '../../support/show';

// No engine has data for Klingon (tlh), or for the locales from qaa to qtz, which are for private use.

function watchWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(ignore);
  return () => warn.mock.calls.map(([text]) => /no date or number data for "(.*?)"/.exec(text)[1]);
}

test('a locale with no data is warned of once, and is no problem', () => {
  const warned = watchWarnings();
  const options = { locale: 'tlh', values: { n: 1200, d: new Date(0) } };
  expect(html('{n, number} {d, date, long}', { ...options, timeZone: 'UTC' })).toBe('1,200 January 1, 1970');
  createFormatter({ locale: 'tlh', strict: true }).list(['a', 'b']);
  expect(warned()).toEqual(['tlh']);
});

test('the warning names the locale that formats', () => {
  const warned = watchWarnings();
  createFormatter({ locale: 'qaa', formatLocale: 'de' }).number(1);
  createFormatter({ locale: 'de', formatLocale: 'qab' }).number(1);
  expect(warned()).toEqual(['qab']);
});

test('there is none for a locale with data, for plain text, or in production', () => {
  const warned = watchWarnings();
  for (const locale of ['de-XX', 'ar', 'ja', 'th', 'fa', 'vi']) createFormatter({ locale }).date(0);
  html('Hi {name}', { locale: 'qac', values: { name: 'Bo' } });
  vi.stubEnv('NODE_ENV', 'production');
  createFormatter({ locale: 'qad' }).number(1);
  vi.unstubAllEnvs();
  expect(warned()).toEqual([]);
});
