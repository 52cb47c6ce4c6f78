import { spawnSync } from 'node:child_process';

/** Runs one of GNU gettext's programs. Without it the test fails, so that a comparison is never skipped unseen. */
export function gettextTool(name, args, options) {
  const result = spawnSync(name, args, options);
  if (result.error) {
    const advice = 'Install it, as with `apt-get install gettext` or `brew install gettext`.';
    throw new Error(`These tests need GNU gettext's ${name} on PATH. ${advice}`, { cause: result.error });
  }
  return result;
}
