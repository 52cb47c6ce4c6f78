import type { Meta, StoryObj } from '@storybook/react-vite';
import BesideI18next from './demos/beside-i18next.js';
import besideI18nextSource from './demos/beside-i18next.tsx?raw';
import { Demo } from './support/demo.js';

/** An app keeps i18next, its resources and its call sites, and adds one component. */
export default { title: 'Bridges/i18next' } satisfies Meta;

/** The same call sites, as they are and beneath the bridge. i18next picks the plural and formats the fare in both. */
export const OldCallSites: StoryObj = {
  render: (_, { globals }) => (
    <Demo of={BesideI18next} source={besideI18nextSource} props={{ locale: globals.locale }} />
  ),
};
