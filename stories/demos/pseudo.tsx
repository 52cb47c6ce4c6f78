import { RichText } from 'richtext-intl';
import { pseudoLocalize } from 'richtext-intl/storybook';

const message = '<b>{name}</b>, please read the <a href="#terms">terms</a> before you travel.';
const values = { name: 'Mira' };

export default function Pseudo({ expand }: { expand: number }) {
  return (
    <div lang="en" dir="ltr">
      <RichText as="p" message={pseudoLocalize(message)} values={values} locale="en-XA" />
      <RichText as="p" message={pseudoLocalize(message, { expand })} values={values} locale="en-XA" />
      <RichText
        as="p"
        message={pseudoLocalize(message, { rtl: true })}
        values={values}
        locale="ar-XB"
        dir="rtl"
      />
    </div>
  );
}
