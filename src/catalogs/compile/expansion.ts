import { checkLength, MAX_LENGTH, Refusal } from '../../core/problems/refusal.js';

// Work is counted in characters. Following a reference, or making a node, takes as long as many of those.
const REFERENCE_COST = 1000;
const NODE_COST = 200;
const ALLOWANCE_PER_MESSAGE = 10_000;

/**
 * Texts may take in others, so it is their expansion that must stay within the limit. The work of it also
 * comes out of one budget, to which each message adds. That keeps the time of a whole load linear.
 */
export class Expansion {
  /** How many references have been followed. */
  references = 0;
  #length = 0;
  #budget = 100 * MAX_LENGTH;

  /** Starts on a message, or on one of its contexts. */
  start(): void {
    this.#length = 0;
    this.#budget = Math.max(this.#budget, 0) + ALLOWANCE_PER_MESSAGE;
  }

  /** Counts a text of the message's own. */
  addOwn(characters: number): void {
    this.#length += characters;
    checkLength(this.#length);
  }

  /** Counts what comes from another message. */
  takeIn(characters: number, nodes = 0): void {
    this.#spend(characters + nodes * NODE_COST);
    this.addOwn(characters + nodes);
  }

  /** Counts a reference, so that empty texts cannot multiply for free. */
  follow(): void {
    this.references++;
    this.#spend(REFERENCE_COST);
    this.addOwn(REFERENCE_COST / 5);
  }

  #spend(work: number): void {
    this.#budget -= work;
    if (this.#budget < 0) throw new Refusal('limit', 'taking in too much of other messages');
  }
}
