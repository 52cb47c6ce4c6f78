// @vitest-environment jsdom
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { IntlMessageFormat } from 'intl-messageformat';
import { FormattedMessage, FormattedNumber, IntlProvider, useIntl } from 'react-intl';
import * as main from 'richtext-intl';
import * as core from 'richtext-intl/core';
import { ReactIntlBridge } from 'richtext-intl/react-intl';
import * as runtime from 'richtext-intl/runtime';
import { describe, expect, test } from 'vitest';
import { blue, red } from '../support/show.js';
import { bold, showApp } from './react-intl-app.js';

const RED = '<span style="color:red">';
const compiled = (source) => new IntlMessageFormat(source, 'en').getAst();

/** One message by way of `<FormattedMessage>`, under a bridge unless its props are `null`. */
const component = (message, props = {}, bridge = {}, config = {}) =>
  showApp({ messages: { k: message }, ...config }, () => <FormattedMessage id="k" {...props} />, bridge);

/** One message by way of `formatMessage`. */
const call = (message, values?, bridge = {}) =>
  showApp({ messages: { k: message } }, (intl) => intl.formatMessage({ id: 'k' }, values), bridge);

describe('a theme', () => {
  const theme = { tags: { warn: red }, args: { name: blue } };

  test('gives its class and props to the element of a handler, in `values` or a default one', () => {
    const handlers = {
      a: (chunks) => (
        <a className="old" href={`/${chunks}`}>
          {chunks}
        </a>
      ),
    };
    const bridge = { theme: { tags: { a: { className: 'new', props: { rel: 'help' } } } } };
    const html = '<a class="old new" href="/faq" rel="help">faq</a>';
    expect(component('<a>faq</a>', { values: handlers }, bridge).html).toBe(html);
    expect(component('<a>faq</a>', {}, bridge, { defaultRichTextElements: handlers }).html).toBe(html);
  });

  test('styles the tags and arguments of a rich message, as a string or compiled', () => {
    const source = '<warn>Stop</warn>, {name}';
    for (const message of [source, compiled(source)]) {
      expect(component(message, { values: { name: 'Bo' } }, { theme })).toMatchObject({
        html: `${RED}Stop</span>, <span style="color:blue">Bo</span>`,
        errors: [],
        problems: [],
      });
    }
  });

  test('reaches formatMessage and $t', () => {
    const view = (intl) =>
      [intl.formatMessage({ id: 'k' }), intl.$t({ id: 'k' })].map((node, key) => <p key={key}>{node}</p>);
    expect(showApp({ messages: { k: '<warn>Stop</warn>' } }, view, { theme }).html).toBe(
      `<p>${RED}Stop</span></p>`.repeat(2),
    );
  });

  test("goes inside the element of a call site's handler", () => {
    expect(component('<warn>Stop</warn>', { values: { warn: bold } }, { theme }).html).toBe(
      `<b>${RED}Stop</span></b>`,
    );
  });

  test('has rules once the bridge has the selectors', () => {
    const rules = [{ select: { text: 'tea' }, as: 'mark' }];
    const shown = (features) => component('<b>Green</b> tea', {}, { theme: { rules }, features });
    expect(shown([core.selectors]).html).toBe('<b>Green</b><span> <mark>tea</mark></span>');
    expect(shown([])).toMatchObject({ html: '<b>Green</b> tea', problems: ['missing-feature'] });
  });
});

describe('a string stays a string', () => {
  const theme = { base: red, tags: { stars: blue }, args: { name: { ...blue, mapText: 'upper' } } };
  const stars = (chunks) => `*${chunks.join('')}*`;

  test.each([
    ['Hi\n{name}', 'Hi\nBo'],
    ['Hi <stars>{name}</stars>', 'Hi *Bo*'],
    ['Hi <bare>{name}</bare>', 'Hi Bo'],
    ['One<br/>two &amp; three', 'One<br/>two &amp; three'],
    ["'<b>'{name}'</b>'", '<b>Bo</b>'],
    ['<b>No handler</b>', '<b>No handler</b>'],
    ['<font color="red">Hi</font>', '<font color="red">Hi</font>'],
    ['{name, select, Bo {plain} other {<link>rich</link>}}', 'plain'],
  ])('%j', (message, expected) => {
    const values = { name: 'Bo', stars, bare: (chunks) => chunks, link: bold };
    expect(call(message, values, null).result).toBe(expected);
    expect(call(message, values, { theme, features: [core.selectors] }).result).toBe(expected);
  });

  test("whatever form the theme's format would give a plural", () => {
    const args = { n: { format: { number: { style: 'percent' } } } };
    expect(call('{n, plural, one {one} other {more}}', { n: 1 }, { theme: { args } }).result).toBe('one');
  });

  test('in an <option>', () => {
    const props = { tagName: 'option', values: { name: 'Bo' } };
    expect(component('Hi {name}', props, { theme }).html).toBe('<option>Hi Bo</option>');
  });

  test('and a children function gets an array', () => {
    const seen = [];
    const children = (chunks) => void seen.push(chunks);
    component('Hi {name}', { children, values: { name: 'Bo' } }, { theme });
    component('Hi <b>you</b>', { children, values: { b: bold } });
    expect(seen).toEqual([['Hi Bo'], ['Hi ', expect.objectContaining({ type: 'b' })]]);
  });
});

