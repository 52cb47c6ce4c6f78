export { ReactIntlBridge, type ReactIntlBridgeProps } from './bridges/react-intl/bridge.js';
