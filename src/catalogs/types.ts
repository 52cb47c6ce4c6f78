import type { CompiledMessage } from '../core/model/template.js';
import type { Placeholders, SyntaxOptions } from '../core/model/syntax.js';
import type { Formats } from '../core/model/values.js';
import type { Problem, ProblemCode } from '../core/problems/problem.js';

/** Plain JSON, ready for the provider: compiled messages by BCP 47 locale and by id. */
export type CompiledCatalogs = Record<string, Record<string, CompiledMessage>>;

/** The kinds of problem that loading and checking catalogs can meet. */
export type CatalogProblemCode =
  | ProblemCode
  | 'encoding'
  | 'duplicate-id'
  | 'unreadable-file'
  | 'empty-file'
  | 'unsupported'
  | 'ambiguous-format'
  | 'extra-argument'
  | 'extra-tag'
  | 'changed-type'
  | 'changed-format'
  | 'changed-case'
  | 'changed-link'
  | 'stray-syntax'
  | 'misread'
  | 'empty-message'
  | 'missing-case'
  | 'missing-argument'
  | 'missing-tag'
  | 'missing-plural-form';

/** A problem in a catalog. An error is one that a reader would see. */
export interface CatalogProblem extends Omit<Problem, 'code'> {
  code: CatalogProblemCode;
  severity: 'error' | 'warning';
  file?: string;
  /** Counted from 1. */
  line?: number;
}

/** The syntax of a catalog's messages. */
export interface CatalogSyntax extends Omit<SyntaxOptions, 'placeholders'> {
  /** Default: the format's own. JSON is i18next's when more of its messages hold `{{name}}` than ICU. */
  placeholders?: Placeholders | 'i18next' | undefined;
  /** Takes an empty text as the text, and not as a missing one. */
  keepEmpty?: boolean | undefined;
}

/** How to read catalog files. */
export interface LoadOptions extends CatalogSyntax {
  /** The locale of `Base.lproj`, `values`, and a lone file whose path names none. Default: `en`. */
  sourceLocale?: string | undefined;
  /** The locale of a lone file, whatever its path says. In a folder, the locale of the files whose paths name none. */
  locale?: string | undefined;
  /** Which of Xcode's device variations to take. Default: `other`, else `iphone`, else the first. */
  device?: string | undefined;
  /** Maps the names that files and folders use to locales, as in `{ cn: 'zh-Hans' }`. */
  localeAliases?: Readonly<Record<string, string>> | undefined;
  /** Prefixes each id with its file's name and a dot. `'path'` adds the folders too, except the locale's. */
  namespaces?: boolean | 'path' | undefined;
  /** The key of each text, in JSON that wraps its texts in objects: `message`, `string` or `translation`. */
  textKey?: string | undefined;
}

/** The libraries whose reading of a catalog can be checked. */
export type LibraryName = 'react-intl' | 'next-intl' | 'i18next';

/** How to check catalogs. The syntax options apply to messages that are still strings. */
export interface CheckOptions extends CatalogSyntax {
  /** The locale that the others were translated from. Default: `en`. */
  sourceLocale?: string | undefined;
  /** The app's named formats, as the provider takes them. Any other name that is not built in is reported. */
  formats?: Formats | undefined;
  /** The library that the app ships in place of the kit. A text that it would show wrongly is the error `misread`. */
  library?: LibraryName | undefined;
}

/** The catalogs that could be read, and the problems that were found. */
export interface LoadResult {
  catalogs: CompiledCatalogs;
  problems: CatalogProblem[];
}
