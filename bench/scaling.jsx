import { renderToString } from 'react-dom/server';
import { createFormatter, RichText } from 'richtext-intl';
import { readCatalog } from 'richtext-intl/catalogs';
import { median, race } from './measure.js';
import { keyedBy, makeMessages } from './messages.js';

const values = { name: 'Ada', count: 3 };

/** Each takes a size and a round, and gives the work to time. The work returns all that it made. */
const WORKLOADS = {
  'message length'(size, round) {
    const message = `${round} ${'<b>{name}</b> added <i>{count, number}</i> files. '.repeat(size)}`;
    return () => renderToString(<RichText message={message} values={values} />);
  },
  // The JSX rows are controls: a large tree outlives the young heap and outgrows the CPU's cache, whoever builds it.
  'the same length as JSX': (size) => () =>
    renderToString(
      Array.from({ length: size }, (_, index) => [
        <b key={index}>Ada</b>,
        ' added ',
        <i key={`i${index}`}>3</i>,
        ' files. ',
      ]).flat(),
    ),
  matches(size) {
    const text = 'ab '.repeat(size * 5);
    return () => renderToString(<RichText message="{text}" values={{ text }} highlight="a" />);
  },
  'the same matches as JSX': (size) => () =>
    renderToString(
      Array.from({ length: size * 10 }, (_, index) => (index % 2 ? 'b ' : <mark key={index}>a</mark>)),
    ),
  catalog(size, round) {
    const file = JSON.stringify(keyedBy(makeMessages(size, round), 'icu'));
    return () => {
      const { catalogs } = readCatalog(file, { filename: 'en.json' });
      const { toText } = createFormatter({ catalogs });
      return [catalogs, Object.keys(catalogs.en).map((id) => toText({ id, values }))];
    };
  },
};

function heapMegabytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

/** The heap that the work's results and the kit's caches hold on to. */
function retained(work) {
  const before = heapMegabytes();
  const result = work();
  return result && heapMegabytes() - before;
}

export const workloadNames = () => Object.keys(WORKLOADS);

/** The milliseconds and megabytes of one run. Give each size a process: a large run's garbage slows a small one. */
export function costOf(name, size) {
  // Every round does 5,000 units, so that small runs are warm and also pay for collecting their garbage.
  const runs = 5000 / size;
  const prepareAll = (round) =>
    Array.from({ length: runs }, (_, run) => WORKLOADS[name](size, `${round}x${run}`));
  function timed(round) {
    const works = prepareAll(round);
    return () => works.forEach((work) => work());
  }
  function heapOf(_, round) {
    const works = prepareAll(`heap${round}`);
    return retained(() => works.map((work) => work()));
  }
  // A cache that starts over during a round makes that round's figure too low.
  return { time: race({ timed }, 40).timed / runs, memory: median(Array.from({ length: 5 }, heapOf)) / runs };
}

/** The live heap in MB at its highest, in each quarter of a million distinct messages. */
export function million() {
  const { toReact } = createFormatter();
  const peaks = [0, 0, 0, 0];
  for (let batch = 0; batch < 200; batch++) {
    for (const { icu } of makeMessages(5000, `million${batch}`)) toReact({ message: icu, values });
    const quarter = Math.floor(batch / 50);
    peaks[quarter] = Math.max(peaks[quarter], heapMegabytes());
  }
  return peaks;
}
