'use client';

import { useEffect, useState } from 'react';
import { mapValues } from '../../../core/support/objects.js';
import { type Filter, NO_FILTER } from './filter.js';

const PREFIX = 'review-';

/** The window whose address the user sees. Storybook shows a story in a frame. */
function addressedWindow(): Window | undefined {
  if (typeof window === 'undefined') return undefined;
  // A frame in a page of another origin has no `frameElement`.
  return window.frameElement ? window.parent : window;
}

function readFilter(): Filter {
  const parameters = new URLSearchParams(addressedWindow()?.location.search);
  return mapValues(NO_FILTER, (_, name) => parameters.get(PREFIX + name) ?? '') as Filter;
}

function writeFilter(filter: Filter): void {
  const { location, history } = addressedWindow()!;
  // `URLSearchParams` would escape the slashes and colons of Storybook's own parameters.
  const others = location.search.split(/[?&]/).filter((pair) => pair && !pair.startsWith(PREFIX));
  const pairs = Object.entries(filter).flatMap(([name, value]) =>
    value ? `${PREFIX}${name}=${encodeURIComponent(value)}` : [],
  );
  const url = new URL(location.href);
  url.search = [...others, ...pairs].join('&');
  if (url.href !== location.href) history.replaceState(history.state, '', url);
}

/** A filter that the page's URL holds while the table is shown, so that a link leads to the same view. */
export function useUrlFilter(): [Filter, (filter: Filter) => void] {
  const [filter, setFilter] = useState(readFilter);
  // After every render, since Storybook writes the URL anew when a toolbar or a control changes.
  useEffect(() => writeFilter(filter));
  useEffect(() => () => writeFilter(NO_FILTER), []);
  return [filter, setFilter];
}
