import type { CompiledTheme, FlatStyle, Style, StyleTable, Theme, ThemeChoice } from '../model/style.js';
import { attempt, causeOf, type Report } from '../problems/report.js';
import { own, toList } from '../support/objects.js';
import { flattenStyle, flattenTextStyle, type NamedStyles } from './flatten-style.js';
import { withoutScript } from './links.js';
import { mergeStyles, overrideStyle } from './merge-styles.js';

const NO_STYLES = /* @__PURE__ */ Object.create(null) as StyleTable;

export const EMPTY_THEME: CompiledTheme = {
  stack: [],
  base: undefined,
  tags: NO_STYLES,
  classes: NO_STYLES,
  args: NO_STYLES,
  rules: [],
  rewrites: false,
  hasResolvers: false,
  usesNames: false,
  arg(name) {
    // Looking a name up costs more than seeing that there are none.
    return this.args === NO_STYLES ? undefined : (this.args[name] ?? this.args['*']);
  },
  tag(name, attributes, report) {
    const style = this.tags === NO_STYLES ? undefined : this.tags[name];
    if (style || !this.hasResolvers) return style;
    return resolveStyle(this, report, name, (theme) => theme.resolveTag?.(name, attributes));
  },
};

export const namesIn =
  (stack: readonly Theme[]): NamedStyles =>
  (name) =>
    stack.flatMap(({ tags }) => own(tags, name) ?? []);

/** Asks each theme, from the last to the first, and gives the first answer. */
export function askStack<T>(
  { stack }: CompiledTheme,
  name: string,
  ask: (theme: Theme) => T | null | undefined,
): T | undefined {
  for (let index = stack.length - 1; index >= 0; index--) {
    const answer = ask(stack[index]!);
    // A resolver such as `(name) => styles[name]` finds `Object.prototype`'s member for a tag named "constructor".
    if (answer && answer !== ({} as Record<string, unknown>)[name]) return answer;
  }
  return undefined;
}

/** The style from a theme's resolver, without script URLs: the resolver may build a link from a message's text. */
export function resolveStyle(
  compiled: CompiledTheme,
  report: Report,
  name: string,
  ask: (theme: Theme) => Style | null | undefined,
): FlatStyle | undefined {
  const style = attempt(report, name, () => askStack(compiled, name, ask));
  return style ? withoutScript(flattenStyle(style, namesIn(compiled.stack)), report) : undefined;
}

function addStyles(
  under: StyleTable,
  styles: Theme['tags'],
  flatten: (style: Style) => FlatStyle,
): StyleTable {
  if (!styles) return under;
  const table = Object.create(under) as StyleTable;
  // A later theme's '*' overrides an earlier theme's named arguments.
  const every = styles['*'] ? flatten(styles['*']) : undefined;
  if (every) {
    for (const name in under) table[name] = overrideStyle(under[name], every);
    table['*'] ??= every;
  }
  for (const name of Object.keys(styles)) {
    const style = styles[name];
    if (style && name !== '*') table[name] = overrideStyle(table[name] ?? table['*'], flatten(style));
  }
  return table;
}

function compileOnto(under: CompiledTheme, theme: Theme, stack: readonly Theme[]): CompiledTheme {
  let { rewrites, usesNames } = under;
  function flatten(given: Style, toFlat = flattenStyle): FlatStyle {
    const style = toFlat(given, (name) => {
      usesNames = true;
      return namesIn(stack)(name);
    });
    rewrites ||= !!(style.mapText || style.parts);
    return style;
  }

  const base = mergeStyles(under.base, theme.base ? flatten(theme.base, flattenTextStyle) : undefined);
  const tags = addStyles(under.tags, theme.tags, flatten);
  const classes = addStyles(under.classes, theme.classes, flatten);
  const args = addStyles(under.args, theme.args, flatten);
  const rules = toList(theme.rules).map((source) => ({ source, style: flatten(source, flattenTextStyle) }));
  const resolvesTags = !!(theme.resolveTag || theme.resolveAttributes);
  return {
    ...under,
    stack,
    base,
    tags,
    classes,
    args,
    rules: [...under.rules, ...rules],
    rewrites: rewrites || resolvesTags || rules.some(({ style }) => style.format),
    hasResolvers: under.hasResolvers || resolvesTags || !!theme.link,
    usesNames,
  };
}

export function stackTheme(under: CompiledTheme, theme: Theme): CompiledTheme {
  const stack = [...under.stack, theme];
  try {
    if (!under.usesNames || !theme.tags) return compileOnto(under, theme, stack);
    // The new theme may redefine a name that an earlier style refers to, so the whole stack is compiled again.
    return stack.reduce((compiled, next) => compileOnto(compiled, next, stack), EMPTY_THEME);
  } catch (error) {
    return { ...under, base: mergeStyles(under.base, { fault: causeOf(error) }) };
  }
}

/** The themes that a `theme` option stands for, earliest first, with names looked up and `extends` expanded. */
export function stackOf(
  choice: ThemeChoice | undefined,
  themes: Readonly<Record<string, Theme>> | undefined,
  report: Report,
  path: readonly Theme[] = [],
): Theme[] {
  return toList(choice).flatMap((item) => {
    const theme = typeof item === 'string' ? own(themes, item) : item;
    if (theme && !path.includes(theme))
      return [...stackOf(theme.extends, themes, report, [...path, theme]), theme];
    if (typeof item === 'string') report('unknown-theme', item);
    return [];
  });
}
