import type { Piece } from '../model/piece.js';
import type { StyledRange } from '../model/styled-range.js';
import type { RenderContext } from '../render/context.js';
import type { OneOrMany } from '../support/objects.js';
import type { Options } from './options.js';
import type { Scope } from './scope.js';

/** A message with its values put in, ready for rules and rendering. */
export interface Resolved {
  readonly pieces: readonly Piece[];
  /** Those of a `RichString`. */
  readonly ranges?: readonly StyledRange[];
  readonly context: RenderContext;
  readonly scope: Scope;
  readonly highlight: OneOrMany<string> | undefined;
}

/** How a `RichString` resolves itself. Going through a key keeps its code out of bundles that make none. */
export const RESOLVE: unique symbol = Symbol();

export interface SelfResolving {
  [RESOLVE](outer: Scope, options: Options): Resolved;
}
