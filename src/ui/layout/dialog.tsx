import { Content, Description, Portal, Root, Title } from '@radix-ui/react-dialog';
import { X } from 'lucide-react';
import { useState, type MouseEvent, type ReactNode } from 'react';
import { IconButton } from '../controls/button.tsx';
import { UnderHeading } from '../text/heading.tsx';
import styles from './dialog.module.css';

interface DialogProps {
  title: ReactNode;
  description?: ReactNode;
  /** Called for Escape and the close button. A click outside does nothing, so no input is lost. */
  onClose: () => void;
  /** Buttons, the main one last. */
  footer?: ReactNode;
  children?: ReactNode;
}

/** One button often gives its place to the next, which the rest of a double click must not press. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.stopPropagation();
}

/** A modal that is open for as long as it is rendered; a sheet from the bottom on a phone. */
export function Dialog({ title, description, onClose, footer, children }: DialogProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  const returnFocus = (event: Event): void => {
    event.preventDefault();
    // The opener may be gone, as a Claim button is once the claim is made.
    const target = opener?.isConnected ? opener : document.querySelector('main');
    if (target instanceof HTMLElement) target.focus({ preventScroll: true });
  };
  return (
    <Root open onOpenChange={onClose}>
      <Portal>
        {/* Radix's own overlay injects a style element, which the content security policy forbids. */}
        <div className={styles.overlay}>
          <Content
            className={styles.dialog}
            onCloseAutoFocus={returnFocus}
            onInteractOutside={(event) => event.preventDefault()}
            {...(description === undefined && { 'aria-describedby': undefined })}
          >
            <div className={styles.header}>
              <div className={styles.titles}>
                <Title className={styles.title}>{title}</Title>
                {description !== undefined && (
                  <Description className={styles.description}>{description}</Description>
                )}
              </div>
              <IconButton icon={X} label="Close dialog" onClick={onClose} />
            </div>
            <UnderHeading depth={1}>{children}</UnderHeading>
            {footer && (
              <div className={styles.footer} onClickCapture={ignoreSecondClick}>
                {footer}
              </div>
            )}
          </Content>
        </div>
      </Portal>
    </Root>
  );
}
