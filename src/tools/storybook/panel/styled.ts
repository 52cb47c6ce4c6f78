import type { ComponentProps, ComponentType, JSX } from 'react';
import { type CSSObject, type StorybookTheme, styled } from 'storybook/theming';

type Styled<Tag extends keyof JSX.IntrinsicElements> = ComponentType<ComponentProps<Tag>>;

// Storybook's declarations leave the theme untyped under Node's module resolution.
const themed =
  (styleOf: (theme: StorybookTheme) => CSSObject) =>
  ({ theme }: { theme?: object }): CSSObject =>
    styleOf(theme as StorybookTheme);

export const Bar: Styled<'div'> = styled.div(
  themed((theme) => ({
    position: 'sticky',
    top: 0,
    zIndex: 1,
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'center',
    gap: 8,
    minHeight: 41,
    padding: '6px 15px',
    borderBottom: `1px solid ${theme.appBorderColor}`,
    background: theme.background.content,
    pre: { flex: '100%', maxHeight: 160, margin: 0, overflow: 'auto', userSelect: 'all' },
  })),
);

export const Summary: Styled<'output'> = styled.output(
  themed((theme) => ({
    flex: 1,
    color: theme.textMutedColor,
  })),
);

export const List: Styled<'ul'> = styled.ul({ margin: 0, padding: 0 });

/** An id, a text and its actions: side by side, or one under another in a narrow panel. */
export const Item: Styled<'li'> = styled.li(
  themed((theme) => ({
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'baseline',
    gap: '4px 15px',
    padding: '6px 15px',
    borderBottom: `1px solid ${theme.appBorderColor}`,
    overflowWrap: 'anywhere',
    '&:hover, &:focus-within': { background: theme.background.hoverable },
    '> code, > i': { flex: '1 1 220px', color: theme.textMutedColor, fontSize: theme.typography.size.s1 },
    '> code': { fontFamily: theme.typography.fonts.mono },
    '> div': { flex: '3 1 240px' },
    p: { margin: 0, textAlign: 'left' },
  })),
);

export const Actions: Styled<'span'> = styled.span({
  display: 'flex',
  alignItems: 'baseline',
  gap: 6,
  marginLeft: 'auto',
});

export const Note: Styled<'div'> = styled.div(
  themed((theme) => ({
    margin: '4px 0',
    color: theme.textMutedColor,
    fontSize: theme.typography.size.s1,
  })),
);
