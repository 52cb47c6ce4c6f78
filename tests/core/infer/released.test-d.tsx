// Ways to build on the kit's types that must go on compiling where there is no declaration file.
import { type ComponentProps, createElement, memo, type ReactNode } from 'react';
import {
  createFormatter,
  type Formatter,
  type LocaleControls,
  type Message,
  type MessageOptions,
  RichText,
  type RichTextProps,
  richString,
  type useLocale,
  useRichText,
  useSelection,
} from 'richtext-intl';

export const Generic = <M extends Message>(props: RichTextProps<M>) => <RichText {...props} as="p" />;
export const useText = <M extends Message>(options: MessageOptions<M>) => useRichText(options).text;
export const ById = <Id extends string>({ id }: { id: Id }) => <RichText id={id} />;
export const read = <M extends Message>({ id, values, message }: MessageOptions<M>) => [
  id?.length,
  values satisfies object | undefined,
  message,
];

interface CardProps extends RichTextProps {
  title: ReactNode;
}
export const Card = ({ title, ...rest }: CardProps) => (
  <p>
    {title}
    <RichText {...rest} />
  </p>
);
export const Heading = (props: Omit<ComponentProps<typeof RichText>, 'as'>) => (
  <RichText as="h1" {...props} />
);
const Memoized = memo(RichText);

declare const formatter: Formatter;
declare const options: MessageOptions;
declare const maybe: { locale: string } | undefined;
declare const record: Record<string, unknown>;
const props: RichTextProps = { id: 'any', as: 'div', values: record };

export const uses = [
  <Generic message="{a}" values={{ a: 1 }} />,
  // @ts-expect-error the check reaches through a wrapper
  <Generic message="{a}" />,
  <Memoized id="a" as="b" values={[1]} />,
  <RichText<'{a}'> message="{a}" values={{ a: 1 }} as="p" />,
  createElement(RichText, props),
  formatter.toText(options),
  [options].map(formatter.toReact),
  ['a', 'b'].map((text) => richString(text, maybe)),
  richString(richString('a'), options),
  () => [useSelection(richString('a'), 'all'), useSelection(options, 'all')],
];

// A component of the app's own can pass its props on, with or without their type argument.
export const Inferred = <M extends Message>(props: RichTextProps<M>) => <RichText {...props} />;
export const Written = <M extends Message>(props: RichTextProps<M>) => <RichText<M> {...props} />;
export const counted = createFormatter().toText<string>({ message: 'a', count: 2 });

// A mock of `useLocale` needs no `error`.
const controls: LocaleControls = { locale: 'en', dir: 'ltr', locales: [], setLocale() {}, isPending: false };
export const mocks: (typeof useLocale)[] = [() => controls, () => ({ ...controls, error: undefined })];
