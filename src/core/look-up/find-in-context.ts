import type { CompiledMessage } from '../model/template.js';
import { findEntry, isCompiled } from './find-entry.js';

/** The value `context`, as the end of an id. A getter that throws is reported where a message asks for it. */
export function contextSuffix(values: unknown): string | undefined {
  try {
    const context = (values as { context?: unknown } | undefined)?.context;
    return typeof context === 'string' || typeof context === 'number' ? `_${context}` : undefined;
  } catch {
    return undefined;
  }
}

/**
 * In i18next a context leads from `dialog` to `dialog_edit`, though there is no `dialog`. Only a caller tells that
 * from `sign_in`, so it cannot be compiled. A message that is there picks among its contexts itself, but for those
 * that are spelled like its plural forms.
 */
export function findInContext(
  catalog: unknown,
  id: string,
  suffix: string | undefined,
): string | CompiledMessage | undefined {
  const entry = findEntry(catalog, id);
  const variant = suffix && findEntry(catalog, id + suffix);
  if (!isCompiled(variant)) return entry;
  const isPluralForm = variant.formOf === id && !suffix!.includes('male');
  return isPluralForm || !entry ? variant : entry;
}
