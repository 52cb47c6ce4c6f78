import { useState } from 'react';
import { createPortal } from 'react-dom';
import { RichText, useTranslations } from 'richtext-intl';

export default { title: 'Shop' };

const boxed = (className, id) => (
  <div className={className}>
    <RichText id={id} />
  </div>
);

export const Settings = () => (
  <>
    <div className="row">
      {boxed('', 'label')}
      <div>mira@example.com</div>
    </div>
    {boxed('teaser', 'teaser')}
    <button className="save">
      <RichText id="save" />
    </button>
  </>
);

export function Home() {
  const t = useTranslations();
  return (
    <>
      {boxed('banner', 'banner')}
      <p>
        <RichText id="greeting" values={{ name: 'Mira' }} />
      </p>
      <div className="badge">{t('badge')}</div>
      <p>
        <input size={12} placeholder={t('search')} />
      </p>
      <p style={{ marginTop: 1200 }}>{t('help')}</p>
    </>
  );
}

function Confirmation() {
  const [isOpen, setIsOpen] = useState(false);
  const t = useTranslations();
  const dialog = (
    <div className="dialog">
      <button className="save">{t('confirm')}</button>
    </div>
  );
  return (
    <>
      <button onClick={() => setIsOpen(true)}>{t('open')}</button>
      {isOpen && createPortal(dialog, document.body)}
    </>
  );
}

export const Dialog = {
  render: () => <Confirmation />,
  play: async ({ canvas, userEvent }) => userEvent.click(await canvas.findByRole('button')),
};

export const Markup = () => boxed('teaser', 'code');
