/** Whether the app's calls pass a message some value or tag handler. `unseen`: a call could not be analysed. */
export type Passing = 'passed' | 'not-passed' | 'unseen';

export type PassingOf = (id: string, name: string) => Passing;

/** What `check --src` has learned from the app's source. */
export interface AppCode {
  /** `sourceText` identifies the calls whose ids a build step generates from their text. */
  readonly passingOf: (id: string, name: string, sourceText: string | undefined) => Passing;
  /** The app sets i18next's `returnEmptyString` to `false`. */
  readonly skipsEmpty: boolean;
}

/** A sentence to append to a problem about a missing value or handler, when an unanalysed call may pass it. */
export const caveatFor = (passing: Passing): string =>
  passing === 'unseen' ? ' This may be fine if the code passes it, in a call that check did not see.' : '';
