import { Star } from 'lucide-react';
import type { ReactNode } from 'react';
import { QuietAction, useBriefNote } from '#ui/controls/quiet-action.tsx';
import { useKept } from '../kept/use-kept.ts';
import { isWatched, MAX_WATCHED, toggleWatched, type Watchable, WATCHLIST } from './watchlist.ts';

/** Puts a pool (by its id) or a creator (by address) on this browser's watchlist, or takes it off. */
export function WatchButton({ compact, ...item }: Watchable & { compact?: boolean }): ReactNode {
  const [watchlist, update] = useKept(WATCHLIST);
  const [note, showNote] = useBriefNote();
  const isOn = isWatched(watchlist, item);
  const toggle = (): void => {
    const outcome = update((current) => toggleWatched(current, item));
    const kind = 'pool' in item ? 'pools' : 'creators';
    if (outcome === 'refused') showNote(`You watch ${MAX_WATCHED} ${kind}. Remove one first.`);
    else if (outcome === 'in memory' && !isOn) showNote('Kept only until you leave this site.');
  };
  return (
    <QuietAction
      icon={Star}
      label="Watch"
      isPressed={isOn}
      compact={compact}
      note={note}
      onClick={toggle}
    />
  );
}
