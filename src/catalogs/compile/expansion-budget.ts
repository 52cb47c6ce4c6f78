import { checkLength, MAX_LENGTH, Refusal } from '../../core/problems/refusal.js';

// Work is counted in characters. Following a reference, or making a node, takes as long as many of those.
const REFERENCE_WORK = 1000;
const NODE_WORK = 200;
const WORK_PER_TEXT = 10_000;

// So is the room that the catalogs take, to which each message adds by its own length.
const NODE_SIZE = 30;
const SIZE_PER_CHARACTER = 16;
const INITIAL_SIZE = 8_000_000;

/**
 * Texts may take in others, so it is their expansion that must stay within the limit of a message. Its work and its
 * result also come out of two budgets, to which each message adds. That keeps a load's time and memory linear.
 */
export class ExpansionBudget {
  /** How many references have been followed. */
  references = 0;
  #length = 0;
  #work = 100 * MAX_LENGTH;
  #size = INITIAL_SIZE;

  /** Compiles one message. One that is refused takes no room, unless it found none: each next one would try again. */
  ofMessage<T>(compile: () => T): T {
    const size = this.#size;
    this.startText();
    try {
      return compile();
    } catch (error) {
      if (this.#size) this.#size = size;
      throw error;
    }
  }

  /** Starts on a message, or on one of its contexts. */
  startText(): void {
    this.#length = 0;
    this.#work = Math.max(this.#work, 0) + WORK_PER_TEXT;
  }

  /** Counts a text of the message's own. */
  addOwn(characters: number): void {
    this.#size += characters * SIZE_PER_CHARACTER;
    this.#lengthen(characters);
  }

  /** Counts what comes from another message. */
  addIncluded(characters: number, nodes = 0): void {
    this.#spend(characters + nodes * NODE_WORK, characters + nodes * NODE_SIZE);
    this.#lengthen(characters + nodes);
  }

  /** Counts a reference and the variants that it has, so that empty texts cannot multiply for free. */
  follow(variants: number): void {
    this.references++;
    this.#spend(REFERENCE_WORK + variants * NODE_WORK, 0);
    this.#lengthen(REFERENCE_WORK / 5);
  }

  #lengthen(characters: number): void {
    checkLength((this.#length += characters));
  }

  #spend(work: number, size: number): void {
    this.#work -= work;
    if (this.#work < 0) throw new Refusal('limit', 'taking in too much of other messages');
    const fits = size <= this.#size;
    this.#size = fits ? this.#size - size : 0;
    if (!fits)
      throw new Refusal(
        'limit',
        `references that make the catalogs over ${SIZE_PER_CHARACTER} times as large`,
      );
  }
}
