import { SANDBOX_PASSPHRASE } from '#client/config.ts';
import { apiNinjas, bitstamp, coinbase, kraken } from './exchanges.ts';
import type { PriceSource } from './source.ts';

export interface SourceOrigins {
  coinbaseUrl?: string;
  krakenUrl?: string;
  bitstampUrl?: string;
  apiNinjasUrl?: string;
}

const publicOrigins: SourceOrigins = {
  coinbaseUrl: 'https://api.coinbase.com',
  krakenUrl: 'https://api.kraken.com',
  bitstampUrl: 'https://www.bitstamp.net',
  apiNinjasUrl: 'https://api.api-ninjas.com',
};

/** The sandbox never reaches the internet unless `origins` asks for it by name. */
export function chooseSources(
  passphrase: string,
  origins: SourceOrigins,
  apiKey: string | undefined,
): PriceSource[] | 'simulated' {
  if (origins.apiNinjasUrl && !apiKey) throw new Error('API Ninjas cannot be asked without a key.');
  const defaults = passphrase === SANDBOX_PASSPHRASE ? {} : publicOrigins;
  const { coinbaseUrl, krakenUrl, bitstampUrl, apiNinjasUrl } = { ...defaults, ...origins };
  const sources = [
    ...(coinbaseUrl ? [coinbase(coinbaseUrl)] : []),
    ...(krakenUrl ? [kraken(krakenUrl)] : []),
    ...(bitstampUrl ? [bitstamp(bitstampUrl)] : []),
    ...(apiNinjasUrl && apiKey ? [apiNinjas(apiNinjasUrl, apiKey)] : []),
  ];
  return sources.length > 0 ? sources : 'simulated';
}
