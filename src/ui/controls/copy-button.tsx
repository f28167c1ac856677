import { Check, Copy, X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { VisuallyHidden } from '../text/text.tsx';
import { IconButton } from './button.tsx';

const FEEDBACK_MS = 2000;
const FEEDBACK = {
  copied: { icon: Check, words: 'Copied' },
  refused: { icon: X, words: 'The browser did not allow copying' },
};

interface CopyButtonProps {
  text: string;
  /** Such as "Copy address". */
  label: string;
}

export function CopyButton({ text, label }: CopyButtonProps): ReactNode {
  const [outcome, setOutcome] = useState<keyof typeof FEEDBACK>();
  useEffect(() => {
    if (outcome === undefined) return undefined;
    const timer = setTimeout(() => setOutcome(undefined), FEEDBACK_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
    } catch {
      setOutcome('refused');
    }
  };
  const feedback = outcome && FEEDBACK[outcome];
  return (
    <>
      <IconButton
        size="sm"
        icon={feedback?.icon ?? Copy}
        label={label}
        onClick={() => void copy()}
      />
      <VisuallyHidden>
        <span aria-live="polite">{feedback?.words}</span>
      </VisuallyHidden>
    </>
  );
}
