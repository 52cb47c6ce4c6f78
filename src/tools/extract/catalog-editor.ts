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

/** What became of a message. It is `blocked` where its id names a group. */
export type EditResult =
  | { readonly kind: 'added' | 'kept' | 'blocked' }
  | { readonly kind: 'changed'; readonly oldText: string };

/** An entry of the file: its text, and the object around that, if it has one. */
interface EntryNodes {
  readonly text: Member;
  readonly wrapper?: Member;
}

interface Group {
  readonly object: Member;
  readonly keys: ReadonlySet<string>;
  /** It spells its ids out with dots. */
  readonly isFlat: boolean;
}

const isContainer = ({ type }: JsonNode): boolean => type === 'object' || type === 'array';

/** The full stops of a sentence that is its own id are no levels. */
const isPath = (id: string): boolean => /^[^\s.]+(\.[^\s.]+)+$/.test(id);

export interface CatalogShape {
  /** How the loader finds the file's texts to be wrapped. */
  readonly wrapping: Wrapping | undefined;
  /** The ids that are going to be set. */
  readonly newIds: Pick<ReadonlySet<string>, 'has'>;
  readonly textKey: string | undefined;
}

/** Puts messages into a JSON catalog, in the manner of those that it has. */
export class CatalogEditor {
  private readonly entries = new Map<string, EntryNodes>();
  /** By what their members' ids begin with: `cart.`, or nothing for the root. */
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

  /** The id of a number or a boolean that stands where a text would, as in a file of settings. */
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

  /** The deepest group that can take an id. What cannot be nested there gets a key with dots, which reads the same. */
  private placeFor(id: string): { members: NewObject; key: string } | undefined {
    const parts = isPath(id) ? id.split('.') : [id];
    // As a key of its own, such a name would turn its group into one message.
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
