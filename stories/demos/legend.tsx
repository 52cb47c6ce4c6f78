import { RichText, type Theme } from 'richtext-intl';

const tick = (
  <svg width="1em" height="1em" viewBox="0 0 16 16" aria-hidden>
    <circle cx="8" cy="8" r="8" fill="#15803d" />
    <path d="m4.5 8.2 2.3 2.3 4.7-4.8" fill="none" stroke="#fff" strokeWidth="1.8" />
  </svg>
);

const dot = (color: string) =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><circle cx="10" cy="10" r="8" fill="${color}"/></svg>`,
  )}`;

const icons: Theme = { images: (name) => (name === 'tick' ? tick : dot(name)) };

export default function Legend() {
  return <RichText id="styles.images" values={{ url: 'leaf.svg' }} theme={icons} />;
}
