import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from '#chain/store.ts';
import { Button } from '#ui/controls/button.tsx';
import { Banner } from '#ui/feedback/notice.tsx';
import { reloadKeepingInput } from './kept-input.ts';
import { missingCode } from './missing-code.ts';
import styles from './reload-notice.module.css';

const WORDING = {
  updated: { title: 'This site has been updated.', advice: 'Reload to go on.' },
  unreachable: {
    title: 'Part of this site could not be loaded.',
    advice: 'Check your connection, then reload.',
  },
};

/** In view wherever the reader has scrolled to, and usable over an open dialog. */
export function ReloadNotice(): ReactNode {
  const cause = useStore(missingCode);
  const reload = (
    <Button size="sm" variant="primary" icon={RotateCw} onClick={reloadKeepingInput}>
      Reload
    </Button>
  );
  // A dialog hides the rest of the page from screen readers, except for live regions.
  return (
    <div aria-live="assertive" className={styles.notice}>
      {cause && (
        <Banner tone="warning" title={WORDING[cause].title} action={reload}>
          {WORDING[cause].advice} What you have typed is kept.
        </Banner>
      )}
    </div>
  );
}
