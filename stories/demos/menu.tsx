import { useState } from 'react';
import { RichText, useTranslations } from 'richtext-intl';

const dishes = ['menu.dessert', 'menu.soup', 'menu.salad'];

export default function Menu() {
  const t = useTranslations();
  const [typed, setTyped] = useState<string>();
  const query = typed ?? t('menu.query');
  return (
    <>
      <p>
        <input
          aria-label={t('menu.search')}
          value={query}
          onChange={({ target }) => setTyped(target.value)}
        />
      </p>
      <ul>
        {dishes.map((id) => (
          <RichText key={id} as="li" id={id} highlight={query} />
        ))}
      </ul>
    </>
  );
}
