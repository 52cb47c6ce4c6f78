/** An element of what `formatjs compile --ast` writes. */
interface Element {
  readonly type: number;
  readonly value: string;
  readonly style?: string | { pattern?: string; tokens?: { stem: string; options: string[] }[] } | null;
  readonly options: Record<string, { value: Element[] }>;
  readonly offset?: number;
  readonly pluralType?: string;
  readonly children: Element[];
}

/** By the number in an element's `type`. */
const TYPES = ['literal', 'argument', 'number', 'date', 'time', 'select', 'plural', 'pound', 'tag'] as const;

function printLiteral(text: string): string {
  // FormatJS leaves a tag such as <br/> in its literals. Any other `<` there was quoted.
  const escaped = text.replace(/<(?![\w-]+\s*\/>)/g, '&lt;').replaceAll("'", "''");
  return escaped.replace(/[{}#](?:.*[{}#])?/s, "'$&'");
}

function printStyle({ style }: Element): string {
  if (!style) return '';
  if (typeof style === 'string') return `, ${style}`;
  return `, ::${style.pattern ?? style.tokens!.map(({ stem, options }) => [stem, ...options].join('/')).join(' ')}`;
}

function printChoice({ value, options, offset }: Element, keyword: string): string {
  const cases = Object.entries(options).map(([key, branch]) => `${key} {${print(branch.value)}}`);
  return `{${value}, ${keyword}, ${offset ? `offset:${offset} ` : ''}${cases.join(' ')}}`;
}

function printElement(element: Element): string {
  const { value } = element;
  const type = TYPES[element.type];
  if (type === 'pound') return '#';
  if (!type || typeof value !== 'string') throw new TypeError('not an element');
  if (type === 'literal') return printLiteral(value);
  if (type === 'argument') return `{${value}}`;
  if (type === 'tag') return `<${value}>${print(element.children)}</${value}>`;
  if (type === 'select') return printChoice(element, type);
  if (type === 'plural')
    return printChoice(element, element.pluralType === 'ordinal' ? 'selectordinal' : type);
  return `{${value}, ${type}${printStyle(element)}}`;
}

const print = (elements: readonly Element[]): string => elements.map(printElement).join('');

/** Prints an AST as ICU in which every pair of apostrophes quotes. Returns `undefined` for a malformed AST. */
export function printAst(ast: unknown): string | undefined {
  try {
    return print(ast as Element[]);
  } catch (error) {
    // The shape is not validated beforehand: a malformed element throws a `TypeError`.
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}
