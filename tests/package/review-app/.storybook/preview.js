import { withRichText } from 'richtext-intl/storybook';
import catalogs from '../locales?lazy';
import '../app.css';

const richText = withRichText({ catalogs });

export default {
  decorators: [richText],
  globalTypes: richText.globalTypes,
  initialGlobals: richText.initialGlobals,
};
