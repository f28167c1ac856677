import { type RefObject, useEffect, useRef } from 'react';
import { useLocation } from 'react-router';

/**
 * For the element that a link ending in `hash` leads to. The browser would look for it too early,
 * so it is scrolled to once `isReady`.
 */
export function useLinkTarget(hash: string, isReady: boolean): RefObject<HTMLDivElement | null> {
  const target = useRef<HTMLDivElement>(null);
  const location = useLocation();
  useEffect(() => {
    if (isReady && location.hash === hash) target.current?.scrollIntoView();
  }, [hash, isReady, location]);
  return target;
}
