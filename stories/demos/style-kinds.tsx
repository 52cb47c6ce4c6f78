import { RichText, type Theme } from 'richtext-intl';

const kinds: Theme = {
  tags: {
    object: { textDecoration: 'underline wavy', textUnderlineOffset: 6 },
    element: <button type="button" />,
    function: (children) => <q>{children}</q>,
  },
};

export default function StyleKinds() {
  return <RichText id="styles.kinds" theme={kinds} />;
}
