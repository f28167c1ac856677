import { Share2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { onDemand } from '../on-demand.tsx';
import { siteUrl } from '../site-path.ts';
import type { ButtonLook } from './button.tsx';
import { QuietAction, useBriefNote } from './quiet-action.tsx';
import { share } from './share.ts';

const LinkDialog = onDemand(async () => (await import('./link-dialog.tsx')).LinkDialog);

interface ShareButtonProps extends Pick<ButtonLook, 'variant' | 'size'> {
  /** A route, such as `/markets/3`. */
  to: string;
  title: string;
  /** A sentence to go before the link. */
  text?: string;
  label?: string;
  /** The icon alone. */
  compact?: boolean;
}

/** Opens the device's share sheet, or else copies the link, or else shows it. */
export function ShareButton({
  to,
  title,
  text,
  label = 'Share',
  ...look
}: ShareButtonProps): ReactNode {
  const [note, showNote] = useBriefNote();
  const [isShown, setShown] = useState(false);
  const url = siteUrl(to);
  const click = async (): Promise<void> => {
    const outcome = await share({ url, title, text });
    if (outcome === 'copied') showNote('Link copied');
    setShown(outcome === 'refused');
  };
  return (
    <>
      <QuietAction icon={Share2} label={label} note={note} onClick={() => void click()} {...look} />
      {isShown && <LinkDialog url={url} onClose={() => setShown(false)} />}
    </>
  );
}
