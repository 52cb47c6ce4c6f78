import type { CascadeContext } from './isolation.js';

export interface RenderOptions {
  /** `false` leaves out the `<bdi>` around values; `true` also isolates them in plain text. */
  isolate?: boolean | undefined;
  /** Wraps loose text in spans, so that React survives a browser's page translation. */
  translateSafe?: boolean | undefined;
}

export interface RenderContext extends CascadeContext {
  readonly options: RenderOptions;
}
