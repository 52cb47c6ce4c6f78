import { indent, printApp } from './print.js';

function moduleOf(elements: readonly string[]): string {
  const imports = ["import { RichText } from 'richtext-intl';"];
  if (elements.some((code) => code.includes('{markdown}')))
    imports.push("import { markdown } from 'richtext-intl/markdown';");
  const blocks = elements.map((code) => `<div>\n${indent(code)}\n</div>`).join('\n');
  return `${imports.join('\n')}\n\n${printApp(elements.length > 1 ? `<>\n${indent(blocks)}\n</>` : elements[0]!)}`;
}

/** For "Show code": what a story has printed, as one module. A demo has printed one already. */
export function showCode(_storySource: string, { id }: { id: string }): string {
  const listings = [...document.querySelectorAll(`[data-story="${id}"] .listing code`)];
  const printed = listings.map(({ textContent }) => textContent);
  return printed[0]?.startsWith('<RichText') ? moduleOf(printed) : printed.join('\n');
}
