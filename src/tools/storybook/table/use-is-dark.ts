'use client';

import { type RefObject, useLayoutEffect, useState } from 'react';

/** A CSS colour's lightness from 0 to 100, or `NaN` if it is not opaque. The browser converts it, by way of `probe`. */
function lightnessOf(color: string, probe: HTMLElement): number {
  probe.style.outlineColor = `lab(from ${color} l 0 0 / alpha)`;
  const [, lightness] = /^lab\(([\d.]+) 0 0\)$/.exec(getComputedStyle(probe).outlineColor) ?? [];
  return Number(lightness);
}

function needsDark(sample: HTMLElement): boolean {
  const { color } = getComputedStyle(sample);
  if (lightnessOf(color, sample) > 60) return true;
  // Storybook's dark background leaves the text black. If that black is the page's and not a theme's, go dark too.
  const page = getComputedStyle(document.body);
  return color === page.color && lightnessOf(page.backgroundColor, sample) < 40;
}

/** Whether the table needs a dark background. `sample` is an element that has the theme's text colour. */
export function useIsDark(sample: RefObject<HTMLElement | null>): boolean {
  const [isDark, setIsDark] = useState(false);
  // Runs after every render, because a new theme can be detected only in the DOM.
  useLayoutEffect(() => {
    const update = (): void => setIsDark(sample.current !== null && needsDark(sample.current));
    update();
    // Addons switch to dark mode with a class or a style sheet, at once or through a CSS transition.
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
