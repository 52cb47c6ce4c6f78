/** The options that make a new scope. */
export const SCOPE_OPTIONS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'locale',
  'catalogs',
  'fallbackLocale',
  'timeZone',
  'formats',
  'formatLocale',
  'now',
  'theme',
  'themes',
  'tags',
  'classes',
  'args',
  'rules',
  'placeholders',
  'markup',
  'lineBreaks',
  'keepEmpty',
  'features',
  'isolate',
  'translateSafe',
  'strict',
  'onProblem',
]);

/** The options that concern one message alone. */
export const MESSAGE_OPTIONS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'message',
  'defaultMessage',
  'id',
  'values',
  'count',
  'highlight',
  'description',
]);
