import type { ReactNode } from 'react';
import { handleCaution } from '#client/keys/platform-handles.ts';
import styles from './address-label.module.css';

/** Nothing, unless the handle suggests that its owner runs the site. */
function HandleCaution({ handle }: { handle: string }): ReactNode {
  const caution = handleCaution(handle);
  return (
    caution && (
      <>
        {' '}
        <span className={styles.caution} title={caution}>
          unverified
        </span>
      </>
    )
  );
}

/** Every handle on a page goes through this, so that none is without its caution. */
export function Handle({ handle }: { handle: string }): ReactNode {
  return (
    <span className={styles.handle}>
      <span translate="no">@{handle}</span>
      <HandleCaution handle={handle} />
    </span>
  );
}
