import {
  arrayItems,
  type JsonNode,
  type Member,
  memberNamed,
  membersOf,
} from '../../catalogs/formats/json/nodes.js';
import { DEFAULT_KEY, wrappedText, type Wrapping } from '../../catalogs/formats/json/wrappers.js';
import type { JsonEditor, NewObject, NewValue } from './json-editor.js';

/** A message as the code defines it. */
export interface DefinedMessage {
  readonly text: string;
  readonly description: string | undefined;
}

/** What setting a message did. `blocked` means that its id names a group. */
export type EditResult =
  | { readonly kind: 'added' | 'kept' | 'blocked' }
  | { readonly kind: 'changed'; readonly oldText: string };

/** An entry of the file: the member with its text, and the wrapper around that, if any. */
interface EntryNodes {
  readonly text: Member;
  readonly wrapper?: Member;
}

interface Group {
  readonly object: Member;
  readonly keys: ReadonlySet<string>;
  /** The group has keys with dots, in place of nested groups. */
  readonly isFlat: boolean;
}

const isContainer = ({ type }: JsonNode): boolean => type === 'object' || type === 'array';

/** Whether an id is a dotted path. The full stops in an id that is a sentence do not nest. */
const isPath = (id: string): boolean => /^[^\s.]+(\.[^\s.]+)+$/.test(id);

export interface CatalogShape {
  /** How the loader finds the file's texts to be wrapped. */
  readonly wrapping: Wrapping | undefined;
  /** The ids that are going to be set. */
  readonly newIds: Pick<ReadonlySet<string>, 'has'>;
  readonly textKey: string | undefined;
}

/** Puts messages into a JSON catalog, nested and wrapped like the existing ones. */
export class CatalogEditor {
  private readonly entries = new Map<string, EntryNodes>();
  /** The groups by id prefix: `cart.`, or `''` for the root. */
  private readonly groups = new Map<string, Group>();
  private textKey: string;
  private readonly wrapsAll: boolean;

  constructor(
    private readonly json: JsonEditor,
    private readonly shape: CatalogShape,
  ) {
    this.textKey = shape.textKey ?? DEFAULT_KEY;
    this.indexGroup(json.root, '');
    const entries = [...this.entries.values()];
    this.wrapsAll = entries.length ? entries.every(({ wrapper }) => wrapper) : shape.textKey !== undefined;
  }

  set(id: string, message: DefinedMessage): EditResult {
    const entry = this.entries.get(id);
    if (entry) return this.update(entry, message);
    const place = this.placeFor(id);
    place?.members.set(place.key, this.toValue(message));
    return { kind: place ? 'added' : 'blocked' };
  }

  /** The id of the first number or boolean where a text should be, which suggests a settings file. */
  findSetting(): string | undefined {
    for (const [id, { text }] of this.entries) if (/number|boolean/.test(text.value.type)) return id;
    return undefined;
  }

  private indexGroup(group: Member, prefix: string): void {
    const members = new Map(
      [...membersOf(group.value), ...arrayItems(group.value)].map((member) => [member.key, member]),
    );
    const keys = [...members.keys()];
    if (group.value.type === 'object')
      this.groups.set(prefix, { object: group, keys: new Set(keys), isFlat: keys.some(isPath) });
    for (const [key, member] of members) {
      if (isContainer(member.value)) this.indexContainer(member, prefix + key);
      else if (prefix + key !== '$schema') this.entries.set(prefix + key, { text: member });
    }
  }

  private indexContainer(container: Member, id: string): void {
    const { wrapping, textKey } = this.shape;
    const text = wrappedText(container.value, wrapping);
    // A wrapped plural or FormatJS AST is no string to replace, so its id counts as a group's.
    if (!text || isContainer(text.value)) return this.indexGroup(container, `${id}.`);
    this.entries.set(id, { text, wrapper: container });
    this.textKey = textKey ?? text.key;
  }

  private toValue({ text, description }: DefinedMessage): NewValue {
    if (description === undefined && !this.wrapsAll) return text;
    const wrapper: NewObject = new Map([[this.textKey, text]]);
    return description === undefined ? wrapper : wrapper.set('description', description);
  }

  private update({ text, wrapper }: EntryNodes, message: DefinedMessage): EditResult {
    const oldText = String((text.value.value as string | number | boolean | null) ?? '');
    const note = wrapper && memberNamed(wrapper.value, 'description');
    const description = message.description === note?.value.value ? undefined : message.description;
    if (description !== undefined && !wrapper) this.json.replace(text, this.toValue(message));
    else if (oldText !== message.text) this.json.replace(text, message.text);
    if (description !== undefined && wrapper) {
      if (note) this.json.replace(note, description);
      else this.json.additionsTo(wrapper).set('description', description);
    }
    if (oldText !== message.text) return oldText ? { kind: 'changed', oldText } : { kind: 'added' };
    return { kind: 'kept' };
  }

  /** The deepest group that can take an id. The part that cannot be nested there becomes a dotted key, with the same id. */
  private placeFor(id: string): { members: NewObject; key: string } | undefined {
    const parts = isPath(id) ? id.split('.') : [id];
    // A key such as `defaultMessage` would make its group look like a wrapper, so it joins the key before it.
    if (parts.length > 1 && [this.textKey, DEFAULT_KEY].includes(parts.at(-1)!))
      parts.push(parts.splice(-2).join('.'));
    for (let depth = parts.length - 1; depth >= 0; depth--) {
      const rest = parts.slice(depth);
      const prefix = id.slice(0, -rest.join('.').length);
      const group = this.groups.get(prefix);
      if (group && !group.keys.has(rest.join('.'))) return this.nest(group, prefix, rest);
    }
    return undefined;
  }

  private nest(group: Group, prefix: string, parts: readonly string[]): { members: NewObject; key: string } {
    const mayNest = this.groups.size > 1 && !group.isFlat && !group.keys.has(parts[0]!);
    let members = this.json.additionsTo(group.object);
    let depth = 0;
    for (; mayNest && depth < parts.length - 1; depth++) {
      if (this.shape.newIds.has(prefix + parts.slice(0, depth + 1).join('.'))) break;
      const existing = members.get(parts[depth]!);
      const inner: NewObject = existing instanceof Map ? existing : new Map();
      members.set(parts[depth]!, inner);
      members = inner;
    }
    return { members, key: parts.slice(depth).join('.') };
  }
}
