/** How Chromium and Firefox name a module that they could not fetch. */
const FAILED_MODULE = /dynamically imported module: (https?:\/\/\S+)$/;

const failedUrlIn = (error: unknown): string | undefined =>
  error instanceof TypeError ? FAILED_MODULE.exec(error.message)?.[1] : undefined;

/**
 * Lets a function that imports a module be tried again. A browser may remember a failed `import()` for as long
 * as the page lives, so a retry adds a fragment: that is a new module to the browser, and the same file to a server.
 */
export function retryingImport<Module>(importModule: () => Module | Promise<Module>): () => Promise<Module> {
  let failedUrl: string | undefined;
  let retries = 0;
  return async () => {
    if (failedUrl)
      return import(/* @vite-ignore */ /* webpackIgnore: true */ `${failedUrl}#retry-${++retries}`);
    try {
      return await importModule();
    } catch (error) {
      failedUrl = failedUrlIn(error);
      throw error;
    }
  };
}
