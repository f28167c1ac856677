// Notices every `import()` that fails, wherever it is. A browser remembers such a failure, so only a
// reload mends it.
import { createStore } from '#chain/store.ts';
import { sitePath } from '#ui/site-path.ts';

const CHECK_TIMEOUT_MS = 3000;

/** Why some of the site's code could not be loaded; undefined while all of it has been. */
export const missingCode = createStore<'updated' | 'unreachable' | undefined>(undefined);

/** Whether the host now serves a page that starts other code than this tab's. */
async function isUpdated(): Promise<boolean> {
  const entry = document.querySelector('script[type=module]')?.getAttribute('src') ?? '';
  const signal = AbortSignal.timeout(CHECK_TIMEOUT_MS);
  const response = await fetch(sitePath(''), { cache: 'no-store', signal });
  return response.ok && !(await response.text()).includes(entry);
}

export function watchForMissingCode(): void {
  const failures = new WeakSet<Error>();
  addEventListener('vite:preloadError', ({ payload }) => {
    failures.add(payload);
    void isUpdated()
      .catch(() => false)
      .then((updated) => missingCode.set(updated ? 'updated' : 'unreachable'));
  });
  // The notice deals with these, so a caller need not.
  addEventListener('unhandledrejection', (event) => {
    if (event.reason instanceof Error && failures.has(event.reason)) event.preventDefault();
  });
}
