import type { ComponentType, ReactElement } from 'react';
import { type Theme, useLocale, useRichTextTheme } from 'richtext-intl';
import { Card } from './card.js';
import { catalogOf } from './catalogs.js';
import { indent, print, printApp, printElement } from './print.js';
import { usedStyles } from './used-styles.js';

const DEFAULT_EXPORT = /^export default (?=function (\w+))/m;
const KIT_IMPORT = /^import \{([^}]*?),?\s*\} from 'richtext-intl';/m;

/** Adds to the import that a file has, or else adds an import. */
function importProvider(source: string): string {
  const names = KIT_IMPORT.exec(source)?.[1];
  if (names === undefined) return `import { RichTextProvider } from 'richtext-intl';\n${source}`;
  return names.includes('RichTextProvider') ? source : source.replace(names, '$&, RichTextProvider');
}

/** A demo's file, and after it what the story gives it: its props, and a provider for the messages that it names. */
function standalone(source: string, props: object, locale: string, theme: Theme): string {
  const named = Object.entries(catalogOf(locale)).filter(([id]) => new RegExp(`["']${id}["']`).test(source));
  if (!named.length && !Object.keys(props).length) return source;

  const demo = printElement(DEFAULT_EXPORT.exec(source)![1]!, props);
  const declarations = source.replace(DEFAULT_EXPORT, '');
  if (!named.length) return `${declarations}\n\n${printApp(demo)}`;

  const styles = usedStyles(theme, named.map(([, text]) => text).join(), source.includes('highlight'));
  const settings = Object.entries({
    catalogs: { [locale]: Object.fromEntries(named) },
    theme: styles,
  }).filter(([, value]) => Object.keys(value).length);
  const attributes = settings.map(([name]) => ` ${name}={${name}}`).join('');
  return [
    importProvider(declarations),
    ...settings.map(([name, value]) => `const ${name} = ${print(value)};`),
    printApp(`<RichTextProvider locale="${locale}"${attributes}>\n${indent(demo)}\n</RichTextProvider>`),
  ].join('\n\n');
}

interface DemoProps<Props> {
  /** The default export of a file in `stories/demos`. */
  of: ComponentType<Props>;
  /** That file, imported with `?raw`. */
  source: string;
  /** Plain data. */
  props?: NoInfer<Props>;
}

/** A component, above its own file. */
export function Demo<Props extends object>({
  of: Component,
  source,
  props = {} as Props,
}: DemoProps<Props>): ReactElement {
  const { locale } = useLocale();
  const { theme } = useRichTextTheme();
  return (
    <Card locale={locale} code={standalone(source.trim(), props, locale, theme)}>
      <Component {...props} />
    </Card>
  );
}
