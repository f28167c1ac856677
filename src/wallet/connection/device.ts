declare global {
  /** Set by the browser inside Freighter's phone app, where the extension's library gets no answer. */
  var stellar: { provider?: string; platform?: string } | undefined;
}

export const isInFreighterApp = (): boolean =>
  globalThis.stellar?.provider === 'freighter' && globalThis.stellar.platform === 'mobile';

/** A phone or tablet, whose wallets are apps and not extensions. */
export const isPhone = (): boolean =>
  isInFreighterApp() || matchMedia('(pointer: coarse) and (hover: none)').matches;
