import type { ReactNode } from 'react';
import { CopyField } from '../fields/copy-field.tsx';
import { Dialog } from '../layout/dialog.tsx';

/** For a browser that will neither share nor copy, as those inside other apps often will not. */
export function LinkDialog({ url, onClose }: { url: string; onClose: () => void }): ReactNode {
  return (
    <Dialog title="Share" onClose={onClose}>
      <CopyField
        label="Link"
        hint="The browser did not allow copying. Select the link to copy it."
        value={url}
      />
    </Dialog>
  );
}