describe('the kinder reading', () => {
  test.each([
    ['<b>Built in</b><br/>', '<b>Built in</b><br/>'],
    ["l'<i>eau</i>", "l'<i>eau</i>"],
    ['Tom &amp; Jerry&hellip;', 'Tom &amp; Jerry…'],
  ])('%j', (message, html) => {
    expect(component(message)).toMatchObject({ html, errors: [], problems: [] });
  });

  test.each([
    ['{n, plural, one {# cup} autre {# cups}}', '2 cups'],
    ['{n, plural, one {<x># cup} other {# cups}}', '2 cups'],
    ['{user.name}', 'Bo'],
    ['{kind, select, to-do {Task} other {Note}}', 'Task'],
    ['a<br>b', 'a<br/>b'],
    ['<p>a<p>b', '<p>a</p><p>b</p>'],
    ['<B>a</b>', '<b>a</b>'],
    ['<a href="/help">Help</a>', '<a href="/help">Help</a>'],
    ['Press <Enter>', 'Press &lt;Enter&gt;'],
    ["{n, plural, other {# de l'}}", "2 de l'"],
  ])('shows %j, and onError hears what it would without the bridge', (message, html) => {
    const values = { n: 2, x: bold, user: { name: 'Bo' }, kind: 'to-do' };
    for (const [text, defaultMessage] of [
      [message, 'Default'],
      [undefined, message],
    ]) {
      const [config, props] = [{ locale: 'de' }, { values, defaultMessage }];
      const { errors } = component(text, props, null, config);
      expect(errors).toContain('FORMAT_ERROR');
      expect(component(text, props, {}, config)).toMatchObject({ html, errors });
    }
    expect(call(message, values).errors).toEqual(['FORMAT_ERROR']);
  });

  test('onError hears of a compiled plural that lacks the case for its number', () => {
    const options = { requiresOtherClause: false };
    const message = new IntlMessageFormat('{n, plural, one {# cup}}', 'en', undefined, options).getAst();
    expect(component(message, { values: { n: 2 } })).toMatchObject({
      html: '2 cup',
      errors: ['FORMAT_ERROR'],
    });
    expect(component(message, { values: { n: 1 } }).errors).toEqual([]);
  });

  test('onError hears nothing of a tag under ignoreTag', () => {
    expect(component('Press <Enter>', { ignoreTag: true }).errors).toEqual([]);
  });

  test('repairs a tag, and both onProblem and onError hear of it', () => {
    expect(component('<x>Stop', { values: { x: bold }, defaultMessage: 'Halt' })).toMatchObject({
      html: '<b>Stop</b>',
      errors: ['FORMAT_ERROR'],
      problems: ['unbalanced-tag'],
    });
  });

  test('shows the tags of a message that lacks a value, when there is no default', () => {
    for (const message of ['<b>Hi</b> {name}', compiled('<b>Hi</b> {name}')])
      expect(component(message)).toMatchObject({ html: '<b>Hi</b> {name}', errors: ['FORMAT_ERROR'] });
  });

  test('adds <br> and <bdi> only when asked to', () => {
    const props = { values: { name: 'ليلى' } };
    expect(component('<b>a</b>\n{name}', props).html).toBe('<b>a</b>\nليلى');
    expect(component('<b>a</b>\n{name}', props, { lineBreaks: true, isolate: true }).html).toBe(
      '<b>a</b><span><br/><bdi>ليلى</bdi></span>',
    );
  });
});

