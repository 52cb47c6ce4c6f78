// Finds the options in an app's code that `check` must know of to judge the catalogs: the app's format names, and the
// settings of react-intl and i18next.

import type { Node } from '@babel/types';
import type { Formats } from '../../core/model/values.js';
import type { Evaluator } from './evaluate.js';
import type { OptionNode } from './index-file.js';
import { nameOf, unwrap } from './syntax-tree.js';
import { type PossibleValues, propertyOf } from './value.js';

/** What one option changes. */
export interface CatalogOption {
  /** The names that a `formats` option defines. */
  readonly formatNames?: Readonly<Record<keyof Formats, readonly string[]>>;
  /** The tags that have a handler in every message. */
  readonly tags?: readonly string[];
  /** i18next falls back to another language when a translation is empty. */
  readonly skipsEmpty?: boolean;
}

const keysOf = (values: PossibleValues): string[] =>
  values.flatMap((value) => (value.kind === 'object' ? [...value.members.keys()] : []));

const stringsIn = (list: Node): string[] =>
  list.type === 'ArrayExpression' ? list.elements.flatMap((item) => (item && nameOf(item, true)) ?? []) : [];

export function readCatalogOption({ name, node, scope }: OptionNode, evaluator: Evaluator): CatalogOption {
  const expression = unwrap(node);
  switch (name) {
    case 'formats': {
      const namesOf = (kind: keyof Formats): string[] =>
        keysOf(propertyOf(evaluator.valuesOf(node, scope), kind));
      return { formatNames: { number: namesOf('number'), date: namesOf('date'), time: namesOf('time') } };
    }
    case 'defaultRichTextElements':
      return { tags: keysOf(evaluator.valuesOf(node, scope)) };
    case 'transKeepBasicHtmlNodesFor':
      return { tags: stringsIn(expression) };
    case 'returnEmptyString':
      return { skipsEmpty: expression.type === 'BooleanLiteral' && !expression.value };
  }
}
