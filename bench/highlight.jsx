import { baselines } from 'bench:baselines';
import { renderToString } from 'react-dom/server';
import Highlighter from 'react-highlight-words';
import * as kit from 'richtext-intl';
import { COMPILERS } from './compilers.js';
import { KITS, numbers, page, plurals } from './contenders.jsx';
import { assertSame, mapValues, race } from './measure.js';
import { makeMessages } from './messages.js';

const withoutAccents = (text) => text.normalize('NFD').replace(/\p{M}/gu, '');

const highlighter = (text, query) => (
  <Highlighter textToHighlight={text} searchWords={[query]} sanitize={withoutAccents} autoEscape />
);

const marksIn = (html) => html.match(/(?<=<mark[^>]*>)[^<]+/g).join();

/** One long text with many matches. It differs in each round, since the kit caches a text's folded form. */
export function longText() {
  const line = 'Le café près de la crèmerie sert une crème brûlée, et du thé à côté de la fenêtre. ';
  const textOf = (round) => [round, ...Array(Math.ceil(100_000 / line.length)).fill(line)].join('');
  const elements = {
    ...mapValues({ 'richtext-intl': kit, ...baselines }, ({ RichText }) => (text, query) => (
      <RichText message="{text}" values={{ text }} highlight={query} />
    )),
    'react-highlight-words': highlighter,
  };
  const queries = ['creme', 'cafe', 'cote'];
  for (const query of queries)
    assertSame(
      'Marks',
      mapValues(elements, (element) => marksIn(renderToString(element(textOf(query), query)))),
    );
  return race(
    mapValues(elements, (element) => (round) => {
      const text = textOf(round);
      return () => renderToString(element(text, queries[round % queries.length]));
    }),
    60,
  );
}

/** react-highlight-words takes only a string, so it gets each sentence from code, without its two tags. */
function Sentence({ lead, name, count, query }) {
  const noun = plurals.select(count) === 'one' ? 'file' : 'files';
  return highlighter(`${lead}${name} added ${numbers.format(count)} ${noun} today.`, query);
}

const withHighlighter = (_, { highlight }) => ({
  wrap: (children) => children,
  message: ({ lead }, { name, count }) => (
    <Sentence lead={lead} name={name} count={count} query={highlight} />
  ),
});

/** A list under a search that matches 11 of its 1,000 messages: the one numbered 42, and 420 to 429. */
export function list() {
  const messages = makeMessages(1000, 'list', COMPILERS);
  const apps = mapValues({ ...KITS, 'react-highlight-words': withHighlighter }, (setUp) =>
    setUp(messages, { highlight: 'list-42' }),
  );
  const html = (app, round) => renderToString(page(app, messages, round));
  assertSame(
    'Marks',
    mapValues(apps, (app) => marksIn(html(app, 0))),
  );
  return race(
    mapValues(apps, (app) => (round) => () => html(app, round)),
    60,
  );
}
