import { useMutation } from '@tanstack/react-query';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import * as v from 'valibot';
import { useChain } from '#chain/context.ts';
import { keptBigint, type KeptFormat } from '#chain/kept/kept.ts';
import { useKept } from '#chain/kept/use-kept.ts';
import { describeError } from '#client/errors/errors.ts';
import { Button, IconButton } from '#ui/controls/button.tsx';
import { Text } from '#ui/text/text.tsx';
import { useWallet } from '#wallet/context.ts';
import { findTourPool, tourSteps } from './steps.ts';
import styles from './tour.module.css';

/** Without a step, the tour has not begun. */
interface Position {
  step?: number;
  poolId?: bigint;
}

const TOUR: KeptFormat<Position> = {
  name: 'tour',
  version: 1,
  scope: 'deployment',
  schema: v.object({ step: v.optional(v.number()), poolId: v.optional(keptBigint) }),
  empty: {},
};

const WELCOME = {
  title: 'Try keys, a pool and a commitment',
  text: 'The contracts are the real ones. Each step takes you to a page, as a demo account that can act there.',
};

/** In the flow of the page, so that it covers nothing that a step asks for. */
export function Tour({ onClose }: { onClose: () => void }): ReactNode {
  const chain = useChain();
  const { connect } = useWallet();
  const navigate = useNavigate();
  const { pathname } = useLocation();
  const [position, keep] = useKept(TOUR);
  const steps = tourSteps(position.poolId);
  const index = position.step ?? -1;
  const step = steps[index];
  const isLast = index === steps.length - 1;

  const moving = useMutation({
    async mutationFn(to: number) {
      const poolId = step ? position.poolId : await findTourPool(chain);
      const next = tourSteps(poolId)[to];
      keep(() => (next ? { step: to, poolId } : TOUR.empty));
      if (!next) return onClose();
      await connect('demo', { memo: next.account });
      await navigate(next.path);
    },
  });
  const { title, text } = step ?? WELCOME;
  const nextLabel = isLast ? 'Finish' : 'Next step';

  return (
    <section aria-label="Tour" className={styles.tour}>
      <div aria-live="polite" className={styles.words}>
        <strong>{title}</strong>
        <p>{text}</p>
        {moving.isError && <Text tone="danger">{describeError(moving.error).message}</Text>}
      </div>
      <div className={styles.moves}>
        <span className={styles.count}>{step && `${index + 1} of ${steps.length}`}</span>
        {step && (index > 0 || !pathname.startsWith(step.path)) && (
          <Button size="sm" onClick={() => moving.mutate(Math.max(0, index - 1))}>
            {index === 0 ? 'Go there' : 'Step back'}
          </Button>
        )}
        <Button
          size="sm"
          variant="primary"
          busy={moving.isPending}
          onClick={() => moving.mutate(step ? index + 1 : 0)}
        >
          {step ? nextLabel : 'Start the tour'}
        </Button>
      </div>
      <IconButton icon={X} label="Close the tour" onClick={onClose} />
    </section>
  );
}
