import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import { matchLocale } from 'richtext-intl';
import FromI18next from './demos/from-i18next.js';
import fromI18nextSource from './demos/from-i18next.tsx?raw';
import FromPo from './demos/from-po.js';
import fromPoSource from './demos/from-po.tsx?raw';
import { Code } from './support/code.js';
import { Demo } from './support/demo.js';

/** An app's own files, unchanged, compiled by the Vite plugin. The translations are model-written. */
export default { title: 'Catalogs' } satisfies Meta;

const FILES = import.meta.glob<string>('./fixtures/{i18next,po}/**', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const CatalogFile = ({ path }: { path: string }): ReactElement => (
  <div className="card stage">
    <span className="caption path">{path}</span>
    <Code text={FILES[`./${path}`]!.trim()} />
  </div>
);

/** Suffixes, `$t()` and paths work as they do in i18next: `count`, `context` and `ordinal` pick the key. This is English, or Arabic or French if the toolbar says so. */
export const I18next: StoryObj = {
  name: 'i18next JSON',
  render(_, { globals }) {
    const locale = matchLocale(globals.locale, ['en', 'ar', 'fr']);
    return (
      <>
        <Demo of={FromI18next} source={fromI18nextSource} props={{ locale }} />
        <CatalogFile path={`fixtures/i18next/${locale}/translation.json`} />
      </>
    );
  },
};

/** The `msgid` is the id. `count` picks a form by the file's own `Plural-Forms`, and `context` picks a `msgctxt`. This is French, or Arabic if the toolbar says so. */
export const Po: StoryObj = {
  name: 'PO',
  render(_, { globals }) {
    const locale = matchLocale(globals.locale, ['fr', 'ar'], 'fr');
    return (
      <>
        <Demo of={FromPo} source={fromPoSource} props={{ locale }} />
        <CatalogFile path={`fixtures/po/${locale}.po`} />
      </>
    );
  },
};
