import { RichText, type StyleObject, useArgumentFormat, useFormatter } from 'richtext-intl';

const inEuros: StyleObject = { format: { number: { style: 'currency', currency: 'EUR' } } };

export default function Basket(values: { count: number; total: number }) {
  const { toText } = useFormatter();
  const formatTotal = useArgumentFormat('total', inEuros);
  return (
    <ul>
      <li>
        <RichText id="shop.cart" values={values} />
      </li>
      <li>{toText({ id: 'shop.cart', values })}</li>
      <li>{formatTotal(values.total)}</li>
    </ul>
  );
}
