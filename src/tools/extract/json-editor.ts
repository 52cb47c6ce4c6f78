import { type Edit, printParseErrorCode } from 'jsonc-parser';
import { type JsonNode, type Member, membersOf, parseJsonNodes } from '../../catalogs/formats/json/nodes.js';

/** A value to be written. A `Map` keeps its order, and treats `__proto__` as any other key. */
export type NewValue = string | NewObject;
export type NewObject = Map<string, NewValue>;

/** How a file is laid out. With no `indent`, it is on one line. */
interface Spacing {
  readonly newline: string;
  readonly indent: string | undefined;
  readonly colon: string;
}

function parseObject(text: string, path: string): JsonNode {
  const { root, faults } = parseJsonNodes(text);
  const [first] = faults;
  if (first) {
    const line = text.slice(0, first.offset).split(/\r\n?|\n/).length;
    throw new Error(
      `${path}:${line} is not valid JSON (${printParseErrorCode(first.code)}). Correct it first.`,
    );
  }
  if (root?.type !== 'object') throw new Error(`${path} holds no catalog: it must be a JSON object.`);
  return root;
}

const endOf = ({ offset, length }: JsonNode): number => offset + length;

/** Changes strings in a JSON object and adds members to it. Every other character stays, comments too. */
export class JsonEditor {
  readonly root: Member;
  private readonly spacing: Spacing;
  private readonly replacements = new Map<Member, NewValue>();
  private readonly additions = new Map<Member, NewObject>();

  /** Throws for text that is not a JSON object. */
  constructor(
    private readonly text: string,
    path: string,
  ) {
    const value = parseObject(text, path);
    this.root = { key: '', offset: value.offset, value };
    const [first] = membersOf(value);
    const colon = first && /"( ?: ?)$/.exec(text.slice(first.offset, first.value.offset))?.[1];
    this.spacing = {
      newline: /\r?\n|\r(?!\r*\n)/.exec(text)?.[0] ?? '\n',
      indent: first ? this.indentOf(first) : '  ',
      colon: colon ?? ': ',
    };
  }

  replace(member: Member, value: NewValue): void {
    this.replacements.set(member, value);
  }

  /** The members to put at the end of an object, for the caller to fill. */
  additionsTo(object: Member): NewObject {
    if (!this.additions.has(object)) this.additions.set(object, new Map());
    return this.additions.get(object)!;
  }

  // jsonc-parser's `modify` and `applyEdits` are not used: they rescan the text for each edit, and reformat nearby
  // lines.
  toString(): string {
    const edits = [
      ...[...this.replacements].map(([member, value]) => ({
        offset: member.value.offset,
        length: member.value.length,
        content: this.print(value, this.indentOf(member)),
      })),
      ...[...this.additions].flatMap(([object, members]) =>
        members.size ? this.append(object, members) : [],
      ),
    ].sort((a, b) => a.offset - b.offset);
    let result = '';
    let done = 0;
    for (const { offset, length, content } of edits) {
      result += this.text.slice(done, offset) + content;
      done = offset + length;
    }
    return result + this.text.slice(done);
  }

  /** Where the white space that ends at an offset begins. */
  private spaceBefore(offset: number): number {
    let start = offset;
    while (/\s/.test(this.text[start - 1] ?? '')) start--;
    return start;
  }

  /** The indentation of a member that begins its line. */
  private indentOf({ offset }: Member): string | undefined {
    return /[\r\n]([ \t]*)$/.exec(this.text.slice(this.spaceBefore(offset), offset))?.[1];
  }

  private deeper(indent: string | undefined): string | undefined {
    return indent === undefined ? undefined : indent + (this.spacing.indent ?? '  ');
  }

  /** The white space before a member: a new line and its indentation, or on one line the file's usual space. */
  private gap(indent: string | undefined): string {
    if (indent !== undefined) return this.spacing.newline + indent;
    return this.spacing.colon.endsWith(' ') ? ' ' : '';
  }

  private printMembers(members: NewObject, indent: string | undefined): string {
    return [...members]
      .map(
        ([key, value]) =>
          this.gap(indent) + JSON.stringify(key) + this.spacing.colon + this.print(value, indent),
      )
      .join(',');
  }

  private print(value: NewValue, indent: string | undefined): string {
    if (typeof value === 'string') return JSON.stringify(value);
    return `{${this.printMembers(value, this.deeper(indent))}${this.gap(indent)}}`;
  }

  private append(object: Member, members: NewObject): Edit[] {
    const brace = endOf(object.value) - 1;
    // New members go after any comment, so that the comment stays with the member before it.
    const end = this.spaceBefore(brace);
    const last = membersOf(object.value).at(-1);
    const between = this.text.slice(last ? endOf(last.value) : object.value.offset + 1, end);
    const outer = object === this.root ? '' : this.indentOf(object);
    const usual = last ? this.indentOf(last) : this.deeper(outer);
    // A `//` comment would swallow the rest of its line, so a new line is needed.
    const indent = between.includes('//') ? (usual ?? this.deeper(outer ?? '')) : usual;
    const content = this.printMembers(members, indent);
    if (!last) return [{ offset: end, length: brace - end, content: content + this.gap(outer) }];
    if (between.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').includes(','))
      return [{ offset: end, length: 0, content: `${content},` }];
    return [
      { offset: endOf(last.value), length: 0, content: ',' },
      { offset: end, length: 0, content },
    ];
  }
}
