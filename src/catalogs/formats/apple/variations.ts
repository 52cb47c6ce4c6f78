import { PLURAL_CATEGORIES } from '../../model/raw-message.js';

/** Apple's `zero` applies to 0 in every language, and is also the CLDR category where a language has it. */
export function toAppleForms(
  pairs: readonly (readonly [string, string | undefined])[],
): Record<string, string> {
  const forms: Record<string, string> = {};
  for (const [category, text] of pairs) {
    if (text === undefined || !PLURAL_CATEGORIES.includes(category)) continue;
    forms[category] = text;
    if (category === 'zero') forms['=0'] = text;
  }
  return forms;
}

export function forDevice<T>(variations: ReadonlyMap<string, T>, device = 'other'): T | undefined {
  return (
    variations.get(device) ??
    variations.get('other') ??
    variations.get('iphone') ??
    [...variations.values()][0]
  );
}
