import { StrictMode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Route, Routes } from 'react-router';
import { matchLocale, RichTextProvider, selectors } from 'richtext-intl/core';
import catalogs from '../locales?lazy';
import { HelpPage } from './help-page';
import { Layout } from './layout';
import { SearchPage } from './search-page';
import { themes } from './themes';
import { TripPage } from './trip-page';
import './styles.css';

const locale = matchLocale(localStorage.getItem('locale') ?? navigator.languages, catalogs.locales);
const theme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
// The search page highlights. The catalogs bring the dates that their messages show.
const features = [selectors];

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <BrowserRouter>
      <Suspense>
        <RichTextProvider
          locale={locale}
          catalogs={catalogs}
          themes={themes}
          theme={theme}
          features={features}
          translateSafe
        >
          <Routes>
            <Route element={<Layout />}>
              <Route index element={<SearchPage />} />
              <Route path="trips/:id" element={<TripPage />} />
              <Route path="help" element={<HelpPage />} />
            </Route>
          </Routes>
        </RichTextProvider>
      </Suspense>
    </BrowserRouter>
  </StrictMode>,
);
