import type { ReactElement } from 'react';
import {
  createFormatter,
  type Fragment,
  type MessageOptions,
  type Rule,
  type Selector,
  useRichText,
} from 'richtext-intl';

interface Lane {
  readonly kind: 'tag' | 'argument' | 'rule';
  readonly label: string;
  readonly select: Selector;
}

/** Each tag and argument, in the order of the text. */
const flatten = (
  fragments: readonly Fragment[],
  depth = 0,
): { type: string; name: string; depth: number }[] =>
  fragments.flatMap((fragment) => {
    if (fragment.type === 'literal') return [];
    const inner = fragment.type === 'tag' ? flatten(fragment.children, depth + 1) : [];
    return [{ type: fragment.type, name: fragment.name, depth }, ...inner];
  });

/** In order of precedence: tags from outer to inner, arguments, then rules. */
function lanesOf(fragments: readonly Fragment[], rules: readonly Rule[]): Lane[] {
  const all = flatten(fragments);
  const tags = all
    .filter(({ type }) => type === 'tag')
    .toSorted((a, b) => a.depth - b.depth)
    .map(({ name }) => name)
    .filter((name, index, names) => index === names.lastIndexOf(name));
  const args = [...new Set(all.filter(({ type }) => type === 'argument').map(({ name }) => name))];
  return [
    ...tags.map((tag): Lane => ({ kind: 'tag', label: `<${tag}>`, select: { tag } })),
    ...args.map((arg): Lane => ({ kind: 'argument', label: `{${arg}}`, select: { arg } })),
    ...rules.map(({ select }, index): Lane => ({ kind: 'rule', label: `rule ${index + 1}`, select })),
  ];
}

interface BarsProps {
  graphemes: readonly string[];
  ranges: readonly (readonly [start: number, end: number])[];
}

/** The whole text, hidden but for its ranges. So each bar lies under its own letters, in any script. */
function Bars({ graphemes, ranges }: BarsProps): ReactElement[] {
  const edges = [0, ...ranges.flat(), graphemes.length];
  return edges.slice(1).map((end, index) => (
    <span key={index} className={index % 2 ? 'bar' : 'gap'}>
      {graphemes.slice(edges[index], end).join('')}
    </span>
  ));
}

/** A text, with a bar beneath it for each tag, each argument and each match of a rule. */
export function RangePicture({ options }: { options: MessageOptions }): ReactElement {
  const text = useRichText(options);
  const { dir } = createFormatter({ locale: options.locale });
  const graphemes = Array.from(new Intl.Segmenter().segment(text.text), ({ segment }) =>
    segment.includes('\n') ? '↵' : segment,
  );
  return (
    // It takes focus so that a keyboard can scroll it.
    <div className="ranges" role="group" aria-label="Ranges, of which the lowest wins" tabIndex={0}>
      <table>
        <tbody>
          <tr>
            <th scope="row">text</th>
            <td dir={dir}>{graphemes.join('')}</td>
          </tr>
          {lanesOf(text.fragments, options.rules ?? []).map(({ kind, label, select }) => (
            <tr key={label} className={`lane-${kind}`}>
              <th scope="row">{label}</th>
              <td dir={dir}>
                <Bars graphemes={graphemes} ranges={text.select(select).ranges} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
