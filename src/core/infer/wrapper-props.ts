import type * as React from 'react';
import type { Options } from '../look-up/options.js';

/** React 19, which has `use`, hands `ref` to a component as a prop. React 18 does not. */
type PropsOf<As extends React.ElementType> = 'use' extends keyof typeof React
  ? React.ComponentPropsWithRef<As>
  : React.ComponentPropsWithoutRef<As>;

/** The ref of an element that is not known, such as the default one, must pass for the ref of any. */
// oxlint-disable-next-line typescript/no-explicit-any -- no other element type is assignable both ways
type AnyElement = (props: React.HTMLAttributes<HTMLSpanElement> & React.RefAttributes<any>) => null;

type ElementProps<As extends React.ElementType> = PropsOf<React.ElementType extends As ? AnyElement : As>;

/** Unlike `Omit`, this keeps the members of a union apart, and the named props beside an index signature. */
type Without<Props, Names> = { [Name in keyof Props as Exclude<Name, Names>]: Props[Name] };

type ContentProp = 'children' | 'dangerouslySetInnerHTML';

export interface Wrapper<As = React.ElementType, Props = object> {
  /** The element around the message. Default: none, or a `span` when there is anything to put on it. */
  as?: As | undefined;
  className?: string | undefined;
  style?: React.CSSProperties | undefined;
  /** Props for that element whose names are options here, such as `id`. */
  props?: Props | undefined;
}

/** The wrapper's options, and the own props of the element `As`. */
export type TypedWrapper<As extends React.ElementType> = Wrapper<
  As,
  Partial<Without<ElementProps<As>, ContentProp>> & (object | Record<`data-${string}`, unknown>)
> &
  Without<ElementProps<As>, ContentProp | keyof Options | keyof Wrapper>;
