import type { ReactNode } from 'react';
import { useStore } from '#chain/store.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { records } from './records.ts';

export function StorageNotice(): ReactNode {
  if (useStore(records.isPersistent)) return null;
  return (
    <Notice tone="warning" title="This browser is not saving your activity.">
      Transactions still work. Keep the page open until each is confirmed, since a reload clears the
      list.
    </Notice>
  );
}
