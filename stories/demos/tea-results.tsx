import { RichText, RichTextProvider, selectors } from 'richtext-intl/core';
import catalogs from '../fixtures/tea?catalogs';

const features = [selectors];

export default function TeaResults() {
  return (
    <RichTextProvider locale="de" catalogs={catalogs} features={features}>
      <RichText as="p" id="results" highlight="tee" lang="de" dir="ltr" />
    </RichTextProvider>
  );
}
