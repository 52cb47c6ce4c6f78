import { isValidElement } from 'react';
import { markdown } from 'richtext-intl/markdown';

const LINE_WIDTH = 84;

export const indent = (code: string): string => code.replace(/^(?=.)/gm, '  ');

const fitsALine = (code: string): boolean => code.length <= LINE_WIDTH && !code.includes('\n');

function printString(text: string): string {
  const quoted = JSON.stringify(text);
  return text.includes("'") ? quoted : `'${quoted.slice(1, -1).replaceAll('\\"', '"')}'`;
}

/** On one line if that fits, and else an item to a line. */
function enclose(open: string, items: readonly string[], close: string): string {
  const padding = open === '{' && items.length ? ' ' : '';
  const line = `${open}${padding}${items.join(', ')}${padding}${close}`;
  return fitsALine(line) ? line : `${open}\n${indent(items.join(',\n'))},\n${close}`;
}

function printEntry([key, value]: [string, unknown]): string {
  return `${/^([a-z_]\w*|\d)$/i.test(key) ? key : printString(key)}: ${print(value)}`;
}

/** Data as it is written in code. */
export function print(value: unknown): string {
  if (value === markdown) return 'markdown';
  if (typeof value === 'string') return printString(value);
  if (value instanceof Date) return `new Date('${value.toISOString()}')`;
  if (Array.isArray(value)) return enclose('[', value.map(print), ']');
  if (value === null || value instanceof RegExp || !(value instanceof Object)) return String(value);
  if (isValidElement<object>(value) && typeof value.type === 'string')
    return printElement(value.type, value.props);
  if (isValidElement(value) || Object.getPrototypeOf(value) !== Object.prototype)
    throw new TypeError('Only plain data can be printed. Put a function, a component or a class in a demo.');
  return enclose('{', Object.entries(value).map(printEntry), '}');
}

function printAttribute([name, value]: [string, unknown]): string {
  // Between quotes, JSX has no escapes, decodes entities and joins lines.
  const isPlain = typeof value === 'string' && !/["&\n]/.test(value);
  return isPlain ? `${name}="${value}"` : `${name}={${print(value)}}`;
}

export function printElement(name: string, props: object): string {
  const attributes = Object.entries(props)
    .filter(([, value]) => value !== undefined)
    .map(printAttribute);
  const line = `<${[name, ...attributes].join(' ')} />`;
  return fitsALine(line) ? line : `<${name}\n${indent(attributes.join('\n'))}\n/>`;
}

export const printApp = (jsx: string): string =>
  `export default function App() {\n${indent(`return (\n${indent(jsx)}\n);`)}\n}`;
