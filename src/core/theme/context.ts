import type { ResolveContext } from '../model/values.js';
import type { SelectContext } from '../../features/selectors/select/find-matches.js';
import type { CompiledTheme } from './compile-theme.js';

export interface ThemeContext extends ResolveContext, SelectContext {
  readonly theme: CompiledTheme;
}
