import type { ArgumentPiece } from '../model/piece.js';
import type { MessageFormat } from '../model/template.js';
import type { Context } from '../seams.js';
import { formatValue } from './format-value.js';

/** An argument, formatted as the theme says. */
export function toArgument(
  name: string,
  value: unknown,
  format: MessageFormat | undefined,
  context: Context,
): ArgumentPiece {
  const children = formatValue(name, value, format, context.theme.arg(name), context);
  return { type: 'argument', name, value, format, children };
}
