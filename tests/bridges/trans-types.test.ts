import { expect, test } from 'vitest';
import { folderOf } from '../support/files';
import { typeErrorsIn } from '../support/typescript';

const app = (options, body) => `
  import { useTranslation } from 'react-i18next';
  import { I18nextBridge, Trans } from 'richtext-intl/i18next';

  declare module 'i18next' {
    interface CustomTypeOptions {
      ${options}
      defaultNS: 'app';
      resources: {
        app: { hello: 'Hi {{name}}'; days_one: 'A day'; days_other: 'Days' };
        shop: { cart: { pay: 'Pay' } };
      };
    }
  }
  const { t } = useTranslation('shop', { keyPrefix: 'cart' });
  ${body}`;

test("Trans takes i18next's typed keys, and checks its own props", () => {
  const source = app(
    '',
    `<Trans i18nKey="hello" values={{ name: 'Bo' }} highlight="hi" args={{ name: { color: 'red' } }} />;
    <Trans i18nKey="days" count={2} parent="p" className="days" rules={[{ select: 'all', color: 'red' }]} />;
    <Trans ns="shop" i18nKey="cart.pay" tags={{ b: (children, { name }) => <b id={name}>{children}</b> }} />;
    <Trans t={t} i18nKey="pay" components={[<b />]}>Pay {{ n: 1 }}</Trans>;
    <I18nextBridge theme={{}} />;
    // @ts-expect-error
    <Trans i18nKey="helo" />;
    // @ts-expect-error
    <Trans ns="shop" i18nKey="hello" />;
    // @ts-expect-error
    <Trans i18nKey="hello" values={{ nmae: 'Bo' }} />;
    // @ts-expect-error
    <Trans i18nKey="hello" highlight={1} />;
    // @ts-expect-error
    <I18nextBridge locale="de" />;`,
  );
  expect(typeErrorsIn(folderOf({ 'app.tsx': source }))).toBe('');
});

test('Trans takes selectors where the app has enabled them', () => {
  const source = app(
    'enableSelector: true;',
    `<Trans i18nKey={($) => $.hello} highlight="hi" />;
    <Trans ns="shop" i18nKey={($) => $.cart.pay} />;
    <Trans t={t} i18nKey={($) => $.pay} />;
    // @ts-expect-error
    <Trans i18nKey={($) => $.helo} />;`,
  );
  expect(typeErrorsIn(folderOf({ 'app.tsx': source }))).toBe('');
});
