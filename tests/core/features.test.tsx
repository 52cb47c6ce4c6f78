// @vitest-environment jsdom
import { render, renderHook } from '@testing-library/react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as main from 'richtext-intl';
import { compileMessage } from 'richtext-intl/catalogs';
import * as core from 'richtext-intl/core';
import * as runtime from 'richtext-intl/runtime';
import { describe, expect, test } from 'vitest';

const { RichText, RichTextProvider, createFormatter, dates, parser, printf, richString, selectors } = core;
const day = new Date('2025-03-06T12:00Z');

function shown(entry, options, features = []) {
  const problems = [];
  const html = renderToStaticMarkup(
    <RichTextProvider
      timeZone="UTC"
      now={day}
      features={features}
      onProblem={(problem) => problems.push(problem)}
    >
      <entry.RichText {...options} />
    </RichTextProvider>,
  );
  return { html, problems };
}

const compiled = ({ message, ...options }) => ({
  ...options,
  message: compileMessage(message, { placeholders: Array.isArray(options.values) ? 'printf' : 'icu' }),
});

test.each([
  { message: '<b>{n, plural, one {# file} other {# files}}</b>', values: { n: 1200 } },
  { message: '{who, select, me {Mine} other {<a href="/u/{who}">Theirs</a>}}', values: { who: 'a b' } },
  { message: '<p>One</p>\n<ul>\n  <li>Two\n  </li> <li>Three</ul>' },
  {
    message: '<x>open',
    theme: { resolveTag: () => ({ color: 'red' }), link: (href) => <a href={href} rel="me" /> },
  },
  {
    message: '{p, number, ::currency/EUR}',
    values: { p: 2 },
    args: { p: { parts: { currency: { as: 'sup' } } } },
  },
  { message: '{all}', values: { all: ['a', 'b'] }, args: { all: { format: { list: {} } } } },
  { message: 'שלום {name}', locale: 'he', values: { name: 'Bo' } },
  { message: 'Tea', highlight: '', rules: [], tags: { unused: { mapText: 'upper' } } },
])('the core alone renders $message as the main entry does', (options) => {
  expect(shown(core, compiled(options))).toEqual(shown(main, options));
});

describe.each([
  ['selectors', { message: 'green tea', highlight: 'tea' }, 'green tea'],
  ['selectors', { message: 'green tea', rules: [{ select: 'all', color: 'red' }] }, 'green tea'],
  ['selectors', { message: '<b>tea</b>', tags: { b: { mapText: 'upper' } } }, '<b>tea</b>'],
  ['selectors', { message: 'tea', theme: { base: { textAlign: 'center' } } }, 'tea'],
  ['dates', { message: '{d, date, medium}', values: { d: day } }, 'Mar 6, 2025'],
  ['dates', { message: '{d, date, medium}', values: { d: '2025-03-06' } }, '2025-03-06'],
  [
    'dates',
    { message: '{d}', values: { d: day }, args: { d: { format: { relative: 'auto' } } } },
    '3/6/2025',
  ],
  ['printf', { message: '%05.1f for %@', values: [2, 'Bo'] }, '2 for Bo'],
])('%s, for %j', (name, options, without) => {
  test('gives what the main entry gives', () => {
    expect(shown(core, compiled(options), [{ selectors, dates, printf }[name]])).toEqual(
      shown(main, options),
    );
  });

  test('is named where it is missing, and the best text shows', () => {
    const { html, problems } = shown(core, compiled(options));
    expect(html).toBe(without);
    expect(problems[0]).toMatchObject({
      code: 'missing-feature',
      message: expect.stringContaining(`{ ${name} }`),
    });
    expect(() => createFormatter({ strict: true }).toReact(compiled(options))).toThrow(
      expect.objectContaining({ code: 'missing-feature' }),
    );
  });
});

test('a string needs the parser only if it has syntax', () => {
  const options = { message: 'Hi <b>{name}</b>', values: { name: 'Bo' } };
  expect(shown(core, { message: "It's 80% done" })).toMatchObject({ problems: [] });
  expect(shown(core, options, [parser])).toEqual({ html: 'Hi <b>Bo</b>', problems: [] });
  expect(shown(runtime, options, [parser])).toEqual({ html: 'Hi <b>Bo</b>', problems: [] });
  expect(shown(core, options)).toMatchObject({
    html: 'Hi &lt;b&gt;{name}&lt;/b&gt;',
    problems: [{ code: 'missing-feature', message: expect.stringContaining('{ parser }') }],
  });
});

test('features add up through providers and a message, and reach no sibling', () => {
  const codes = [];
  const { container } = render(
    <RichTextProvider features={[parser]} onProblem={({ code }) => codes.push(code)}>
      <RichTextProvider features={[printf]}>
        <RichText message="%.1f l" values={[2]} highlight="l" features={[selectors]} />
      </RichTextProvider>
      <RichText message=" and %.1f" values={[3]} />
    </RichTextProvider>,
  );
  expect(container.textContent).toBe('2.0 l and 3');
  expect(container.querySelector('mark').textContent).toBe('l');
  expect(codes).toEqual(['missing-feature']);
});

test('the hooks take the provider’s features', () => {
  const wrapper = (props) => <RichTextProvider {...props} timeZone="UTC" features={[parser, dates]} />;
  const options = { message: '{d, date, long}', values: { d: day } };
  const { result } = renderHook(
    () => [
      core.useFormatter().date(day, 'long'),
      core.useTranslations()('new', options.values, { message: options.message }),
      core.useRichText(options).text,
      core.useSelection(options, { arg: 'd' }).text(),
      core.useArgumentFormat('d', { format: { date: { dateStyle: 'long' } } })(day),
    ],
    { wrapper },
  );
  expect(result.current).toEqual(Array(5).fill('March 6, 2025'));
});

test('a RichString brings its selectors, as a message and as a value', () => {
  const red = richString('green tea').select({ text: 'tea' }).style({ as: 'i' });
  expect(shown(core, { message: red })).toEqual({ html: 'green <i>tea</i>', problems: [] });
  expect(shown(core, compiled({ message: '<b>{drink}</b>', values: { drink: [red] } }))).toEqual({
    html: '<b>green <i>tea</i></b>',
    problems: [],
  });
});
