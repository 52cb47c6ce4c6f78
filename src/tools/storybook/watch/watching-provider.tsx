'use client';

import { type ReactElement, Suspense, useEffect, useMemo, useSyncExternalStore } from 'react';
import { isLazy, LOADER } from '../../../core/lazy/loader.js';
import type { Problem } from '../../../core/problems/problem.js';
import { warnOf } from '../../../core/problems/report.js';
import { toList } from '../../../core/support/objects.js';
import { RichTextProvider, type RichTextProviderProps } from '../../../react/provider.js';
import { useStable } from '../../../react/use-stable.js';
import { createWatcher } from './create-watcher.js';
import { currentOverrides, subscribeToOverrides } from './overrides.js';
import { Recording, watchedStories, type WatchedStory } from './watched-story.js';

interface WatchingProviderProps extends RichTextProviderProps {
  watched: Pick<WatchedStory, 'locale' | 'isSource' | 'pseudo'>;
}

/** A provider that records the messages and problems beneath it. Each mount and each locale starts a new recording. */
export function WatchingProvider({
  watched,
  onProblem,
  children,
  ...props
}: WatchingProviderProps): ReactElement {
  const { catalogs, markup, placeholders, formatLocale, timeZone } = props;
  const stable = useStable({
    ...watched,
    catalogs: isLazy(catalogs) ? catalogs[LOADER].loaded : (catalogs ?? {}),
    options: { markup, placeholders, formatLocale, timeZone },
  });
  const story = useMemo(() => ({ ...stable, recording: new Recording() }), [stable]);
  useEffect(() => {
    watchedStories.add(story);
    return () => void watchedStories.delete(story);
  }, [story]);

  const overrides = useSyncExternalStore(subscribeToOverrides, currentOverrides, currentOverrides);
  const watcher = useMemo(() => createWatcher(story, overrides), [story, overrides]);
  const recordProblem = useMemo(
    () => (problem: Problem) => {
      // The inspector's invisible marks may break a selector, which is not a problem of the story.
      if (overrides.marks.size) return;
      story.recording.addProblem(problem);
      if (onProblem) onProblem(problem);
      else if (process.env.NODE_ENV !== 'production') warnOf(problem);
    },
    [story, overrides, onProblem],
  );

  // The provider suspends outside this boundary. Inside it, Storybook would run the play function on an empty canvas.
  return (
    <RichTextProvider
      {...props}
      features={[...toList(props.features), { watcher }]}
      onProblem={recordProblem}
    >
      {isLazy(catalogs) ? <Suspense>{children}</Suspense> : children}
    </RichTextProvider>
  );
}