describe('as in react-intl', () => {
  const values = { x: bold, name: 'Bo' };
  const defaultMessage = '<x>Default</x>';
  const fail = () => {
    throw new Error('no');
  };

  test.each([
    ['a missing message', undefined, {}, {}],
    ['a missing translation', undefined, { defaultMessage, values }, { locale: 'ar' }],
    ['a default in its own locale', undefined, { defaultMessage, values }, { locale: 'EN' }],
    ['an empty translation', '', { defaultMessage, values }, { locale: 'de' }],
    ['fallbackOnEmptyString', '', { defaultMessage, values }, { fallbackOnEmptyString: false }],
    ['a value that a translator misspelled', 'Hi {nom}', { defaultMessage, values }, {}],
    ['a syntax error', 'Hi {name', { defaultMessage, values }, {}],
    ['a damaged compiled message', [{ type: 8, value: 'x' }], { defaultMessage, values }, {}],
    ['a handler that throws', '<y>a</y>', { defaultMessage, values: { ...values, y: fail } }, {}],
    ['ignoreTag', '<x>{icon}</x> &amp;', { ignoreTag: true, values: { icon: <hr /> } }, {}],
    ['textComponent', 'a <x>b</x>', { values }, { textComponent: 'p' }],
    ['wrapRichTextChunksInFragment', 'a <x>b</x>', { values }, { wrapRichTextChunksInFragment: true }],
    ['values over defaultRichTextElements', '<x>a</x>', { values }, { defaultRichTextElements: { x: fail } }],
    ['text in a void tag', '<img>Leaf</img>', { values: { img: ([alt]) => <img alt={alt} /> } }, {}],
    ['an iterable value', '<x>{all}</x>', { values: { x: bold, all: new Set(['a', 'b']) } }, {}],
    [
      "a handler's own data: link",
      '<a>CSV</a>',
      { values: { a: (text) => <a href="data:,1">{text}</a> } },
      {},
    ],
    ['messages that have yet to load', undefined, { defaultMessage, values }, { messages: null }],
    ['an id that every object has', undefined, { id: 'constructor' }, {}],
  ])('%s', (_, message, props, config) => {
    const { html, errors } = component(message, props, null, config);
    expect(component(message, props, {}, config)).toMatchObject({ html, errors });
  });

  test('a call with no id throws', () => {
    expect(() => showApp({}, (intl) => intl.formatMessage({}), {})).toThrow('An `id` must be provided');
  });

  test('its other components are its own', () => {
    expect(
      showApp({ locale: 'de' }, () => <FormattedNumber value={1234.5} />, { theme: { base: red } }).html,
    ).toBe('1.234,5');
  });
});

describe('beneath the bridge', () => {
  const config = {
    locale: 'de',
    timeZone: 'Asia/Tokyo',
    formats: { number: { eur: { style: 'currency', currency: 'EUR' } } },
    defaultRichTextElements: { x: bold },
    fallbackOnEmptyString: false,
    messages: {
      due: '<x>{n, number, eur}</x> um {at, time, short}',
      quoted: compiled("a'{b}' <x>c</x>"),
      none: '',
    },
  };

  test.each(Object.entries({ main, core, runtime }))(
    '<RichText> of the %s entry has its messages',
    (_, { RichText }) => {
      const shown = (props) => showApp(config, () => <RichText {...props} />, {}).html;
      expect(shown({ id: 'due', values: { n: 5, at: 0 } })).toBe('<b>5,00\u00a0€</b> um 09:00');
      expect(shown({ id: 'quoted' })).toBe('a{b} <b>c</b>');
      expect(shown({ id: 'none', defaultMessage: 'Default' })).toBe('');
    },
  );

  test('the hooks have its messages and its locale', () => {
    function Hooks() {
      const t = core.useTranslations();
      return [t('quoted'), t.has('quoted'), t.has('other'), core.useLocale().locale].join();
    }
    expect(showApp(config, () => <Hooks />, {}).html).toBe('a{b} c,true,false,de');
  });

  test("an inner IntlProvider is react-intl's own, until it has a bridge, which inherits the theme", () => {
    const inner = <FormattedMessage id="k" values={{ x: bold }} />;
    const view = () => (
      <IntlProvider locale="fr" messages={{ k: '<x>Thé</x>' }}>
        {inner}
        <ReactIntlBridge>{inner}</ReactIntlBridge>
      </IntlProvider>
    );
    expect(showApp({}, view, { theme: { tags: { x: red } } }).html).toBe(`<b>Thé</b><b>${RED}Thé</span></b>`);
  });

  test('an inner bridge adds to the theme, and reports a problem once', () => {
    const view = () => (
      <ReactIntlBridge theme={{ tags: { y: blue } }}>
        <FormattedMessage id="k" />
      </ReactIntlBridge>
    );
    expect(showApp({ messages: { k: '<x>a</x><y>b' } }, view, { theme: { tags: { x: red } } })).toMatchObject(
      {
        html: `${RED}a</span><span style="color:blue">b</span>`,
        problems: ['unbalanced-tag'],
      },
    );
  });
});

