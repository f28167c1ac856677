import { Flag } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTypedInput } from '#chain/fields/typed-input.ts';
import { Button } from '#ui/controls/button.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Dialog } from '#ui/layout/dialog.tsx';
import { Form } from '#ui/layout/layout.tsx';
import { GoalField } from '../parts/goal-field.tsx';
import { parseGoal, useGoals } from '../parts/goals.ts';

function GoalDialog({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const { goalOf, setGoal } = useGoals();
  const input = useTypedInput('goal', parseGoal, goalOf(id), 'goal');
  const [isUnsaved, setUnsaved] = useState(false);
  const save = (): void => {
    if (input.value === undefined) return;
    if (setGoal(id, input.value) !== 'saved') return setUnsaved(true);
    input.reset();
    onClose();
  };
  return (
    <Dialog title="What is it for?" onClose={onClose}>
      <Form label="What it is for" onSubmit={save}>
        <GoalField input={input} />
        {isUnsaved && (
          <Notice tone="warning">
            This browser keeps nothing, so the goal lasts until a reload.
          </Notice>
        )}
        <Button type="submit" variant="primary" block blockedBy={input.problem}>
          Save
        </Button>
      </Form>
    </Dialog>
  );
}

export function GoalButton({ id }: { id: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const hasGoal = useGoals().goalOf(id) !== undefined;
  return (
    <>
      <Button size="sm" variant="ghost" icon={Flag} onClick={() => setOpen(true)}>
        {hasGoal ? 'Change the goal' : 'Give it a goal'}
      </Button>
      {isOpen && <GoalDialog id={id} onClose={() => setOpen(false)} />}
    </>
  );
}
