import { RichText, type Theme } from 'richtext-intl';

const weights: Theme = {
  resolveTag: (name, { is }) => (name === 'weight' ? { fontWeight: is } : undefined),
};

export default function Trains() {
  return <RichText id="trip.trains" theme={weights} />;
}
