/** Whether the app gives a message a value or a tag's handler. `unseen` is for calls that could not be read. */
export type Passing = 'passed' | 'not-passed' | 'unseen';

export type PassingOf = (id: string, name: string) => Passing;

/** What `check --src` has learned from the app's source. */
export interface AppCode {
  /** `sourceText` finds the calls whose ids a build step makes. */
  readonly passingOf: (id: string, name: string, sourceText: string | undefined) => Passing;
  /** The app sets i18next's `returnEmptyString` to `false`. */
  readonly skipsEmpty: boolean;
}

/** Ends the report of a value or a handler that the calls may give after all. */
export const caveatFor = (passing: Passing): string =>
  passing === 'unseen' ? ' This may be fine if the code passes it, in a call that check did not see.' : '';
