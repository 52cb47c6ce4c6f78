import { withRichText } from 'richtext-intl/storybook';
import catalogs from '../locales?catalogs';

const richText = withRichText({ catalogs, pseudo: true });

export default {
  decorators: [richText],
  globalTypes: richText.globalTypes,
  initialGlobals: richText.initialGlobals,
};
