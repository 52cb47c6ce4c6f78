import type { CompiledTheme, StyleTable } from '../model/compiled-theme.js';
import type { Attributes, FlatStyle, Style, Theme, ThemeChoice } from '../model/style.js';
import { attempt, causeOf, type Report } from '../problems/report.js';
import { own, toList } from '../support/objects.js';
import { flattenStyle, flattenTextStyle, type NamedStyles } from './flatten-style.js';
import { withoutScript } from './links.js';
import { changesText, mergeStyles, overrideStyle } from './merge-styles.js';

const NO_STYLES = /* @__PURE__ */ Object.create(null) as StyleTable;

export const EMPTY_THEME: CompiledTheme = {
  layers: [],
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
    return style || !this.hasResolvers ? style : resolveTag(this, name, attributes, report);
  },
};

export const namesIn =
  (layers: readonly Theme[]): NamedStyles =>
  (name) =>
    layers.flatMap(({ tags }) => own(tags, name) ?? []);

/** The answer of the latest layer that has one. */
export function askLayers<T>(
  { layers }: CompiledTheme,
  name: string,
  ask: (layer: Theme) => T | null | undefined,
): T | undefined {
  for (let index = layers.length - 1; index >= 0; index--) {
    const answer = ask(layers[index]!);
    // For "constructor", `(name) => styles[name]` finds what every object has.
    if (answer && answer !== ({} as Record<string, unknown>)[name]) return answer;
  }
  return undefined;
}

/** The style that a theme's function gives. It may have made a link from a message's text, so that is checked. */
export function resolveStyle(
  theme: CompiledTheme,
  report: Report,
  name: string,
  ask: (layer: Theme) => Style | null | undefined,
): FlatStyle | undefined {
  const style = attempt(report, name, () => askLayers(theme, name, ask));
  return style ? withoutScript(flattenStyle(style, namesIn(theme.layers)), report) : undefined;
}

const resolveTag = (
  theme: CompiledTheme,
  name: string,
  attributes: Attributes,
  report: Report,
): FlatStyle | undefined =>
  resolveStyle(theme, report, name, (layer) => layer.resolveTag?.(name, attributes));

function addStyles(
  under: StyleTable,
  styles: Theme['tags'],
  flatten: (style: Style) => FlatStyle,
): StyleTable {
  if (!styles) return under;
  const table = Object.create(under) as StyleTable;
  // A later layer's '*' overrides an earlier layer's named arguments.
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

function stackLayer(theme: CompiledTheme, layer: Theme, layers: readonly Theme[]): CompiledTheme {
  let { rewrites, usesNames } = theme;
  function flatten(given: Style, toFlat = flattenStyle): FlatStyle {
    const style = toFlat(given, (name) => {
      usesNames = true;
      return namesIn(layers)(name);
    });
    rewrites ||= !!(style.mapText || style.parts);
    return style;
  }

  const base = mergeStyles(theme.base, layer.base ? flatten(layer.base, flattenTextStyle) : undefined);
  const tags = addStyles(theme.tags, layer.tags, flatten);
  const classes = addStyles(theme.classes, layer.classes, flatten);
  const args = addStyles(theme.args, layer.args, flatten);
  const rules = toList(layer.rules).map((source) => ({ source, style: flatten(source, flattenTextStyle) }));
  return {
    ...theme,
    layers,
    base,
    tags,
    classes,
    args,
    rules: [...theme.rules, ...rules],
    rewrites:
      rewrites ||
      !!(layer.resolveTag || layer.resolveAttributes) ||
      rules.some(({ style }) => changesText(style)),
    hasResolvers: theme.hasResolvers || !!(layer.resolveTag || layer.resolveAttributes || layer.link),
    usesNames,
  };
}

export function addLayer(theme: CompiledTheme, layer: Theme): CompiledTheme {
  const layers = [...theme.layers, layer];
  try {
    if (!theme.usesNames || !layer.tags) return stackLayer(theme, layer, layers);
    // A name means what the whole stack makes of it, so the earlier layers are read again.
    return layers.reduce((stack, next) => stackLayer(stack, next, layers), EMPTY_THEME);
  } catch (error) {
    return { ...theme, base: mergeStyles(theme.base, { fault: causeOf(error) }) };
  }
}

/** The themes that a choice stands for, earliest first, with names looked up and `extends` worked in. */
export function layersOf(
  choice: ThemeChoice | undefined,
  themes: Readonly<Record<string, Theme>> | undefined,
  report: Report,
  path: readonly Theme[] = [],
): Theme[] {
  return toList(choice).flatMap((item) => {
    const theme = typeof item === 'string' ? own(themes, item) : item;
    if (theme && !path.includes(theme))
      return [...layersOf(theme.extends, themes, report, [...path, theme]), theme];
    if (typeof item === 'string') report('unknown-theme', item);
    return [];
  });
}
