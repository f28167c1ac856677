// The address inside a link: a page of an explorer, or a request for payment as SEP-7 defines it.
import { accept, type Parsed, refuse } from './parsed.ts';

const MAX_CHARACTERS = 2000;
const PAYMENT_SCHEME = /^web\+stellar:/i;
const WEB_PAGE = /^(https?:\/\/|[\w-]+(\.[\w-]+)+\/)/i;
/** The page of an asset or a transaction may hold an address too, which is not the one meant. */
const PAGE_OF_ADDRESS = /\/(?:accounts?|contracts?|address|u)\/([GCM]\w{30,})(?=$|[/?#])/i;

export function isLink(text: string): boolean {
  return PAYMENT_SCHEME.test(text) || WEB_PAGE.test(text);
}

/** The address as the link writes it, not yet checked. */
export function addressInLink(link: string): Parsed<string> {
  if (link.length > MAX_CHARACTERS)
    return refuse('This link is too long. Paste the address alone.');
  // An exchange tells its customers apart by the memo, and a contract call cannot carry one.
  if (/[?&]memo=[^&]/i.test(link)) {
    return refuse(
      'This link asks for a memo, which cannot be sent from here. Without it the money may never reach its owner, so use an address that needs none.',
    );
  }
  if (!PAYMENT_SCHEME.test(link)) {
    const [, address] = PAGE_OF_ADDRESS.exec(link) ?? [];
    return address
      ? accept(address)
      : refuse('This link is not the page of an account or a contract.');
  }
  const [, query] = /^web\+stellar:pay\?(.*)$/is.exec(link) ?? [];
  const [destination, ...others] = new URLSearchParams(query).getAll('destination');
  return destination && others.length === 0
    ? accept(destination)
    : refuse('This link does not name one address to pay.');
}
