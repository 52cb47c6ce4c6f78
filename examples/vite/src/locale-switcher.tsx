import { useLayoutEffect } from 'react';
import { useLocale, useTranslations } from 'richtext-intl/core';

/** A language's name in that language. */
const nameOf = (locale: string) => new Intl.DisplayNames(locale, { type: 'language' }).of(locale);

export function LocaleSwitcher() {
  const t = useTranslations('app');
  const { locale, dir, locales, setLocale, isPending } = useLocale();

  // The locale changes only once its messages are there, so the page turns around together with its text.
  useLayoutEffect(() => {
    document.documentElement.lang = locale;
    document.documentElement.dir = dir;
  }, [locale, dir]);

  function choose(choice: string) {
    localStorage.setItem('locale', choice);
    setLocale(choice);
  }

  return (
    <fieldset className="locales" aria-label={t('language')} aria-busy={isPending}>
      {locales.map((choice) => (
        <button key={choice} lang={choice} aria-pressed={choice === locale} onClick={() => choose(choice)}>
          {nameOf(choice)}
        </button>
      ))}
    </fieldset>
  );
}
