import { append } from '../../core/model/piece.js';
import type { TemplateNode } from '../../core/model/template.js';
import type { Part } from '../../core/model/syntax.js';

// A markup reads the text with a slot in place of each placeholder: an index between these two unused control codes. No
// entity decodes to them, and being below U+0100 they keep Latin text at one byte a character.
const START = '\x81';
const END = '\x8d';
const DELIMITER = /[\x81\x8d]/g;

export interface Slotted {
  /** The parts as one string, with a slot for each that is not text. */
  readonly text: string;
  /** Turns a substring of `text` back into nodes, with each slot's part restored. */
  readonly fill: (text: string, into?: TemplateNode[]) => TemplateNode[];
}

export const hasSlot = (text: string): boolean => text.includes(START);

export function toSlots(parts: readonly Part[]): Slotted {
  const slots: TemplateNode[] = [];
  const slotFor = (node: TemplateNode): string => `${START}${slots.push(node) - 1}${END}`;
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string')
      text += hasSlot(part) || part.includes(END) ? part.replace(DELIMITER, slotFor) : part;
    else text += slotFor(part.type === 'quoted' ? part.text : part);
  }
  return {
    text,
    fill(piece, nodes = []) {
      let done = 0;
      for (let start; (start = piece.indexOf(START, done)) >= 0;) {
        append(nodes, piece.slice(done, start));
        done = piece.indexOf(END, start) + 1 || piece.length;
        append(nodes, slots[+piece.slice(start + 1, done - 1)] ?? '');
      }
      append(nodes, piece.slice(done));
      return nodes;
    },
  };
}
