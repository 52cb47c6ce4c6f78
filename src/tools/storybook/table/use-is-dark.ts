'use client';

import { type RefObject, useLayoutEffect, useState } from 'react';

/** From 0 to 100, in whatever notation the colour is. A transparent one has none. */
function lightnessOf(color: string, probe: HTMLElement): number {
  probe.style.outlineColor = `lab(from ${color} l 0 0 / alpha)`;
  const [, lightness] = /^lab\(([\d.]+) 0 0\)$/.exec(getComputedStyle(probe).outlineColor) ?? [];
  return Number(lightness);
}

function needsDark(sample: HTMLElement): boolean {
  const { color } = getComputedStyle(sample);
  if (lightnessOf(color, sample) > 60) return true;
  // Storybook's dark background leaves the text black. Where no theme chose that black, the table may change it.
  const page = getComputedStyle(document.body);
  return color === page.color && lightnessOf(page.backgroundColor, sample) < 40;
}

/** Whether the table needs a dark ground, judged by an element that has the colour of the theme's text. */
export function useIsDark(sample: RefObject<HTMLElement | null>): boolean {
  const [isDark, setIsDark] = useState(false);
  // After every render, since a new theme shows only in the page.
  useLayoutEffect(() => {
    const update = (): void => setIsDark(sample.current !== null && needsDark(sample.current));
    update();
    // Addons switch a page by a class or a style sheet, at once or through a transition.
    const observer = new MutationObserver(update);
    for (const element of [document.documentElement, document.head, document.body])
      observer.observe(element, { attributes: true, childList: true });
    document.body.addEventListener('transitionend', update);
    return () => {
      observer.disconnect();
      document.body.removeEventListener('transitionend', update);
    };
  });
  return isDark;
}
