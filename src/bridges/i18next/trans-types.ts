import type {
  ApplyTarget,
  ConstrainTarget,
  GetSource,
  Namespace,
  ParseKeys,
  SelectorFn,
  SelectorKey,
  TOptions,
  TypeOptions,
} from 'i18next';
import type { HTMLProps, ReactElement } from 'react';
import type { TransProps, TransSelectorProps } from 'react-i18next';
import type { Options } from '../../core/look-up/options.js';

/** The props that `Trans` takes beside react-i18next's. */
export type TransStyles = Pick<Options, 'highlight' | 'tags' | 'args' | 'rules'>;

// TypeScript cannot add props to a generic component's type, so these name the parameters of react-i18next's props.

type ByKey = <
  const Key extends ParseKeys<Ns, Given, Prefix>,
  Ns extends Namespace = TypeOptions['defaultNS'],
  Prefix = undefined,
  Context extends string | undefined = undefined,
  Given extends TOptions & { context?: Context } = { context: Context },
  Parent = HTMLProps<HTMLDivElement>,
>(
  props: TransProps<Key, Ns, Prefix, Context, Given, Parent> & TransStyles,
) => ReactElement;

type BySelector = <
  Target extends ConstrainTarget<Given>,
  Key extends SelectorFn<GetSource<NoInfer<Ns>, Prefix>, ApplyTarget<Target, Given>, Given> | SelectorKey,
  const Ns extends Namespace = TypeOptions['defaultNS'],
  Prefix = undefined,
  Context extends string | undefined = undefined,
  Given extends TOptions & { context?: Context } = { context: Context },
  Parent = HTMLProps<HTMLDivElement>,
>(
  props: TransSelectorProps<Key, Ns, Prefix, Context, Given> & Parent & TransStyles,
) => ReactElement;

/** Takes i18next's typed keys, or its selectors where the app has enabled those. */
export type TransComponent = TypeOptions extends { enableSelector: true | string } ? BySelector : ByKey;
