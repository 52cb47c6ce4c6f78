export { I18nextBridge, type I18nextBridgeProps } from './bridges/i18next/bridge.js';
export { Trans } from './bridges/i18next/trans.js';
export type { TransStyles } from './bridges/i18next/trans.js';
