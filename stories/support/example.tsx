import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import {
  type MessageOptions,
  type Problem,
  RichText,
  type Theme,
  useFormatter,
  useRichTextTheme,
} from 'richtext-intl';
import { Card, Note } from './card.js';
import { catalogOf } from './catalogs.js';
import { printElement } from './print.js';
import { RangePicture } from './range-picture.js';
import { usedStyles } from './used-styles.js';

type Options = MessageOptions & { as?: 'button'; style?: CSSProperties };

export type ExampleProps = Options & {
  caption?: string;
  /** Draws the tags, the arguments and the rules' matches beneath the result. */
  showsRanges?: boolean;
  showsHtml?: boolean;
  /** Lists the problems beneath the result, and keeps them from the provider. */
  showsProblems?: boolean;
  /** Notes to add beneath the result. */
  children?: ReactNode;
};

export const ignore = (): void => {};

/** The same message with no provider above it: its text in place of its id, and the theme's styles as props. */
function standalone({ id, ...options }: Options, locale: string, theme: Theme): object {
  const catalog = catalogOf(locale);
  const source = id !== undefined && id in catalog ? { message: catalog[id] } : { id };
  const text = source.message ?? options.message;
  const used = usedStyles(theme, typeof text === 'string' ? text : '', Boolean(options.highlight));
  const tables = Object.entries(used).map(([name, styles]) => [
    name,
    { ...styles, ...options[name as keyof typeof used] },
  ]);
  return {
    ...source,
    ...options,
    ...Object.fromEntries(tables),
    locale: locale === 'en' ? undefined : locale,
  };
}

/**
 * One `<RichText>`, above the code for it. Its options are plain data.
 * An `id` follows the toolbar. A `message` is English unless it has a `locale`.
 */
export function Example({
  caption,
  showsRanges,
  showsHtml,
  showsProblems,
  children,
  ...given
}: ExampleProps): ReactElement {
  const formatter = useFormatter();
  const { theme } = useRichTextTheme();
  const locale = given.locale ?? (given.id === undefined ? 'en' : formatter.locale);
  const options = { ...given, locale, ...(showsProblems && { onProblem: ignore }) };

  // Problems are reported during a render, so one is made just to hear of them.
  const problems = new Map<string, Problem>();
  const nodes = formatter.toReact({ ...options, onProblem: (found) => problems.set(found.message, found) });

  const remarks = (
    <>
      {[...problems.values()].map(({ code, message }) => (
        <p key={message} className="problem">
          <b>{code}</b> {message}
        </p>
      ))}
      {showsRanges && <RangePicture options={options} />}
      {showsHtml && <Note name="HTML" text={renderToStaticMarkup(nodes)} />}
      {children}
    </>
  );
  const code = printElement('RichText', standalone(given, locale, theme));
  return (
    <Card caption={caption} locale={locale} remarks={remarks} code={code}>
      <RichText {...options} />
    </Card>
  );
}

/** For `render`: the story's own arguments as an example. */
export const asExample = (props: ExampleProps): ReactElement => <Example {...props} />;
