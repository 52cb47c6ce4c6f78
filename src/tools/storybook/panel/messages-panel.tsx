/** @jsxRuntime classic */
// Storybook's manager gives addons its own React, but no JSX runtime. The app's JSX runtime may be of another React
// version, so the panel's files use the classic one.

import React, { type DOMAttributes, type ReactElement, useEffect, useState } from 'react';
import { AddonPanel, Button, EmptyTabContent } from 'storybook/internal/components';
import { addons, types, useChannel } from 'storybook/manager-api';
import { groupBy } from '../../../catalogs/support/group-by.js';
import { counted } from '../../counted.js';
import type { StoryMessage, TextLocation } from '../inspect/page-review.js';
import type { Edits } from '../watch/overrides.js';
import { ADDON_ID, DISCARD, EDIT, type PanelReport, POINT, READY, REPORT, TOGGLE } from './events.js';
import { MessageItem, type PanelProblem, ProblemList } from './message-item.js';
import { Bar, Item, List, Summary } from './styled.js';

const LAYOUT_ADVICE = {
  truncated: 'A part of the text is cut off.',
  overflow: 'The text sticks out of its box.',
  overlap: 'The text lies over other text.',
};

function panelProblemsOf({ findings, problems }: PanelReport): PanelProblem[] {
  const all = [...findings.map(({ id, code }) => ({ id, code, message: LAYOUT_ADVICE[code] })), ...problems];
  // A message that is repeated in a list may have the same problem in every row. Keep one.
  return [...new Map(all.map((problem) => [`${problem.id} ${problem.message}`, problem])).values()];
}

function summaryOf({ messages, findings, problems }: PanelReport): string {
  const untranslated = messages.filter(({ state }) => state === 'untranslated').length;
  const parts = [counted(messages.length, 'message'), counted(findings.length + problems.length, 'finding')];
  return [...parts, ...(untranslated ? [`${untranslated} untranslated`] : [])].join(' · ');
}

function EditActions({ edits, onDiscard }: { edits: Edits; onDiscard: () => void }): ReactElement | null {
  const [copied, setCopied] = useState<string>();
  const [isRefused, setIsRefused] = useState(false);
  const count = Object.values(edits).flatMap(Object.keys).length;
  if (!count) return null;
  const json = JSON.stringify(edits, undefined, 2);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(json);
      setCopied(json);
    } catch {
      // A page that is served over plain HTTP has no clipboard.
      setIsRefused(true);
    }
  }

  return (
    <>
      <Button ariaLabel={false} variant="solid" onClick={() => void copy()}>
        {copied === json ? 'Copied' : `Copy ${counted(count, 'edit')} as JSON`}
      </Button>
      <Button ariaLabel={false} onClick={() => confirm(`Discard ${counted(count, 'edit')}?`) && onDiscard()}>
        Discard
      </Button>
      {isRefused && <pre>{json}</pre>}
    </>
  );
}

/** Shows the report from the story's page, and tells the page what the user points at and types. */
function MessagesPanel(): ReactElement {
  const [report, setReport] = useState<PanelReport>();
  const emit = useChannel({
    [READY]: () => emit(TOGGLE, true),
    [REPORT]: setReport,
    storyChanged: () => setReport(undefined),
  });
  useEffect(() => {
    emit(TOGGLE, true);
    return () => {
      emit(POINT);
      emit(TOGGLE, false);
    };
  }, [emit]);

  if (!report?.locale) {
    return (
      <EmptyTabContent
        title="Waiting for the story"
        description="Its messages appear here after its play function ends. The story needs the decorator withRichText from richtext-intl/storybook."
      />
    );
  }

  const { locale, messages, findings, isEditable, edits } = report;
  const problemsById = groupBy(panelProblemsOf(report), ({ id }) => id);
  const pointing = (place: Partial<TextLocation>): DOMAttributes<HTMLElement> => ({
    onMouseEnter: () => emit(POINT, place),
    onMouseLeave: () => emit(POINT),
    onFocus: () => emit(POINT, place),
    onBlur: () => emit(POINT),
  });
  const onEdit = ({ id }: StoryMessage, text?: string): void => emit(EDIT, { locale, id, text });

  return (
    <div>
      <Bar>
        <Summary>{summaryOf(report)}</Summary>
        <EditActions edits={edits} onDiscard={() => emit(DISCARD)} />
      </Bar>
      <List aria-label="Messages">
        {messages.map((message) => (
          <Item key={`${locale} ${message.id}`} {...pointing({ id: message.id })}>
            <MessageItem
              message={message}
              problems={problemsById.get(message.id) ?? []}
              onEdit={isEditable ? (text) => onEdit(message, text) : undefined}
            />
          </Item>
        ))}
        {findings
          .filter(({ id }) => id === undefined)
          .map(({ code, text, path }) => (
            <Item key={code + path} {...pointing({ path })}>
              <i>No message</i>
              <div>
                <p dir="auto">{text}</p>
                <ProblemList problems={[{ code, message: LAYOUT_ADVICE[code] }]} />
              </div>
            </Item>
          ))}
        {report.problems
          .filter(({ id }) => !messages.some((message) => message.id === id))
          .map((problem) => (
            <Item key={problem.message}>
              <i>No message</i>
              <ProblemList problems={[problem]} />
            </Item>
          ))}
      </List>
    </div>
  );
}

/** Adds the Messages panel to Storybook's manager. */
export function registerPanel(): void {
  addons.register(ADDON_ID, () => {
    addons.add(`${ADDON_ID}/panel`, {
      type: types.PANEL,
      title: 'Messages',
      match: ({ viewMode }) => viewMode === 'story',
      render: ({ active = false }) => (
        <AddonPanel active={active}>
          <>{active && <MessagesPanel />}</>
        </AddonPanel>
      ),
    });
  });
}
