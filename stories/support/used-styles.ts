import type { Style, Theme } from 'richtext-intl';

const TABLES = ['tags', 'classes', 'args'] as const;

type Tables = Pick<Theme, (typeof TABLES)[number]>;

/** How a message names an entry of each table. */
const NAMES: Record<keyof Tables, RegExp> = {
  tags: /(?<=<)[\w-]+/g,
  classes: /(?<=class=")[\w-]+/g,
  args: /(?<=\{)\w+(?=[,}])/g,
};

const entriesNamed = (names: readonly unknown[], table: Tables['tags'] = {}): [string, Style][] =>
  Object.entries(table).filter(([name]) => names.includes(name));

/** As much of a theme as some messages use, which is what their printed code must bring along. */
export function usedStyles(theme: Theme, messages: string, hasHighlight: boolean): Tables {
  const usedOf = (table: keyof Tables): [string, Style][] =>
    entriesNamed(messages.match(NAMES[table]) ?? [], theme[table]);
  const bases = TABLES.flatMap(usedOf).flatMap(([, style]) => style);
  const unnamedTags = entriesNamed(hasHighlight ? [...bases, 'mark'] : bases, theme.tags);
  const used = {
    tags: [...unnamedTags, ...usedOf('tags')],
    classes: usedOf('classes'),
    args: usedOf('args'),
  };
  return Object.fromEntries(
    TABLES.filter((table) => used[table].length).map((table) => [table, Object.fromEntries(used[table])]),
  );
}
