import { RichText, type Theme } from 'richtext-intl';

const tones: Theme = {
  resolveAttributes: (_name, { tone }) =>
    tone ? { color: tone === 'good' ? 'var(--green)' : 'var(--red)' } : undefined,
};

export default function LineStatus() {
  return <RichText id="trip.lines" theme={tones} />;
}
