/** @jsxRuntime classic */

import React, { type ComponentProps, type ReactElement, useState } from 'react';
import { Badge, Button, Form } from 'storybook/internal/components';
import type { MessageState, StoryMessage } from '../inspect/page-review.js';
import { Actions, Note } from './styled.js';

/** A message's problem or a layout finding, as the panel lists it. */
export interface PanelProblem {
  readonly id?: string | undefined;
  readonly code: string;
  readonly message: string;
}

interface MessageItemProps {
  message: StoryMessage;
  problems: readonly PanelProblem[];
  /** Called with no text to revert the edit. `undefined` when the message cannot be edited. */
  onEdit: ((text?: string) => void) | undefined;
}

const STATUS: Record<MessageState, ComponentProps<typeof Badge>['status']> = {
  translated: 'neutral',
  untranslated: 'warning',
  broken: 'negative',
  missing: 'negative',
  edited: 'positive',
};

export function ProblemList({ problems }: { problems: readonly PanelProblem[] }): ReactElement {
  return (
    <div>
      {problems.map(({ code, message }) => (
        <Note key={message}>
          <Badge status="negative">{code}</Badge> {message}
        </Note>
      ))}
    </div>
  );
}

/** The three cells of a message's row. */
export function MessageItem({ message, problems, onEdit }: MessageItemProps): ReactElement {
  const { id, text, written = '', state, isOnPage } = message;
  const [isEditing, setIsEditing] = useState(false);

  function revert(): void {
    setIsEditing(false);
    onEdit?.();
  }

  return (
    <>
      <code>{id}</code>
      <div>
        {isEditing ? (
          // The field is uncontrolled, because the page's report arrives several keystrokes late.
          <Form.Textarea
            aria-label={`Text of ${id}`}
            dir="auto"
            size="100%"
            autoFocus
            defaultValue={written}
            onChange={({ currentTarget }) => onEdit?.(currentTarget.value)}
            onKeyDown={({ key }) => key === 'Escape' && setIsEditing(false)}
          />
        ) : (
          <p dir="auto">{text}</p>
        )}
        {!isOnPage && <Note>Not on the canvas now.</Note>}
        <ProblemList problems={problems} />
      </div>
      <Actions>
        <Badge status={STATUS[state]}>{state}</Badge>
        {state === 'edited' && (
          <Button ariaLabel={`Revert ${id}`} variant="ghost" onClick={revert}>
            Revert
          </Button>
        )}
        {onEdit && (
          <Button
            ariaLabel={`${isEditing ? 'Done with' : 'Edit'} ${id}`}
            onClick={() => setIsEditing(!isEditing)}
          >
            {isEditing ? 'Done' : 'Edit'}
          </Button>
        )}
      </Actions>
    </>
  );
}
