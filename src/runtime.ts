export * from './entries/common.js';
export { createFormatter, richString } from './entries/runtime-server.js';
export {
  RichText,
  useArgumentFormat,
  useFormatter,
  useRichText,
  useSelection,
  useTranslations,
} from './entries/runtime-client.js';

export type { MessageId, MessagePrefix, MessagePrefixes, MessageTypes } from './core/infer/message-types.js';
export type { Translator } from './core/infer/translator.js';
export type { DateValue, NumberValue, SelectValue } from './core/infer/value-types.js';
