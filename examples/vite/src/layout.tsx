import { useLayoutEffect } from 'react';
import { Link, Outlet } from 'react-router';
import { RichText, useRichTextTheme, useTranslations } from 'richtext-intl/core';
import { LocaleSwitcher } from './locale-switcher';

function ThemeButton() {
  const { name, setTheme } = useRichTextTheme();
  const isDark = name === 'dark';

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = name;
  }, [name]);

  return (
    <RichText
      as="button"
      id={isDark ? 'app.light' : 'app.dark'}
      onClick={() => setTheme(isDark ? 'light' : 'dark')}
    />
  );
}

export function Layout() {
  const t = useTranslations('app');
  return (
    <>
      <title>{t('name')}</title>
      <header>
        <Link to="/" className="brand">
          <img src="/moon.svg" alt="" width={32} height={32} />
          {t.rich('name')}
        </Link>
        <LocaleSwitcher />
        <ThemeButton />
      </header>
      <main>
        <Outlet />
      </main>
      <RichText as="footer" id="app.footer" />
    </>
  );
}
