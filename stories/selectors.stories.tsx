import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useState } from 'react';
import { type Selector, useSelection } from 'richtext-intl';
import Menu from './demos/menu.js';
import menuSource from './demos/menu.tsx?raw';
import RouteEdits from './demos/route-edits.js';
import routeEditsSource from './demos/route-edits.tsx?raw';
import { Note } from './support/card.js';
import { Choices, Editor, readJson } from './support/controls.js';
import { Demo } from './support/demo.js';
import { asExample, Example, ignore } from './support/example.js';
import { print } from './support/print.js';

/** Style and edit text that the translator did not tag. */
export default { title: 'Selectors' } satisfies Meta;

const PRESETS: Record<string, Selector> = {
  tag: { tag: 'leg' },
  class: { class: 'back' },
  arguments: { arg: '*' },
  literals: { literal: true },
  text: { text: 'zurich', ignoreAccents: true },
  regex: { regex: '\\d+:\\d+' },
  'range in': { range: [0, 3], in: { tag: 'leg' } },
  pick: { tag: 'b', pick: 'last' },
  union: [{ tag: 'b' }, { regex: '\\d+' }],
};

const TRIP = { id: 'trip.legs', values: { city: 'Genève', friend: 'Mira' }, tags: { leg: {} } };

function SelectorExplorer(): ReactElement {
  const [json, setJson] = useState(JSON.stringify(PRESETS.regex));
  const { value: select, error } = readJson<Selector>(json, []);
  const selection = useSelection({ ...TRIP, onProblem: ignore }, select);
  const names = Object.keys(PRESETS);
  return (
    <>
      <Choices
        label="Selectors to try"
        choices={names}
        chosen={names.find((name) => JSON.stringify(PRESETS[name]) === json)}
        onChoose={(name) => setJson(JSON.stringify(PRESETS[name]))}
      />
      <Editor label="Selector" value={json} error={error} onChange={setJson} />
      <Example {...TRIP} rules={[{ select, background: 'var(--marker)' }]} showsRanges showsProblems>
        <Note name=".count" text={print(selection.count)} />
        <Note name=".ranges" text={print(selection.ranges)} />
      </Example>
    </>
  );
}

/** Pick a selector or write your own. It works on the formatted text, and the lowest bar shows what it matches. */
export const Explorer: StoryObj = { render: () => <SelectorExplorer /> };

/** `highlight` ignores accents, folds case as each language does, and may cross tags. */
export const SearchAsYouType: StoryObj = {
  name: 'Search as You Type',
  render: () => <Demo of={Menu} source={menuSource} />,
};

/** The message has no tags. Rules find its lines, and a paragraph property such as `textAlign` makes each line that it touches a block. */
export const RulesAndParagraphs: StoryObj<typeof asExample> = {
  name: 'Rules and Paragraphs',
  args: {
    id: 'trip.sleeper',
    rules: [
      { select: { regex: '^.+' }, textAlign: 'center', marginBottom: 16, fontWeight: 700, mapText: 'upper' },
      {
        select: { regex: '.+', pick: { gt: 0 } },
        textIndent: 32,
        paddingInlineStart: 20,
        fontFamily: 'Source Serif, serif',
      },
      { select: { regex: '\\d\\d:\\d\\d' }, color: 'var(--accent)', fontWeight: 600 },
    ],
  },
  render: asExample,
};

/** A `RichString` is edited through selectors, and its tags survive. Beneath the message, one edit replaces inside a tag, one fills an empty tag, and one keeps only the matches. */
export const Editing: StoryObj = { render: () => <Demo of={RouteEdits} source={routeEditsSource} /> };
