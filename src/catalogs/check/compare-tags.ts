import { explain } from '../../core/problems/explain.js';
import type { Comparison } from './comparison.js';
import { error, type Finding, warning } from './finding.js';
import type { Outline } from './outline.js';

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

/** Each language has its own line breaks, raised endings as in 1<sup>er</sup>, readings and direction. */
const OF_THE_LANGUAGE = /* @__PURE__ */ setOf('br wbr sup ruby rt rp bdi');

/** A language may need these where its source does not, as for a title or a foreign word. */
const OF_SPELLING = /* @__PURE__ */ setOf('i em q abbr sub small span');

/** These show as they should with no theme, but give a text a look that its source does not have. */
const OF_LOOKS = /* @__PURE__ */ setOf('b strong u s strike del ins code kbd mark big font');

function emptyTagsIn({ openers }: Outline): Set<string> {
  const empty = openers.filter(
    (tag) => tag.type === 'tag' && tag.children.every((child) => typeof child === 'string' && !child.trim()),
  );
  return new Set(empty.map(({ name }) => name));
}

/** A link with no text cannot be clicked. */
export function* compareTagTexts({ translation, source }: Comparison): Generator<Finding> {
  const emptyInSource = emptyTagsIn(source);
  for (const tag of emptyTagsIn(translation)) {
    if (source.tags.has(tag) && !emptyInSource.has(tag))
      yield warning(
        'missing-tag',
        `<${tag}> holds text in the source, and none here. Move its words inside.`,
      );
  }
}

export function* compareTags({ translation, source, expected, passingOf }: Comparison): Generator<Finding> {
  for (const tag of translation.tags) {
    if ([source.tags, source.doubtfulTags, OF_THE_LANGUAGE, OF_SPELLING].some((tags) => tags.has(tag)))
      continue;
    const finding = OF_LOOKS.has(tag) || passingOf(tag) === 'passed' ? warning : error;
    yield finding(
      'extra-tag',
      `The source has no <${tag}>. Use the source's tags, with their names untranslated.`,
    );
  }
  for (const tag of expected.tags) {
    if (translation.tags.has(tag) || OF_THE_LANGUAGE.has(tag)) continue;
    yield translation.doubtfulTags.has(tag)
      ? warning('unbalanced-tag', explain('unbalanced-tag', `<${tag}>`))
      : warning('missing-tag', `The source has <${tag}>, and this text does not. Put it back.`);
  }
}
