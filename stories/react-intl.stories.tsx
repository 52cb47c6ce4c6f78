import type { Meta, StoryObj } from '@storybook/react-vite';
import BesideReactIntl from './demos/beside-react-intl.js';
import besideReactIntlSource from './demos/beside-react-intl.tsx?raw';
import { Demo } from './support/demo.js';

/** An app keeps react-intl, its messages and its call sites, and adds one component. */
export default { title: 'Bridges/react-intl' } satisfies Meta;

/** The same component, as it is and beneath the bridge. The theme reaches its rich message, and the placeholder stays a string. */
export const OldCallSites: StoryObj = {
  render: (_, { globals }) => (
    <Demo of={BesideReactIntl} source={besideReactIntlSource} props={{ locale: globals.locale }} />
  ),
};
