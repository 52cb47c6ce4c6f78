import type { ResolveContext } from '../resolve/context.js';
import type { SelectContext } from '../../features/selectors/select/find-matches.js';
import type { CompiledTheme } from './compile-theme.js';

export interface ThemeContext extends ResolveContext, SelectContext {
  readonly theme: CompiledTheme;
}
