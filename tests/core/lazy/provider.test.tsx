// @vitest-environment jsdom
import { act, render, screen } from '@testing-library/react';
import { Fragment, StrictMode, Suspense, useEffect } from 'react';
import { lazyCatalogs, RichText, RichTextProvider, useFormatter, useLocale } from 'richtext-intl';
import { MessageReview, withRichText } from 'richtext-intl/storybook';
import { describe, expect, test, vi } from 'vitest';

/** Lazy catalogs whose loads end when the test says so. */
function network(catalogs) {
  const requests = [];
  const open = new Map();
  const loaderOf = (locale) => () =>
    new Promise((resolve, reject) => {
      requests.push(locale);
      open.set(locale, { resolve, reject });
    });
  return {
    catalogs: lazyCatalogs(Object.fromEntries(Object.keys(catalogs).map((key) => [key, loaderOf(key)]))),
    requests,
    arrive: (...locales) => act(async () => locales.forEach((key) => open.get(key).resolve(catalogs[key]))),
    fail: (locale) => act(async () => open.get(locale).reject(new Error('offline'))),
  };
}

const greetings = { en: { k: 'Hi' }, fr: { k: 'Salut' }, de: { k: 'Hallo' }, he: { k: 'שלום' } };

function Probe({ into }) {
  const controls = useLocale();
  const format = useFormatter();
  useEffect(() => {
    Object.assign(into, controls, { format });
  });
  return null;
}

