import { renderToString } from 'react-dom/server';
import { isPlain, loadCatalog } from './catalog.js';
import { COMPILERS } from './compilers.js';
import { CONTENDERS, KITS, page } from './contenders.jsx';
import { assertSame, mapValues, race } from './measure.js';
import { makeMessages } from './messages.js';

export const makeBatch = (batch) => makeMessages(1000, batch, COMPILERS);

function raceToHtml(contenders, messages, pageOf) {
  const apps = mapValues(contenders, (setUp) => setUp(messages));
  const html = (app, round) => renderToString(pageOf(app, messages, round));
  assertSame(
    'HTML',
    mapValues(apps, (app) => html(app, 0).replaceAll('<!-- -->', '')),
  );
  return race(
    mapValues(apps, (app) => (round) => () => html(app, round)),
    60,
  );
}

export const seenBefore = () => raceToHtml(CONTENDERS, makeBatch('seen'), page);

const Text = ({ text }) => text;
const plainJsx = () => ({ wrap: (children) => children, message: ({ icu }) => <Text text={icu} /> });
const plainPage = ({ wrap, message }, messages) =>
  wrap(
    <ul>
      {messages.map((item) => (
        <li key={item.id}>{message(item)}</li>
      ))}
    </ul>,
  );

export function plain() {
  const messages = Object.entries(loadCatalog().source)
    .filter(([, icu]) => isPlain(icu))
    .slice(0, 1000)
    .map(([id, icu]) => ({ id, icu, compiled: COMPILERS.compiled(icu) }));
  return { count: messages.length, times: raceToHtml({ JSX: plainJsx, ...KITS }, messages, plainPage) };
}

export function firstRender() {
  const batches = [];
  const tasks = mapValues(CONTENDERS, (setUp) => (round) => {
    const messages = (batches[round] ??= makeBatch(round));
    batches[round - 1] = undefined;
    const app = setUp(messages);
    return () => renderToString(page(app, messages, round));
  });
  return race(tasks, 28);
}
