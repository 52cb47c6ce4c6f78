import { Decimal } from 'decimal.js';
import { createFormatter, RichText, richString, type Theme, useRichText } from 'richtext-intl';
import { markdown } from 'richtext-intl/markdown';
import { Temporal } from 'temporal-polyfill';

declare const dynamic: string;
interface User {
  name: string;
}
declare const user: User;

// As FormatJS types it.
declare const descriptor: {
  id?: string;
  description?: string | object;
  defaultMessage?: string | { type: 0 }[];
};

export const accepted = [
  <RichText {...descriptor} values={{ any: 1 }} />,
  <RichText defaultMessage="Hi {name}" values={user} />,
  <RichText message="Hi <b>{name}</b>" values={{ name: <i /> }} />,
  <RichText message="Hi {name}" values={user} />,
  <RichText
    message="<x>{ n, plural, offset:1 =0 {none} other {# by {who}} }</x>"
    values={{ n: 1, who: 'a', x: () => null }}
  />,
  <RichText message="{g, select, a {word} other {{d, date, ::yMd}}}" values={{ g: 'any', d: new Date() }} />,
  <RichText message="Only <b>tags</b>, '{quoted}' and '{' it''s '{this}'" />,
  <RichText message="a'{'b'}' and {" />,
  <RichText message="%1$@ {fine}" values={['a']} />,
  <RichText message="{0}" values={['a']} />,
  <RichText message="{b:braces}" />,
  <RichText message="{raw}" placeholders="none" />,
  <RichText message="{n, plural, other {#}}" count={1} />,
  <RichText message="**{a}**" markup={markdown} values={{ a: 1 }} />,
  <RichText message={dynamic} values={{ any: 1 }} />,
  <RichText message={`${dynamic} {a}`} />,
  <RichText message={richString('{a}', { values: { a: 1 } })} as="p" />,
  <RichText id="a" values={[1]} />,
  <RichText message="{raw} <x>a</x>" placeholders="none" values={{ x: (children) => children }} />,
  <RichText message="{word}" markup="braces" />,
  <RichText message="{count, plural, other {# by {who}}}" count={1} values={{ who: 'a' }} />,
  <RichText message="{count} left" count={1} />,
  <RichText
    message="{user.name} {user.home.floor, number}"
    values={{ user: { name: 'a', age: 1, home: { floor: 1 } } }}
  />,
  <RichText message="{user.name} {n}" values={{ user, n: 1 }} />,
  <RichText message="{user.name}" values={{ 'user.name': 'a' }} />,
  <RichText message="{users.0.name}" values={{ users: [user].slice() }} />,
  <RichText message="{n, number} {m, plural, one {#}}" values={{ n: new Decimal(1), m: 1n }} />,
  <RichText
    message="{a, date} {b, time} {c, date}"
    values={{ a: Temporal.Now.plainDateISO(), b: Temporal.Now.instant(), c: '2025-03' }}
  />,
  <RichText message="{a, date} {b, time}" values={{ a: new Date().toISOString(), b: '09:00' }} />,
  <RichText message="{kind, select, sign-in {in} other {out}}" values={{ kind: 'sign-in' }} />,
  <RichText message="{v, select, yes {de l'} other {du }}{w}" values={{ v: 'yes', w: 'a' }} />,
  <RichText message="<code>'{x}'</code> and '<b>'{y}" values={{ y: 1 }} />,
  <RichText message="«'{a} and {b}'»" />,
  <RichText message={dynamic} values={{ x: (children, { name }) => <i title={name}>{children}</i> }} />,
  createFormatter().translations(dynamic)(dynamic),
  createFormatter().translations()('any', { x: (children) => children }, { count: 1 }),
  richString('plain'),
  richString('{n, plural, other {#}}', { count: 1 }),
  richString('{raw}', { placeholders: 'none' }),
];

export const refused = [
  // @ts-expect-error no values
  <RichText message="Hi {name}" />,
  // @ts-expect-error a misspelt name
  <RichText message="Hi {name}" values={{ nmae: 'a' }} />,
  // @ts-expect-error an elision quotes nothing
  <RichText message="d'{a} l'<b>{b}</b>" values={{ a: 1 }} />,
  // @ts-expect-error nor does an attribute's quote
  <RichText message="<a href='{url}'>x</a>" />,
  // @ts-expect-error a value inside a case
  <RichText message="{n, plural, other {{who}}}" values={{ n: 1 }} />,
  // @ts-expect-error a string for a number
  <RichText message="{n, plural, other {#}}" values={{ n: '1' }} />,
  // @ts-expect-error a boolean for a date
  <RichText message="{d, date, short}" values={{ d: true }} />,
  // @ts-expect-error a formatter checks too
  createFormatter().toText({ message: '{a}' }),
  // @ts-expect-error so do the hooks
  () => useRichText({ message: '{a}', values: {} }),
  // @ts-expect-error and richString
  richString('{a}', { values: {} }),
  // @ts-expect-error even with no options
  richString('{a}'),
  // @ts-expect-error count stands for no name
  <RichText message="Hi {name}" count={1} />,
  // @ts-expect-error nor for a second value
  <RichText message="{n, plural, other {# by {who}}}" count={1} />,
  // @ts-expect-error nor for a plural's own, once there are values
  <RichText message="{n, plural, other {#}}" count={1} values={{ m: 1 }} />,
  // @ts-expect-error a path's last step
  <RichText message="{user.name}" values={{ user: { id: 1 } }} />,
  // @ts-expect-error an apostrophe after a placeholder quotes nothing
  <RichText message="{city}'{suffix}" values={{ city: 'a' }} />,
  // @ts-expect-error nor does one after a tag
  <RichText message="<b>a</b>'{suffix}" />,
  // @ts-expect-error nor one that ends a case
  <RichText message="{v, select, yes {de l'} other {du }}{w}" values={{ v: 'yes' }} />,
  // @ts-expect-error a duration is no date
  <RichText message="{d, date}" values={{ d: Temporal.Duration.from('P1D') }} />,
  // @ts-expect-error a tag's function knows its context
  <RichText message="<x>{a}</x>" values={{ a: 1, x: (_, { nmae }) => nmae }} />,
];

export const theme = {
  base: { color: '#222', '--gap': 1 },
  tags: { terms: <a href="/terms" />, x: (children, { name }) => <i title={name}>{children}</i> },
  args: {
    price: { format: { number: { style: 'currency', currency: 'EUR' } } },
    n: { format: (n: number) => n },
  },
  rules: [{ select: { range: [0, 1], in: { tag: 'b' }, pick: 'odd' }, mapText: 'upper' }],
} satisfies Theme;

// @ts-expect-error no such property
export const misspelt: Theme = { tags: { b: { colour: 'red' } } };
