import { parseIcu } from '../../../features/parser/placeholders/icu.js';
import type { Syntax } from '../../model/raw-message.js';

export const icu: Syntax = { placeholders: 'icu', parse: (text, { markup }) => parseIcu(text, markup) };

/** Finds the start of an argument that has a type, which no other syntax writes. */
export const TYPED_ICU_ARGUMENT =
  /(?<!\{)\{\s*[^\s{},]+\s*,\s*(?:plural|selectordinal|select|number|date|time)\s*[,}]/;
