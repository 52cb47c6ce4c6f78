import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { RichText, useTranslations } from 'richtext-intl';
import { MessageReview } from 'richtext-intl/storybook';
import lazy from './locales?lazy';
import { Narrow } from './narrow.jsx';

export default { title: 'Kit' };

export const States = () => (
  <>
    <h1>
      <RichText id="title" values={{ name: 'Mira' }} />
    </h1>
    <Narrow>
      <RichText id="save" />
    </Narrow>
    {['files', 'new', 'broken', 'unknown'].map((id) => (
      <p key={id}>
        <RichText id={id} values={{ n: 2, name: 'Mira' }} />
      </p>
    ))}
    <p hidden>
      <RichText id="closed" />
    </p>
  </>
);

/** In German each pair has one text, and only its second is cut off. */
export function Twins() {
  const t = useTranslations();
  const second = t('store');
  return (
    <>
      <p>
        <RichText id="save" />
      </p>
      {createPortal(<Narrow>{second}</Narrow>, document.body)}
      <input placeholder={t('search')} style={{ width: 300 }} />
      <input placeholder={t('find')} style={{ width: 80 }} />
      <select style={{ width: 80 }} defaultValue="any">
        <option value="all">{t('all')}</option>
        <option value="any">{t('any')}</option>
      </select>
    </>
  );
}

export function Mixed() {
  const t = useTranslations();
  const link = (text) => <a href="#guide">{text} (opens a tab)</a>;
  return (
    <>
      <Narrow>
        <RichText id="help" tags={{ link }} values={{ person: <i>Kofi</i> }} highlight="le" />
      </Narrow>
      <Narrow>{`${t('toast').toUpperCase()}: 3`}</Narrow>
      <Narrow>
        <RichText
          id="title"
          values={{ name: t('closed') }}
          rules={[{ select: { tag: 'b' }, mapText: 'uppercase' }]}
        />
      </Narrow>
      <Narrow>Geschlossene Gesellschaft</Narrow>
    </>
  );
}

export const Table = () => <MessageReview width={75} />;

/** It loads again whenever `t` is new. */
export function Loading() {
  const t = useTranslations();
  const [loads, setLoads] = useState(0);
  useEffect(() => void setTimeout(() => setLoads((count) => count + 1)), [t]);
  return (
    <p data-loads={loads}>
      <b>{t('save')}</b> <i>{t('store')}</i>
    </p>
  );
}

function Toaster() {
  const t = useTranslations();
  const [toast, setToast] = useState();
  return (
    <>
      <button onClick={() => setToast(t('toast'))}>{t('save')}</button>
      <button>{t('store')}</button>
      {toast && <Narrow>{toast}</Narrow>}
    </>
  );
}

export const Played = {
  render: () => <Toaster />,
  play: ({ canvas, userEvent }) =>
    userEvent.click(canvas.getAllByText(/^(Save|Einstellungen speichern)$/)[0]),
};

export const Lazy = { ...Played, parameters: { richText: { catalogs: lazy } } };
