import { type Theme, useRichTextTheme } from 'richtext-intl';

const LIGHT = {
  accent: '#4338ca',
  green: '#12692f',
  amber: '#8f4a06',
  red: '#b4232c',
  faint: '#5d6473',
  marker: '#fde68a',
  tint: '#8888881f',
  card: '#ffffff',
  line: '#e4e0d6',
};

const DARK: Palette = {
  accent: '#a5b4fc',
  green: '#86efac',
  amber: '#fcd34d',
  red: '#fca5a5',
  faint: '#a3a9b8',
  marker: '#6b4e0a',
  tint: '#8888882e',
  card: '#1e212a',
  line: '#303543',
};

/** The page has each colour as a CSS variable, such as `var(--accent)`. */
export type Palette = typeof LIGHT;

export const usePalette = (): Palette => (useRichTextTheme().name === 'dark' ? DARK : LIGHT);

const TINT = 'color-mix(in srgb, currentColor 11%, transparent)';

const themeOf = ({ accent, green, amber, red, faint, marker }: Palette): Theme => ({
  tags: {
    pill: { background: TINT, borderRadius: 8, padding: '2px 9px', fontWeight: 600 },
    warn: { color: red, fontWeight: 600 },
    ok: { color: green, fontWeight: 600 },
    muted: { color: faint },
    terms: { href: '#terms' },
    mark: { background: marker, color: 'inherit', borderRadius: 3 },
  },
  classes: {
    new: ['pill', { color: green }],
    late: ['pill', { color: red }],
  },
  args: {
    from: ['pill', { color: green }],
    via: ['pill', { color: amber }],
    to: ['pill', { color: accent }],
    total: { fontWeight: 700, parts: { fraction: { fontSize: '0.7em' } } },
  },
});

export const themes = { light: themeOf(LIGHT), dark: themeOf(DARK) };
