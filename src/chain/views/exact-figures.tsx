import type { ReactNode } from 'react';
import { Button } from '#ui/controls/button.tsx';
import { createStore, useStore } from '../store.ts';

export const showsExactFigures = createStore(false);

/** Does for every amount what a tap does for one. */
export function ExactFiguresSwitch(): ReactNode {
  const isOn = useStore(showsExactFigures);
  return (
    <Button size="sm" variant="ghost" onClick={() => showsExactFigures.set(!isOn)}>
      {isOn ? 'Round the amounts' : 'Show exact amounts'}
    </Button>
  );
}
