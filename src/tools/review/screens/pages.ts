import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { causeOf } from '../../../core/problems/report.js';
import { isArray, isObject } from '../../../core/support/objects.js';
import { inTime } from '../in-time.js';
import type { App, Screen, Visitor } from './app.js';

type Steps = (page: Page, visitor: Visitor) => unknown;

function pathScreen(id: string, path: string): Screen {
  const link = (locale: string): string => path.replaceAll('{locale}', encodeURIComponent(locale));
  return {
    id,
    title: id,
    link,
    async open(page, { locale }) {
      const response = await page.goto(link(locale));
      if (response && response.status() >= 400)
        throw new Error(`${link(locale)} gave the status ${response.status()}.`);
    },
  };
}

function stepsScreen(id: string, steps: Steps): Screen {
  return {
    id,
    title: id,
    link: () => undefined,
    async open(page, visitor, timeout) {
      // Each action has the time limit too, and Playwright's error names the element that it waited for.
      await inTime(Promise.resolve(steps(page, visitor)), 2 * timeout, 'The page');
    },
  };
}

async function importPages(file: string): Promise<App> {
  if (!existsSync(file)) throw new Error(`--pages names the module ${file}, which does not exist.`);
  const module = (await import(pathToFileURL(file).href).catch((error: unknown) => {
    throw new Error(`${file} cannot be imported: ${causeOf(error)}`);
  })) as Record<string, unknown>;
  // A CommonJS module has its exports under `default`.
  const { pages, setup } = 'pages' in module || !isObject(module.default) ? module : module.default;
  const named = isArray(pages)
    ? pages.map((path) => [String(path), path] as const)
    : Object.entries(isObject(pages) ? pages : {});
  if (!named.length) throw new Error(`${file} names no page. Write: export const pages = { home: '/' };`);
  if (setup !== undefined && typeof setup !== 'function')
    throw new Error(`The setup of ${file} is no function.`);
  const screens = named.map(([name, page]) => {
    if (typeof page === 'string') return pathScreen(name, page);
    if (typeof page === 'function') return stepsScreen(name, (page as Steps).bind(pages));
    throw new Error(`The page "${name}" of ${file} is neither a path nor a function.`);
  });
  return {
    kind: 'page',
    screens,
    takesTurns: setup !== undefined,
    async setup(page, visitor) {
      try {
        await (setup as Steps | undefined)?.(page, visitor);
      } catch (error) {
        throw new Error(`The setup of ${file} failed in ${visitor.locale}: ${causeOf(error)}`);
      }
    },
  };
}

/** `items` are paths, or one module. */
export async function openPages(items: readonly string[]): Promise<App> {
  // A script's name is a module. Beside other paths, one that starts with a slash and is no file is a page.
  const module = items.find(
    (item) =>
      /^[^?#]*\.[cm]?[jt]s$/.test(item) && (!item.startsWith('/') || existsSync(item) || items.length === 1),
  );
  if (module && items.length > 1)
    throw new Error(`--pages takes paths or one module. Put the paths into ${module}.`);
  if (module) return importPages(module);
  const screens = [...new Set(items)].map((path) => pathScreen(path, path));
  return { kind: 'page', screens, takesTurns: false, async setup() {} };
}
