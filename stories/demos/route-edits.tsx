import { RichText, useRichText, useTranslations } from 'richtext-intl';

export default function RouteEdits() {
  const t = useTranslations();
  const route = useRichText({ id: 'trip.route', tags: { note: { fontStyle: 'italic' } } });
  return (
    <ul>
      <RichText as="li" message={route} />
      <RichText as="li" message={route.select({ tag: 'b', pick: 'last' }).replace(t('trip.bern'))} />
      <RichText as="li" message={route.select({ tag: 'note' }).append(t('trip.byNight'))} />
      <RichText as="li" message={route.select({ tag: 'b' }).extract(' – ')} />
    </ul>
  );
}
