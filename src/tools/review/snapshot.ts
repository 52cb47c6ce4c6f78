// What the probe tells the command about a screen, and what the command asks in return. All of it is plain JSON.

import type { Sighting } from '../sightings/find-sightings.js';
import type { Holder, Span } from '../sightings/page-text.js';
import type { Rect } from '../sightings/places.js';
import type { PageReview, Recorded } from '../storybook/inspect/page-review.js';
import type { Fit } from './fit.js';

/** The name of the global that holds the `Probe`. */
export const PROBE = '__RICHTEXT_INTL_PROBE__';

/** The script that the command injects into every screen. Indexes refer to its last snapshot. */
export interface Probe {
  /** All the text of the screen, by which to tell when it has stopped changing. */
  text(): string;
  /** `menus` are those of the same screen in the source locale. */
  snapshot(menus: readonly string[]): Promise<Snapshot>;
  /** For each victim, the suspects to blame. `null` means that the fault has gone by itself. */
  findCauses(inquiry: { victims: readonly Victim[]; suspects: readonly Suspect[] }): (Blame[] | null)[];
  /** Scrolls to a victim, until `scrollBack` is called. */
  reveal(places: Places): Outlines | undefined;
  scrollBack(): Promise<void>;
}

export interface Snapshot {
  readonly holders: readonly Holder[];
  readonly subjects: readonly Subject[];
  /** The paths of the elements that hold no text. */
  readonly empties: readonly string[];
  /** The paths of the boxes that are meant to lie over other text. */
  readonly menus: readonly string[];
  /** The machine has no font for the screen's script, so its texts are measured too short. */
  readonly lacksFont: boolean;
  /** Only a story under `withRichText` is watched. */
  readonly watched?: Watched | undefined;
}

export interface Watched extends Recorded, Pick<PageReview, 'locales' | 'sourceLocale'> {
  readonly sightings: readonly Sighting[];
  readonly catalogSize: number;
}

/** A text or a control that has been measured. A text is an element's own, with that of its inline children. */
export interface Subject {
  readonly kind: 'text' | 'control';
  readonly path: string;
  readonly text: string;
  readonly holders: readonly number[];
  /** The holders that the detector found at fault. */
  readonly faulty: readonly number[];
  readonly fit: Fit;
}

/** A subject that fits worse than in the source locale. */
export interface Victim {
  readonly subject: number;
  readonly sourceFit: Fit;
}

/** A message whose source text can be put back: for each of its sightings, its words and what replaces them. */
export type Suspect = readonly (readonly (Span & { readonly sourceText: string })[])[];

export interface Blame {
  readonly suspect: number;
  /** Of the suspect's sightings, the nearest to the victim. */
  readonly sighting: number;
  /** About how many characters the message may have. */
  readonly fits: number;
}

/** A text as a screen shows it, and the path of its element. */
export interface Place {
  readonly text: string;
  readonly path: string;
}

/** What a picture shows. */
export interface Places {
  readonly victim: Place;
  readonly causes: readonly Place[];
}

export interface Outlines {
  readonly victim: Rect;
  readonly causes: readonly Rect[];
  /** The victim sticks out, so a picture may have to go beyond the page's edge. */
  readonly overflows: boolean;
}
