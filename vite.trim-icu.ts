import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transform } from 'esbuild';
import type { Plugin } from 'vite';

// FormatJS's parser is one class, so no bundler can drop the half of it that the kit never runs.
// The build does that here: it states what always holds for us, and lets esbuild remove what is then dead.
// Nothing here may change what a message means. tests/parse/icu.test.ts compares with the untrimmed parser.

type Trim = readonly [pattern: RegExp, replacement: string];

/** Fixes an option that src/parse/placeholders/icu.ts always passes alike. */
const option = (name: string, value: boolean): Trim[] => [
  [new RegExp(String.raw`^\t\tthis\.${name} = .*`, 'gm'), ''],
  [new RegExp(String.raw`this\.${name}\b`, 'g'), `${value}`],
];

const TRIMS: Record<string, readonly Trim[]> = {
  'icu-messageformat-parser': [
    ...option('ignoreTag', true),
    ...option('requiresOtherClause', true),
    ...option('shouldParseSkeletons', false),
    ...option('locale', false),
    ...option('captureEscapes', false),
    [/^\tparseTag(Name)?\([^]*?^\t\}/gm, ''],
    [/, expect(ing)?CloseTag/g, ''],
    // Plain text never reaches the parser, so its shortcut for that can go.
    [/this\.message\.length > 0/g, 'false'],
    // What it records and we never read.
    [/^\t+(line|column|parsedOptions): .*|^\t+this\.position\.(line|column) .*/gm, ''],
    [/^\t+((err|val): null|message: this\.message),?$/gm, ''],
    // We read a literal from the source. Building a long quote's value would overflow the stack.
    [/const codePoints = .*|codePoints\.push\(\w+\);/g, ';'],
    [/String\.fromCodePoint\(.*\)/g, '"_"'],
    // Every engine that the kit supports has these.
    [/^const (hasNativeFromEntries|hasTrim\w+|SPACE_SEPARATOR_\w+) = .*/gm, ''],
    [/\b(hasNativeFromEntries|hasTrim\w+)\b/g, 'true'],
    [/(?<== )createIdentifierPrefixRegex\(\)/g, String.raw`/([^\p{White_Space}\p{Pattern_Syntax}]*)/yu`],
    // Its assertions about itself.
    [/^\t+if \(.*\) throw Error\(.*/gm, ''],
  ],
  'icu-skeleton-parser': [
    // A thrown text is never shown: src/problems/explain-syntax.ts has ours.
    [/(?<=Error\()".*"(?=\);)/g, ''],
    // One case for all the date fields that it refuses.
    [/(\t+case "\w":\n)*\t+case "\w": throw .*/g, ''],
    [/switch \(match\[0\]\) \{/g, '$& default: throw new RangeError();'],
    // We take quoted text out first. Looking ahead for quotes at each field takes quadratic time.
    [/\(\?=\(\[\^'\].*\$\)/g, ''],
  ],
};

// A minifier cannot tell that these members are private.
const PRIVATE_NAME = /^((parse|tryParse)[A-Z]|bump|(clonePosition|position|isEOF|char|peek|error)$)/;

/** The name of the FormatJS package whose entry a module is, if the kit bundles it. */
export const bundledPackage = (id: string): string | undefined =>
  Object.keys(TRIMS).find((name) => id.includes(`/@formatjs/${name}/index.js`));

/** Trims the ICU parser, and puts its licence beside it. */
export const trimIcuParser = (): Plugin => ({
  name: 'trim-icu-parser',
  async transform(code, id) {
    const name = bundledPackage(id);
    if (!name) return undefined;
    for (const [pattern, replacement] of TRIMS[name]!) {
      if (code.search(pattern) < 0) this.error(`${name} has changed: nothing in it matches ${pattern}.`);
      code = code.replace(pattern, replacement);
    }
    const trimmed = await transform(code, { minifySyntax: true, mangleProps: PRIVATE_NAME });
    return { code: trimmed.code, map: null };
  },
  generateBundle() {
    for (const id of this.getModuleIds()) {
      const name = bundledPackage(id);
      if (!name) continue;
      const source = readFileSync(join(dirname(id), 'LICENSE.md'));
      this.emitFile({ type: 'asset', fileName: `vendor/${name}.LICENSE.md`, source });
    }
  },
});
