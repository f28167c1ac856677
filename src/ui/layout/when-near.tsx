import { useEffect, useState, type ReactNode } from 'react';

/** About a flick of the thumb, so that the content is usually there before the reader is. */
const LEAD = '200px';

/** Holds back the end of a page, and its requests, until the reader comes near it. */
export function WhenNear({ children }: { children: ReactNode }): ReactNode {
  const [placeholder, setPlaceholder] = useState<HTMLElement | null>(null);
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    if (!placeholder) return undefined;
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setNear(true),
      { rootMargin: LEAD },
    );
    observer.observe(placeholder);
    return () => observer.disconnect();
  }, [placeholder]);
  return isNear ? children : <div ref={setPlaceholder} style={{ height: '10rem' }} data-waiting />;
}
