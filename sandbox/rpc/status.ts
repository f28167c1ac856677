import { passphrase, retentionLedgers, settings } from '../ledger/settings.ts';
import { ledgerRange, method } from './method.ts';

const { protocolVersion } = settings;

export const getHealth = method({}, (_, { network }) => ({
  status: 'healthy',
  ...ledgerRange(network.history),
  ledgerRetentionWindow: retentionLedgers,
}));

export const getNetwork = method({}, (_, { url }) => ({
  passphrase,
  protocolVersion,
  friendbotUrl: new URL('friendbot', url).href,
}));

export const getVersionInfo = method({}, () => ({
  version: `${protocolVersion}.0.0-sandbox`,
  commitHash: '',
  buildTimestamp: '',
  captiveCoreVersion: 'none',
  protocolVersion,
}));
