import { useEffect, useState, type ReactNode } from 'react';

/** About a flick of the thumb, so that the content is usually there before the reader is. */
const LEAD = '200px';

/**
 * Holds back the end of a page, and its requests, until the reader comes near it. It also waits for
 * the part just above to load, which would otherwise push it down in plain sight.
 */
export function WhenNear({ children }: { children: ReactNode }): ReactNode {
  const [placeholder, setPlaceholder] = useState<HTMLElement | null>(null);
  const [isShown, setShown] = useState(false);
  useEffect(() => {
    if (!placeholder) return undefined;
    let isNear = false;
    const showIfReady = (): void => {
      const isAboveLoading = placeholder.previousElementSibling?.querySelector('[data-loading]');
      if (isNear && !isAboveLoading) setShown(true);
    };
    const nearness = new IntersectionObserver(
      (entries) => {
        isNear ||= entries.some(({ isIntersecting }) => isIntersecting);
        showIfReady();
      },
      { rootMargin: LEAD },
    );
    const changes = new MutationObserver(showIfReady);
    nearness.observe(placeholder);
    changes.observe(placeholder.parentElement ?? placeholder, { childList: true, subtree: true });
    return () => {
      nearness.disconnect();
      changes.disconnect();
    };
  }, [placeholder]);
  return isShown ? children : <div ref={setPlaceholder} style={{ height: '10rem' }} data-waiting />;
}
