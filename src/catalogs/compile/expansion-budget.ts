import { checkLength, MAX_LENGTH, Refusal } from '../../core/problems/refusal.js';

// The work budget, in characters. Following a reference or creating a node costs as much as this many characters.
const REFERENCE_WORK = 1000;
const NODE_WORK = 200;
const WORK_PER_TEXT = 10_000;

// The size budget of the compiled catalogs, in characters. Each character that a message itself has adds to it.
const NODE_SIZE = 30;
const SIZE_PER_CHARACTER = 16;
const INITIAL_SIZE = 8_000_000;

/**
 * Guards against references that expand exponentially. A message must stay within the length limit once its references
 * are inlined. The inlining also draws on two budgets for the whole load, work and size, which grow with each message.
 * That keeps a load's time and memory linear.
 */
export class ExpansionBudget {
  /** How many references have been followed. */
  references = 0;
  #length = 0;
  #work = 100 * MAX_LENGTH;
  #size = INITIAL_SIZE;

  /**
   * Compiles one message. A refused message gets its size back, unless it used up the budget: otherwise every later
   * message would use it up again.
   */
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

  /** Begins a message, or one context of it. */
  startText(): void {
    this.#length = 0;
    this.#work = Math.max(this.#work, 0) + WORK_PER_TEXT;
  }

  /** Counts the message's own text. */
  addOwn(characters: number): void {
    this.#size += characters * SIZE_PER_CHARACTER;
    this.#lengthen(characters);
  }

  /** Counts text and nodes that are inlined from another message. */
  addIncluded(characters: number, nodes = 0): void {
    this.#spend(characters + nodes * NODE_WORK, characters + nodes * NODE_SIZE);
    this.#lengthen(characters + nodes);
  }

  /** Counts a reference and its context variants, so that references to empty texts are not free. */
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
    if (this.#work < 0) throw new Refusal('limit', 'references that inline too much text');
    const fits = size <= this.#size;
    this.#size = fits ? this.#size - size : 0;
    if (!fits)
      throw new Refusal(
        'limit',
        `references that make the catalogs over ${SIZE_PER_CHARACTER} times as large`,
      );
  }
}
