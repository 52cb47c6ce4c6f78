import {
  createFormatter,
  type Message,
  type MessageId,
  RichText,
  type RichTextProps,
  richString,
  type Translator,
  useRichText,
  useSelection,
  useTranslations,
} from 'richtext-intl';
import * as runtime from 'richtext-intl/runtime';

declare const dynamic: string;
declare const anyId: MessageId;
declare const isNew: boolean;
declare const kind: 'pay' | 'empty';
declare const user: { name: string };

const formatter = createFormatter();
const t = formatter.translations();
const cart: Translator<'cart'> = formatter.translations('cart');
const Label = <Id extends MessageId>(props: RichTextProps<Message, Id>) => <RichText {...props} as="label" />;

export const accepted = [
  <RichText id="cart.pay" as="button" onClick={(event) => event.currentTarget.form} />,
  <RichText id="cart.items" values={{ n: 1 }} />,
  <RichText id="cart.items" count={1} />,
  <RichText id="hello" values={user} />,
  <RichText id="terms" />,
  <RichText
    id="terms"
    values={{ link: (children, { attributes }) => <a href={attributes.href}>{children}</a> }}
  />,
  <RichText id="likes" values={{ count: 1, who: 'a', more: 1 }} />,
  <RichText id="likes" count={1} values={{ who: 'a' }} />,
  <RichText id="profile" values={{ user, since: new Date(), plan: 'pro' }} />,
  <RichText id="profile" values={{ user, since: new Date().toISOString(), plan: 'pro' }} />,
  <RichText id="numbered" values={['a']} />,
  <RichText id="numbered" values={{ 0: 'a' }} />,
  <RichText id="broken" values={{ any: 1 }} />,
  <RichText id="new" message="Hi {name}" values={user} />,
  <RichText id={dynamic} message="Hi" />,
  <RichText id={anyId} />,
  <RichText id={isNew ? 'hello' : 'cart.items'} values={{ name: 'a', n: 1 }} />,
  <RichText message="No id" />,
  <Label id="hello" values={user} />,
  <runtime.RichText id="hello" values={user} />,

  <RichText id="gate" values={['LH4', 7]} />,
  <RichText id="%lld photos" values={[2]} />,
  <RichText id="%lld photos" count={2} />,
  <RichText id="songs" values={[2, 'a']} />,
  <RichText id="songs" count={2} values={[2, 'a']} />,
  <RichText id="owners" count={2} values={['a']} />,
  <RichText id="owners" values={['a', 2]} />,
  <RichText id="files" count={2} />,
  <RichText id="planets.1" />,
  <RichText id="flutter" values={{ n: 1 }} />,

  t('hello', user),
  t('new', { a: 1 }, { message: '{a}' }),
  cart('pay'),
  cart(kind),
  t(`cart.${kind}`),
  cart('items', { n: 1 }, { locale: 'de' }),
  cart('items', undefined, { count: 1 }),
  t.rich('terms', { link: (children) => children }),
  formatter.translations('cart.line')('remove'),
  cart.has(dynamic) && cart(dynamic),
  formatter.has(dynamic) && <RichText id={dynamic} />,
  formatter.toText({ id: 'hello', values: user }),
  richString('Hi', { id: 'new' }),
  () => [
    useRichText({ id: 'cart.pay' }),
    useSelection({ id: 'cart.pay' }, 'all'),
    useTranslations('cart')('pay'),
  ],
];

export const refused = [
  // @ts-expect-error any string is no id
  <RichText id={dynamic} />,
  // @ts-expect-error only a translation has it
  <RichText id="german" />,
  // @ts-expect-error a group is no message
  <RichText id="cart" />,
  // @ts-expect-error one of the two needs another value
  <RichText id={isNew ? 'hello' : 'cart.items'} values={user} />,
  // @ts-expect-error a new message is checked by its own text
  <RichText id="new" message="Hi {name}" />,
  // @ts-expect-error a known one by the catalog's
  <RichText id="hello" message="Hi" />,
  // @ts-expect-error an element is no tag's function
  <RichText id="terms" values={{ link: <a /> }} />,
  // @ts-expect-error a boolean is no date
  <RichText id="profile" values={{ user, since: true, plan: 'pro' }} />,
  // @ts-expect-error the check reaches through a wrapper
  <Label id="hello" />,
  // @ts-expect-error printf values in the wrong order
  <RichText id="gate" values={[7, 'LH4']} />,
  // @ts-expect-error too few
  <RichText id="gate" values={['LH4']} />,
  // @ts-expect-error too many
  <RichText id="gate" values={['LH4', 7, 8]} />,
  // @ts-expect-error nothing picks the form
  <RichText id="owners" values={['a']} />,
  // @ts-expect-error nor here
  <RichText id="files" />,
  // @ts-expect-error count is one value of two
  <RichText id="songs" count={2} />,
  // @ts-expect-error the prefix is said twice
  cart('cart.pay'),
  // @ts-expect-error no such id
  'cart.pya' satisfies MessageId,
];
