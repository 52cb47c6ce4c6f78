export * from './entries/common.js';
export { createFormatter } from './core/formatter/formatter.js';
export { richString } from './features/rich-string/rich-string-function.js';
export { RichText } from './react/rich-text.js';
export { useArgumentFormat } from './react/use-argument-format.js';
export { useFormatter } from './react/use-formatter.js';
export { useRichText, useSelection } from './react/use-rich-text.js';
export { useTranslations } from './react/use-formatter.js';

export { dates } from './features/dates/dates.js';
export { parser } from './features/parser/parser.js';
export { printf } from './features/printf/printf.js';
export { selectors } from './features/selectors/selectors.js';

export type { MessageId, MessagePrefix, MessagePrefixes, MessageTypes } from './core/infer/message-types.js';
export type { Translator } from './core/infer/translator.js';
export type { DateValue, NumberValue, SelectValue } from './core/infer/value-types.js';
