/** @jsxRuntime classic */
// The manager lends its own React to addons, but no JSX runtime. The app's would make elements of another version.

import React from 'react';
import { AddonPanel } from 'storybook/internal/components';
import { addons, types } from 'storybook/manager-api';
import { ADDON_ID } from './events.js';
import { MessagesPanel } from './messages-panel.js';

/** Adds the Messages panel to Storybook's manager. */
export function registerPanel(): void {
  addons.register(ADDON_ID, () => {
    addons.add(`${ADDON_ID}/panel`, {
      type: types.PANEL,
      title: 'Messages',
      match: ({ viewMode }) => viewMode === 'story',
      render: ({ active = false }) => (
        <AddonPanel active={active}>
          <>{active && <MessagesPanel />}</>
        </AddonPanel>
      ),
    });
  });
}
