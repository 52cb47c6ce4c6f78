// Each of the first stories leaves something behind that would make the last one fit.
import { RichText } from 'richtext-intl';
import { addons } from 'storybook/preview-api';

export default { title: 'Meddling', render: () => <RichText id="open" /> };

let isTerse = false;

export const SetsLocale = {
  play: () => addons.getChannel().emit('updateGlobals', { globals: { locale: 'en' } }),
};

export const SetsStyles = {
  play() {
    document.documentElement.style.fontSize = '1px';
    document.head.insertAdjacentHTML('beforeend', '<style>.save { width: auto !important }</style>');
  },
};

export const SetsState = {
  play() {
    isTerse = true;
    localStorage.terse = sessionStorage.terse = document.cookie = 'terse';
  },
};

export const Victim = () => (
  <button className="save">
    <RichText
      id={isTerse || localStorage.terse || sessionStorage.terse || document.cookie ? 'open' : 'save'}
    />
  </button>
);

export const UntranslatedWithElement = () => <RichText id="welcome" values={{ name: <b>Mira</b> }} />;

export const LeftOut = { tags: ['no-review'], render: Victim };
