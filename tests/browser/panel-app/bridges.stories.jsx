import { createInstance } from 'i18next';
import { useMemo } from 'react';
import { I18nextProvider, Trans, useTranslation } from 'react-i18next';
import { FormattedMessage, IntlProvider, useIntl } from 'react-intl';
import { I18nextBridge } from 'richtext-intl/i18next';
import { ReactIntlBridge } from 'richtext-intl/react-intl';
import { Narrow } from './narrow.jsx';

// An app that has none of the kit in it: the bridge is in a decorator.
export default { title: 'Bridges', parameters: { richText: { catalogs: null } } };

const messagesWith = (name) => ({
  en: { welcome: `Hi, ${name}`, save: 'Save', store: 'Keep', find: 'Find', new: 'New' },
  de: {
    welcome: `Willkommen, ${name}`,
    save: 'Einstellungen speichern',
    store: 'Einstellungen speichern',
    find: 'In allen Ordnern suchen',
  },
});

const Screen = ({ welcome, t }) => (
  <>
    <Narrow>{welcome}</Narrow>
    <p>{t('save')}</p>
    <Narrow>{t('store')}</Narrow>
    <input placeholder={t('find')} style={{ width: 80 }} />
    <p>{t('new')}</p>
    <p>{t('unknown')}</p>
  </>
);

const icu = messagesWith('<b>{name}</b>');

function IntlScreen() {
  const { formatMessage } = useIntl();
  const welcome = <FormattedMessage id="welcome" values={{ name: 'Mira', b: (text) => <b>{text}</b> }} />;
  return <Screen welcome={welcome} t={(id) => formatMessage({ id, defaultMessage: icu.en[id] })} />;
}

export const ReactIntl = {
  render: () => <IntlScreen />,
  decorators: (Story, { globals: { locale } }) => (
    <IntlProvider locale={locale} messages={icu[locale]} onError={() => {}}>
      <ReactIntlBridge>
        <Story />
      </ReactIntlBridge>
    </IntlProvider>
  ),
};

function I18nextScreen() {
  const welcome = (
    <Trans i18nKey="welcome">
      Hi, <b>{{ name: 'Mira' }}</b>
    </Trans>
  );
  return <Screen welcome={welcome} t={useTranslation().t} />;
}

function I18nextApp({ lng, children }) {
  const i18n = useMemo(() => {
    const { en, de } = messagesWith('<1>{{name}}</1>');
    const resources = { en: { translation: en }, de: { translation: de } };
    const instance = createInstance({ lng, fallbackLng: 'en', resources, initAsync: false });
    void instance.init();
    return instance;
  }, [lng]);
  return <I18nextProvider i18n={i18n}>{children}</I18nextProvider>;
}

export const I18next = {
  render: () => <I18nextScreen />,
  decorators: (Story, { globals: { locale } }) => (
    <I18nextApp lng={locale}>
      <I18nextBridge>
        <Story />
      </I18nextBridge>
    </I18nextApp>
  ),
};
