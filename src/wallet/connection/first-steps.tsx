import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { networkName } from '#client/config.ts';
import { Disclosure } from '#ui/controls/disclosure.tsx';
import { ExternalLink } from '#ui/text/external-link.tsx';
import { isPhone } from './device.ts';
import styles from './first-steps.module.css';

/** From nothing to an account that can pay. */
export function FirstSteps(): ReactNode {
  const { networkPassphrase, friendbotUrl, walletConnect } = useChain().config;
  const form = isPhone() && walletConnect ? 'app' : 'extension in a computer’s browser';
  return (
    <Disclosure summary="No wallet or no XLM yet?">
      <ol aria-label="First steps" className={styles.steps}>
        <li>
          <strong>Get a wallet.</strong> Install the{' '}
          <ExternalLink href="https://www.freighter.app/">Freighter</ExternalLink> {form}. Write its
          recovery phrase on paper, and give it to nobody: this site never asks for it.
        </li>
        <li>
          <strong>Connect it here,</strong> with the wallet set to {networkName(networkPassphrase)}.
        </li>
        <li>
          <strong>Add XLM.</strong>{' '}
          {friendbotUrl
            ? 'Press “Get test XLM” once you are connected. It is free, and has no value.'
            : 'Buy some at an exchange, and withdraw it to your wallet’s address on the Stellar network.'}{' '}
          The network keeps 1 XLM of an account in reserve, and fees are paid in XLM.
        </li>
      </ol>
    </Disclosure>
  );
}
