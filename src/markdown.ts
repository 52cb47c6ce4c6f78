export { markdown } from './features/markdown/markdown.js';
