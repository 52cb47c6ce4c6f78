import type { IsPassed } from '../../catalogs/check/check-messages.js';
import { groupBy } from '../../catalogs/support/group-by.js';
import type { Scan } from './scan-sources.js';

/** Whether every call that shows a message gives it some value. `{user.name}` may be inside a value `user`. */
export function valuesPassedIn({ uses }: Scan): IsPassed {
  const showing = uses.filter(({ id, mayBeMissing }) => id.isWhole && !mayBeMissing);
  const byId = groupBy(showing, ({ id }) => id.text);
  return (id, name) =>
    byId.get(id)?.every(({ passed }) => passed.includes(name) || passed.includes(name.split('.')[0]!)) ??
    false;
}
