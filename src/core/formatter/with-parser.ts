// What works outside the React tree. Each entry makes its own, with its own parser.

import type { RichStringFunction } from '../../features/rich-string/rich-string-function.js';
import type { Message } from '../infer/message-options.js';
import type { Defaults, Options } from '../look-up/options.js';
import { extendScope, rootScope } from '../look-up/scope.js';
import type { Parser } from '../../features/parser/parser.js';
import { RichString } from '../../features/rich-string/rich-string.js';
import { type Formatter, formatterFor } from './formatter.js';

export function createFormatterWith(parser: Parser): (defaults?: Defaults) => Formatter {
  return (defaults = {}) => formatterFor(extendScope(rootScope(), defaults), parser);
}

export function richStringWith(parser: Parser): RichStringFunction {
  return (message: Message, options?: Options) =>
    RichString.from(rootScope(), { ...options, message }, parser);
}
