import type * as React from 'react';
import type { ElementType, ReactNode } from 'react';
import { RichText, type RichTextProps } from 'richtext-intl';

declare function Link(props: { to: string; id?: string; children: ReactNode }): ReactNode;
declare function Action(
  props: { kind: 'link'; href: string } | { kind: 'button'; onPress: () => void },
): ReactNode;
declare const anyElement: ElementType;
declare const isLink: boolean;

export const accepted = [
  <RichText id="a" title="t" data-test="x" aria-hidden onClick={(event) => event.currentTarget.title} />,
  <RichText id="a" as="label" htmlFor="n" props={{ id: 'l', 'data-test': 1 }} />,
  <RichText id="a" as="button" type="submit" onClick={(event) => event.currentTarget.form} />,
  <RichText id="a" as={Link} to="/" props={{ id: 'l' }} className="c" />,
  <RichText id="a" as={Action} kind="link" href="/" />,
  <RichText id="a" as={anyElement} title="t" />,
  <RichText id="a" as={isLink ? 'a' : 'b'} title="t" />,
  <RichText message="{n, number}" values={{ n: 1 }} as="time" dateTime="2025" key="k" />,
  { id: 'a', as: 'a', href: '/' } satisfies RichTextProps<string, string, 'a'>,
];

export const refused = [
  // @ts-expect-error a span has no href
  <RichText id="a" href="/" />,
  // @ts-expect-error no such type of button
  <RichText id="a" as="button" type="link" />,
  // @ts-expect-error the link needs its target
  <RichText id="a" as={Link} />,
  // @ts-expect-error the props of the other kind
  <RichText id="a" as={Action} kind="button" href="/" />,
  // @ts-expect-error props is typed too
  <RichText id="a" as="p" props={{ id: 1 }} />,
  // @ts-expect-error the message is the content
  <RichText id="a">text</RichText>,
  // @ts-expect-error a misspelt option
  <RichText id="a" valeus={{}} />,
];

// React 18 hands no ref to a function component.
type TakesRef = 'ref' extends keyof RichTextProps<string, string, 'button'> ? true : false;
declare const isReact19: 'use' extends keyof typeof React ? true : false;
export const takesRef: TakesRef = isReact19;
