import {
  Content,
  Item,
  Label,
  Portal,
  Root,
  Separator,
  Trigger,
} from '@radix-ui/react-dropdown-menu';
import { Check, type LucideIcon } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import styles from './menu.module.css';
import { VisuallyHidden } from './text.tsx';

interface MenuProps {
  /** A `Button` or `IconButton`. */
  trigger: ReactElement;
  children: ReactNode;
}

export function Menu({ trigger, children }: MenuProps): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  // Not modal: that would inject a style element, which the content security policy forbids.
  // It opens beside its trigger in the document, so it stays inside the same landmark.
  return (
    <span ref={setAnchor} className={styles.anchor}>
      <Root modal={false}>
        <Trigger asChild>{trigger}</Trigger>
        <Portal container={anchor}>
          <Content align="end" sideOffset={6} collisionPadding={8} className={styles.menu}>
            {children}
          </Content>
        </Portal>
      </Root>
    </span>
  );
}

interface MenuItemProps {
  onSelect: () => void;
  icon?: LucideIcon;
  /** Marks the current one of several choices. */
  selected?: boolean;
  children: ReactNode;
}

export function MenuItem({ onSelect, icon: Icon, selected, children }: MenuItemProps): ReactNode {
  return (
    <Item className={styles.item} onSelect={onSelect}>
      {Icon && <Icon />}
      <span className={styles.text}>{children}</span>
      {selected && (
        <>
          <Check />
          <VisuallyHidden>(current)</VisuallyHidden>
        </>
      )}
    </Item>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  return <Label className={styles.label}>{children}</Label>;
}

export function MenuSeparator(): ReactNode {
  return <Separator className={styles.separator} />;
}
