import type { AppCode } from '../../catalogs/check/app-code.js';
import { groupBy } from '../../catalogs/support/group-by.js';
import type { Use } from './read-module.js';
import type { Scan } from './scan-sources.js';
import { isLiteral } from './value.js';

/** FormatJS's extractor collapses white space. */
const collapsed = (text: string): string => text.trim().replace(/\s+/g, ' ');

/** Whether a call passes a value. Passing `user` counts for `{user.name}`. */
const passes = ({ passed }: Use, name: string): boolean =>
  passed.includes(name) || passed.includes(name.split('.')[0]!);

/** What the catalog checks learn from the source. A value counts as passed if every call of its message passes it. */
export function appCodeOf({ uses, libraryUses, catalogOptions }: Scan): AppCode {
  const showing = [...uses, ...libraryUses].filter(({ mayBeMissing }) => !mayBeMissing);
  const byId = groupBy(
    showing.filter(({ id }) => isLiteral(id)),
    ({ id }) => id.text,
  );
  const byText = groupBy(
    libraryUses.filter(({ id, message }) => !isLiteral(id) && isLiteral(message)),
    ({ message }) => collapsed(message.text),
  );
  const sharedTags = new Set(catalogOptions.flatMap(({ tags = [] }) => tags));
  return {
    skipsEmpty: catalogOptions.some(({ skipsEmpty }) => skipsEmpty),
    passingOf(id, name, sourceText = '') {
      if (sharedTags.has(name)) return 'passed';
      const calls = byId.get(id) ?? byText.get(collapsed(sourceText));
      if (!calls) return 'unseen';
      const lacking = calls.filter((call) => !passes(call, name));
      if (!lacking.length) return 'passed';
      return lacking.every(({ mayPassMore }) => mayPassMore) ? 'unseen' : 'not-passed';
    },
  };
}