describe('in the browser', () => {
  const MESSAGES = { en: { k: '<b>Show</b> {field} rows' }, de: { k: '{field} Zeilen <b>zeigen</b>' } };
  const App = ({ locale = 'en', children }) => (
    <IntlProvider locale={locale} messages={MESSAGES[locale]}>
      <ReactIntlBridge theme={{ tags: { b: red } }}>{children}</ReactIntlBridge>
    </IntlProvider>
  );

  test("it follows the provider's locale, and an element among the values keeps its state", async () => {
    const message = <FormattedMessage id="k" values={{ field: <input /> }} />;
    const { container, rerender } = render(<App>{message}</App>);
    await userEvent.type(screen.getByRole('textbox'), '25');
    rerender(<App locale="de">{message}</App>);
    expect([container.textContent, screen.getByRole('textbox').value]).toEqual([' Zeilen zeigen', '25']);
  });

  test('setLocale switches the provider that gives react-intl its locale', async () => {
    function Switch() {
      const { setLocale } = core.useLocale();
      return (
        <button onClick={() => setLocale('de')}>
          <FormattedMessage id="k" values={{ field: 5 }} />
        </button>
      );
    }
    const Page = () => (
      <App locale={core.useLocale().locale}>
        <Switch />
      </App>
    );
    render(<Page />, { wrapper: core.RichTextProvider });
    await userEvent.click(screen.getByRole('button'));
    expect(screen.getByRole('button').textContent).toBe('5 Zeilen zeigen');
  });

  test('intl stays the same object while nothing changes', () => {
    const seen = new Set();
    const Probe = () => void seen.add(useIntl());
    const app = () => (
      <App>
        <Probe />
      </App>
    );
    render(app()).rerender(app());
    expect(seen.size).toBe(1);
  });

  test('two results stand side by side with no clash of keys', () => {
    function Twice() {
      const { formatMessage } = useIntl();
      const word = () => formatMessage({ id: 'word', defaultMessage: '<b>a</b>' });
      return (
        <p>
          {word()}
          {word()}
        </p>
      );
    }
    expect(render(<Twice />, { wrapper: App }).container.textContent).toBe('aa');
  });
});

describe('under a watcher', () => {
  const messages = { plain: 'Hallo {name}', rich: '<x>Hallo</x>', quoted: "'{'a'}'", broken: '{' };
  const results = (watcher) => {
    const all = [];
    const view = (intl) => {
      for (const id of [...Object.keys(messages), 'english', 'missing']) {
        const defaultMessage = id === 'english' ? 'Hello' : undefined;
        all.push(intl.formatMessage({ id, defaultMessage }, { name: 'Bo', x: bold }));
      }
      return <p>{all[1]}</p>;
    };
    return { all, ...showApp({ locale: 'de', messages }, view, { features: [{ watcher }] }) };
  };

  test('each call is seen once, with its id, its text and its language', () => {
    const seen = [];
    const { all, problems } = results((message) => {
      seen.push([message.context.id, message.entry, message.context.textLocale.tag]);
      return message;
    });
    expect(seen).toEqual([
      ['plain', 'Hallo {name}', 'de'],
      ['rich', '<x>Hallo</x>', 'de'],
      ['quoted', "'{'a'}'", 'de'],
      ['broken', '{', 'de'],
      ['english', 'Hello', 'en'],
      ['missing', undefined, 'de'],
    ]);
    expect(all).toEqual(['Hallo Bo', expect.anything(), '{a}', '{', 'Hello', 'missing']);
    expect(problems).toEqual(['syntax', 'missing-message']);
  });

  test('what it gives is shown, and a string stays a string', () => {
    const { all, html } = results((message) => ({ ...message, pieces: ['[', ...message.pieces, ']'] }));
    expect(all).toEqual(['[Hallo Bo]', expect.anything(), '[{a}]', '[{]', '[Hello]', '[missing]']);
    expect(html).toBe('<p>[<b>Hallo</b>]</p>');
  });
});

describe('a plural whose number has a format', () => {
  const message = '{count, plural, one {# star} other {# stars}}, {count, number, ::.0}';

  test('takes the form of the bare number, as in react-intl', () => {
    const props = { values: { count: 1 } };
    expect(component(message, props).html).toBe('1 star, 1.0');
    expect(component(message, props, null).html).toBe('1 star, 1.0');
  });

  test('shows as typed when its value is missing, like any other plural', () => {
    expect(component(message, { values: { total: 3 } }).html).toBe(message);
    expect(component(message).html).toBe(message);
  });
});