describe.each([
  ['outside StrictMode', Fragment],
  ['in StrictMode', StrictMode],
])('%s', (_, Mode) => {
  async function mount(props, children = <RichText id="k" />) {
    const seen = {};
    const tree = (changes) => (
      <Mode>
        <Suspense fallback={<i>wait</i>}>
          <RichTextProvider {...props} {...changes}>
            <p>{children}</p>
            <Probe into={seen} />
          </RichTextProvider>
        </Suspense>
      </Mode>
    );
    const { container, rerender } = await act(async () => render(tree()));
    return {
      seen,
      text: () => (container.querySelector('i') ?? container).textContent,
      change: (changes) => act(async () => rerender(tree(changes))),
      setLocale: (locale) => act(async () => seen.setLocale(locale)),
    };
  }

  async function inEnglish(props, children) {
    const net = network(greetings);
    const app = await mount({ catalogs: net.catalogs, locale: 'en', ...props }, children);
    await net.arrive('en');
    return { ...net, ...app };
  }

  test('the provider suspends while a locale and its fallback load side by side', async () => {
    const { catalogs, requests, arrive } = network(greetings);
    const { text } = await mount({ catalogs, locale: 'fr-CA' });
    expect(requests).toEqual(['fr', 'en']);
    await arrive('fr');
    expect(text()).toBe('wait');
    await arrive('en');
    expect([text(), requests]).toEqual(['Salut', ['fr', 'en']]);
  });

  test('the old language stays through a switch, which every user of the hook sees as pending', async () => {
    const other = {};
    const { text, seen, setLocale, arrive } = await inEnglish({}, [
      <RichText key="text" id="k" />,
      <Probe key="probe" into={other} />,
    ]);
    const setter = seen.setLocale;
    await setLocale('iw');
    expect([text(), other]).toMatchObject(['Hi', { locale: 'en', dir: 'ltr', isPending: true }]);
    await arrive('he');
    expect([text(), other]).toMatchObject(['שלום', { locale: 'he', dir: 'rtl', isPending: false }]);
    expect([seen.locales, seen.setLocale]).toEqual([['en', 'fr', 'de', 'he'], setter]);
  });

  test.each([
    ['fr', 'de'],
    ['de', 'fr'],
  ])('the last switch wins when %s arrives before %s', async (first, second) => {
    const { text, setLocale, arrive } = await inEnglish();
    await setLocale('fr');
    await setLocale('de');
    await arrive(first);
    expect(text()).toBe(first === 'de' ? 'Hallo' : 'Hi');
    await arrive(second);
    expect(text()).toBe('Hallo');
  });

  test('a switch back ends the wait', async () => {
    const { text, seen, setLocale, arrive } = await inEnglish();
    await setLocale('fr');
    await setLocale('en');
    expect(seen.isPending).toBe(false);
    await arrive('fr');
    expect(text()).toBe('Hi');
  });

  test('a choice holds until the prop changes, and the prop wins over a pending switch too', async () => {
    const { text, setLocale, arrive, change } = await inEnglish();
    await setLocale('fr');
    await arrive('fr');
    await change({ timeZone: 'UTC' });
    expect(text()).toBe('Salut');
    await setLocale('he');
    await change({ locale: 'de' });
    await arrive('de', 'he');
    expect(text()).toBe('Hallo');
    await change({ locale: 'en' });
    expect(text()).toBe('Hi');
  });

  test('a failed load shows the fallback, and only the next switch tries again', async () => {
    const onProblem = vi.fn<() => unknown>();
    const { text, requests, setLocale, arrive, fail, change } = await inEnglish({ onProblem });
    await setLocale('fr');
    await fail('fr');
    await change({ theme: { base: { color: 'red' } } });
    expect([text(), requests]).toEqual(['Hi', ['en', 'fr']]);
    expect(onProblem).toHaveBeenCalledWith(expect.objectContaining({ code: 'load-failed', locale: 'fr' }));
    await setLocale('fr');
    await arrive('fr');
    expect([text(), requests]).toEqual(['Salut', ['en', 'fr', 'fr']]);
  });

  test('a switch by the prop tries again too', async () => {
    const { text, arrive, fail, change } = await inEnglish({ onProblem() {} });
    await change({ locale: 'fr' });
    await fail('fr');
    expect(text()).toBe('Hi');
    await change({ locale: 'en' });
    await change({ locale: 'fr' });
    await arrive('fr');
    expect(text()).toBe('Salut');
  });

  test('a load that fails after its switch was given up is tried again', async () => {
    const { text, setLocale, arrive, fail } = await inEnglish();
    await setLocale('fr');
    await setLocale('en');
    await fail('fr');
    await setLocale('fr');
    await arrive('fr');
    expect(text()).toBe('Salut');
  });

  test('an inner provider’s catalogs follow the outer locale, which a switch inside it sets', async () => {
    const route = network({ en: { more: '!' }, fr: { more: ' !' }, ja: {} });
    const inside = {};
    const { text, arrive } = await inEnglish({}, [
      <RichText key="text" id="k" />,
      <RichTextProvider key="route" catalogs={route.catalogs}>
        <RichText id="more" />
        <Probe into={inside} />
      </RichTextProvider>,
    ]);
    await route.arrive('en');
    await act(async () => inside.setLocale('fr'));
    await arrive('fr');
    expect(text()).toBe('Hi!');
    await route.arrive('fr');
    expect([text(), inside.locales]).toEqual(['Salut !', ['en', 'fr', 'de', 'he', 'ja']]);
  });

  test('an inner provider with a locale loads it from the outer catalogs, and switches alone', async () => {
    const inside = {};
    const { text, arrive } = await inEnglish({}, [
      <RichText key="text" id="k" />,
      <RichTextProvider key="preview" locale="de">
        <RichText id="k" />
        <Probe into={inside} />
      </RichTextProvider>,
    ]);
    await arrive('de');
    expect(text()).toBe('HiHallo');
    await act(async () => inside.setLocale('fr'));
    await arrive('fr');
    expect(text()).toBe('HiSalut');
  });

  test('a message with a locale of its own suspends for it', async () => {
    const { text, arrive } = await inEnglish({}, <RichText id="k" locale="de" />);
    expect(text()).toBe('wait');
    await arrive('de');
    expect(text()).toBe('Hallo');
  });

  test('a formatter gives the provider’s language for a locale that has not loaded', async () => {
    const { catalogs, arrive } = network({ fr: greetings.fr, de: greetings.de });
    const { seen } = await mount({ catalogs, locale: 'fr' });
    await arrive('fr');
    const { toText } = seen.format;
    const problems = [];
    const options = { id: 'k', locale: 'de', onProblem: (problem) => problems.push(problem) };
    expect(toText(options)).toBe('Salut');
    await Promise.all([catalogs.load('de'), arrive('de')]);
    expect(toText(options)).toBe('Hallo');
    expect(problems).toMatchObject([
      { code: 'load-failed', message: expect.stringContaining('not loaded yet') },
    ]);
  });

  test('useLocale has the error of a failed switch, until one succeeds', async () => {
    const { catalogs, arrive, fail } = network({ fr: greetings.fr, de: greetings.de });
    const { seen, setLocale } = await mount({ catalogs, locale: 'fr', onProblem() {} });
    await arrive('fr');
    expect(seen.error).toBeUndefined();
    await setLocale('de');
    await fail('de');
    expect(seen.error).toMatchObject({ code: 'load-failed', locale: 'de' });
    await setLocale('de');
    expect(seen).toMatchObject({ isPending: true, error: { code: 'load-failed' } });
    await arrive('de');
    expect(seen).toMatchObject({ locale: 'de', error: undefined });
  });

  test('plain catalogs switch too', async () => {
    const { text, seen, setLocale } = await mount({ catalogs: { ...greetings, pt_BR: { k: 'Oi' } } });
    await setLocale(seen.locales.at(-1));
    expect([text(), seen.locale]).toEqual(['Oi', 'pt-BR']);
  });
});

test('with no provider, the locale is English and setLocale says what it needs', () => {
  const seen = {};
  render(<Probe into={seen} />);
  expect(seen).toMatchObject({ locale: 'en', dir: 'ltr', locales: [], isPending: false });
  expect(() => seen.setLocale('fr')).toThrow('needs a <RichTextProvider>');
});

test('the Storybook toolbar offers every lazy locale, and the review loads them all', async () => {
  const { catalogs, arrive } = network(greetings);
  const decorator = withRichText({ catalogs });
  expect(decorator.globalTypes.locale.toolbar.items.map(({ value }) => value)).toEqual(catalogs.locales);
  await act(async () => render(decorator(() => <MessageReview />, {})));
  await arrive('en');
  await arrive('he', 'de', 'fr');
  expect(screen.getAllByRole('cell').map((cell) => cell.textContent)).toEqual([
    'Hi',
    'Salut',
    'Hallo',
    'שלום',
  ]);
});
