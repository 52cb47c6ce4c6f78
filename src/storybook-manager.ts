// Storybook loads this entry into its manager for `addons: ['richtext-intl/storybook']`.

import { registerPanel } from './tools/storybook/panel/messages-panel.js';

registerPanel();
