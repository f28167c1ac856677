import { Search } from 'lucide-react';
import { useEffect, useEffectEvent, useId, useState, type ReactNode } from 'react';
import styles from './field.module.css';
import { FieldMessage } from './field.tsx';

const PAUSE_MS = 300;
const MAX_QUERY_LENGTH = 100;

export interface SearchBoxProps {
  label: string;
  placeholder?: string;
  value: string;
  /** Called on Enter or once typing pauses, so that a keystroke costs no request. */
  onChange: (query: string) => void;
  /** Says why this text must not even stay in the box. */
  refuse: (text: string) => string | undefined;
}

export function SearchBox({
  label,
  placeholder = label,
  value,
  onChange,
  refuse,
}: SearchBoxProps): ReactNode {
  const messageId = useId();
  const [refusal, setRefusal] = useState<string>();
  const [draft, setDraft] = useState(value);
  const [sent, setSent] = useState(value);
  const [seen, setSeen] = useState(value);
  if (value !== seen) {
    setSeen(value);
    // A value that is not the echo of our own came from outside, as from "Clear filters".
    if (value !== sent) {
      setSent(value);
      setDraft(value);
    }
  }

  const type = (text: string): void => {
    const reason = refuse(text);
    setRefusal(reason);
    setDraft(reason === undefined ? text : '');
  };
  const send = (): void => {
    const query = draft.trim();
    if (query === sent) return;
    setSent(query);
    onChange(query);
  };
  const sendAfterPause = useEffectEvent(send);
  useEffect(() => {
    const timer = setTimeout(() => sendAfterPause(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  return (
    <div role="search" aria-label={label} className={styles.field}>
      <div className={styles.box}>
        <span className={styles.prefix}>
          <Search />
        </span>
        <input
          type="search"
          aria-label={label}
          aria-describedby={messageId}
          placeholder={placeholder}
          maxLength={MAX_QUERY_LENGTH}
          autoComplete="off"
          className={styles.control}
          value={draft}
          onChange={(event) => type(event.target.value)}
          onKeyDown={(event) => event.key === 'Enter' && send()}
        />
      </div>
      <FieldMessage id={messageId} error={refusal} />
    </div>
  );
}
