import { Trans } from 'richtext-intl/i18next';
import { expect, test, vi } from 'vitest';
import { bridged, instance } from './i18next-support';

// Stands in for react-i18next 14, in which an element's own props win over its tag's attributes.
vi.mock('react-i18next', async (importOriginal) => {
  const library = await importOriginal();
  const TransWithoutContext = (props) => props.components ?? library.TransWithoutContext(props);
  return { ...library, TransWithoutContext };
});

test("where react-i18next keeps an element's own props, a translation cannot redirect a link", () => {
  const i18n = instance({ k: '<l href="https://other.example/" title="Mehr">a</l>' });
  expect(bridged(i18n, <Trans i18nKey="k" components={{ l: <a href="/x" /> }} />).html).toBe(
    '<a href="/x" title="Mehr">a</a>',
  );
});
