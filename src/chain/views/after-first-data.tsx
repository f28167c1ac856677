import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode } from 'react';

/** One read that hangs must not hold back the rest. */
const LONGEST_WAIT_MS = 3000;

interface AfterFirstDataProps {
  meanwhile?: ReactNode;
  children: ReactNode;
}

/** Holds back its children, with their code and reads, until the reads under way are answered. */
export function AfterFirstData({ meanwhile, children }: AfterFirstDataProps): ReactNode {
  const queryClient = useQueryClient();
  const [isShown, setShown] = useState(false);
  useEffect(() => {
    if (isShown) return undefined;
    let glance: ReturnType<typeof setTimeout> | undefined;
    // A moment later, since an answer may render something that starts the next read.
    const look = (): void => {
      clearTimeout(glance);
      glance = setTimeout(() => queryClient.isFetching() === 0 && setShown(true), 20);
    };
    const limit = setTimeout(() => setShown(true), LONGEST_WAIT_MS);
    const unsubscribe = queryClient.getQueryCache().subscribe(look);
    look();
    return () => {
      unsubscribe();
      clearTimeout(glance);
      clearTimeout(limit);
    };
  }, [queryClient, isShown]);
  return isShown ? children : meanwhile;
}
