/** Markup that this code wrote. All else that goes into a page is text. */
export class Html {
  constructor(readonly source: string) {}
}

type Content = Html | string | number | false | null | undefined | readonly Content[];

function print(content: Content): string {
  if (content instanceof Html) return content.source;
  if (content === false || content == null) return '';
  if (typeof content === 'object') return content.map(print).join('');
  return String(content).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A template whose values are escaped, unless they were made by it. */
export const html = (parts: TemplateStringsArray, ...values: readonly Content[]): Html =>
  new Html(parts.map((part, index) => part.replace(/\n\s*/g, '\n') + print(values[index])).join(''));
