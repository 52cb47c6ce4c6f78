import { richText } from 'richtext-intl/vite';

export default {
  framework: '@storybook/react-vite',
  stories: ['../*.stories.jsx'],
  core: { disableTelemetry: true },
  viteFinal: (config) => ({ ...config, plugins: [...config.plugins, richText()] }),
};
