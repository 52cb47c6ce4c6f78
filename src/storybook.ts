export { MessageReview, type MessageReviewProps } from './tools/storybook/table/message-review.js';
export { pseudoLocalize, type PseudoOptions } from './tools/storybook/decorator/pseudo-localize.js';
export type { WithRichTextOptions } from './tools/storybook/decorator/toolbars.js';
export { type RichTextDecorator, withRichText } from './tools/storybook/decorator/with-rich-text.js';
export { findLayoutProblems } from './tools/layout/find-layout-problems.js';
export type { LayoutProblem } from './tools/layout/measure-layout.js';
