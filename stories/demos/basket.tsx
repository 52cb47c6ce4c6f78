import { RichText, type StyleObject, useArgumentFormat, useFormatter } from 'richtext-intl';

const inEuros: StyleObject = { format: { number: { style: 'currency', currency: 'EUR' } } };

export default function Basket(values: { count: number; price: number }) {
  const { toText } = useFormatter();
  const formatPrice = useArgumentFormat('price', inEuros);
  return (
    <ul>
      <li>
        <RichText id="shop.cart" values={values} />
      </li>
      <li>{toText({ id: 'shop.cart', values })}</li>
      <li>{formatPrice(values.price)}</li>
    </ul>
  );
}
