import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { RichText } from '../../src/index.js';
import { launchChromium } from '../support/chromium.js';

let browser, page;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});

afterAll(() => browser?.close());

/** Where each letter of some markup is. */
async function placesIn(node, dir) {
  await page.setContent(
    `<!doctype html><body dir="${dir}" style="font:16px/1.5 monospace">${renderToStaticMarkup(node)}`,
  );
  return page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const places = [];
    for (let text; (text = walker.nextNode());) {
      for (const { 0: letter, index } of text.data.matchAll(/\S/g)) {
        const range = new Range();
        range.setStart(text, index);
        range.setEnd(text, index + 1);
        const { x, y } = range.getBoundingClientRect();
        places.push({ letter, x, y });
      }
    }
    return places;
  });
}

const values = { name: 'Bo', n: 3, icon: h('i', null, '*') };
const digits = [{ select: { regex: '\\d' }, color: 'red' }];

/** A message, and the options with which the kit adds elements to it. */
const CUTS = [
  ['Green tea latte', { highlight: 'tea' }],
  ['<b>New</b> green tea latte', { highlight: 'new green' }],
  ['{icon} Green tea\nlatte now', { highlight: ['tea', 'now'] }],
  ['Take 3 of <b>4</b> or {n} cups', { rules: digits }],
  ['Take {n} cups', { rules: [{ select: { arg: 'n' }, href: '/' }] }],
  ['שלום {name} היום', { locale: 'he', isolate: undefined }],
  ['<b>חדש</b> שלום {name} יש {n} היום', { locale: 'he', isolate: undefined, rules: digits }],
];

const PARENTS = {
  'the parent of the message': (style, props) => h('div', { style }, h(RichText, props)),
  'its wrapper': (style, props) => h(RichText, { ...props, style }),
  "a user's element": (style, props) =>
    h(RichText, { ...props, message: `<x>${props.message}</x>`, tags: { x: h('button', { style }) } }),
  "a tag's style": (style, props) =>
    h(RichText, { ...props, message: `<x>${props.message}</x>`, tags: { x: style } }),
};

describe.each(['flex', 'grid'])('in a %s', (display) => {
  describe.each(Object.entries(PARENTS))('that is %s', (_, render) => {
    test.each(CUTS)('%j is laid out the same with %j', async (message, options) => {
      const dir = options.locale ? 'rtl' : 'ltr';
      const plain = { message, values, locale: options.locale, isolate: false };
      const before = await placesIn(render({ display, gap: 20 }, plain), dir);
      const after = await placesIn(render({ display, gap: 20 }, { ...plain, ...options }), dir);
      const near = ({ letter, x, y }) => ({ letter, x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });
      expect(after).toEqual(before.map(near));
    });
  });
});
