import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { Link, NavigationType, useLocation, useNavigationType } from 'react-router';
import { ExactFiguresSwitch } from '#chain/views/exact-figures.tsx';
import { sitePath } from '#ui/site-path.ts';
import styles from './frame.module.css';
import { Navigation } from './navigation.tsx';
import { NeedsLink } from './needs-link.tsx';

/** Does what loading a new document would: starts the reader, and the keyboard, at the top. */
function Main({ children }: { children: ReactNode }): ReactNode {
  const main = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  const isBackOrForward = useNavigationType() === NavigationType.Pop;
  const shownPathname = useRef(pathname);
  useLayoutEffect(() => {
    if (shownPathname.current === pathname) return;
    shownPathname.current = pathname;
    main.current?.focus({ preventScroll: true });
    if (!isBackOrForward) scrollTo(0, 0);
  }, [pathname, isBackOrForward]);
  return (
    <main ref={main} id="main" tabIndex={-1} className={styles.main}>
      {children}
    </main>
  );
}

interface FrameProps {
  wallet?: ReactNode;
  banners?: ReactNode;
  children: ReactNode;
}

/** What surrounds every page. It needs neither the config nor the Stellar SDK. */
export function Frame({ wallet, banners, children }: FrameProps): ReactNode {
  return (
    <div className={styles.frame}>
      <header className={styles.header}>
        <a href="#main" className={styles.skip}>
          Skip to content
        </a>
        <div className={styles.bar}>
          <Link to="/" className={styles.brand} translate="no">
            <img src={sitePath('icon.svg')} alt="" width={28} height={28} />
            Conviction
          </Link>
          <Navigation />
          <div className={styles.tools}>
            <NeedsLink />
            {wallet}
          </div>
        </div>
      </header>
      {banners && <aside aria-label="Network notices">{banners}</aside>}
      <Main>{children}</Main>
      <footer className={styles.footer}>
        <p>
          <strong>These contracts have not been audited.</strong> Keys can fall in price, stakes can
          be lost and vaults can lose value. Use only what you can afford to lose.
        </p>
        <p>Open source under Apache-2.0. No accounts and no tracking.</p>
        <ExactFiguresSwitch />
      </footer>
    </div>
  );
}
