import type { CreatorView } from '../generated/keys.ts';
import { handleInWords } from './platform-handles.ts';

export interface ShownCreator extends CreatorView {
  /** An operator has hidden them. The handle and profile are still here, for links and for their own use. */
  isHidden?: boolean;
}

export function showCreator(view: CreatorView, hidden: ReadonlySet<string>): ShownCreator {
  return { ...view, isHidden: hidden.has(view.creator) };
}

/** "@ada", with a caution where the handle needs one, or for a hidden creator a piece of their address. */
export function creatorName({
  creator,
  handle,
  isHidden,
}: Pick<ShownCreator, 'creator' | 'handle' | 'isHidden'>): string {
  return isHidden
    ? `Hidden creator ${creator.slice(0, 4)}…${creator.slice(-4)}`
    : handleInWords(handle);
}
