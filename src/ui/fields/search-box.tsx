import { Search } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import styles from './field.module.css';

const PAUSE_MS = 300;
const MAX_QUERY_LENGTH = 100;

interface SearchBoxProps {
  label: string;
  placeholder?: string;
  value: string;
  /** Called on Enter or once typing pauses, so that a keystroke costs no request. */
  onChange: (query: string) => void;
}

export function SearchBox({
  label,
  placeholder = label,
  value,
  onChange,
}: SearchBoxProps): ReactNode {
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
    <search aria-label={label} className={styles.box}>
      <span className={styles.prefix}>
        <Search />
      </span>
      <input
        type="search"
        aria-label={label}
        placeholder={placeholder}
        maxLength={MAX_QUERY_LENGTH}
        autoComplete="off"
        className={styles.control}
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && send()}
      />
    </search>
  );
}
