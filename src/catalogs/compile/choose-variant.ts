import { isArray } from '../../core/support/objects.js';
import type { Binding, RawMessage, RawSelect, Reference } from '../model/raw-message.js';
import type { Target } from './find-reference.js';

/** The choice that a `context` makes before a reference gets to its key, or `undefined` where it has none to make. */
export function chooseVariant(
  { otherwise, ...bare }: Reference,
  { entry, variants }: Target,
  context: Binding | undefined,
): RawSelect | undefined {
  const isKnown = context !== undefined && !isArray(context);
  // A case for each plural form would double every plural that is taken in.
  const open = variants.filter((variant) =>
    isKnown ? variant.context === String(context) : !variant.isForm,
  );
  if (!open.length) return undefined;
  const other: RawMessage = entry ? { reference: bare } : otherwise!;
  const cases = open.map((variant) => {
    const { key, namespace } = variant.entry;
    return [variant.context, { guarded: { reference: { key, namespace } }, spare: other }] as const;
  });
  return { select: 'context', cases: { ...Object.fromEntries(cases), other } };
}
