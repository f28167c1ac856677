// What befalls the vaults.
import { users, vaults } from '../cast.ts';
import { balanceOf, canPay, tokenMove } from '../common/tokens.ts';
import type { Draw, WeightedDraw } from '../rig/move.ts';
import { vaultMove } from './vaults.ts';

const FAULTS = ['Misreport', 'Trap', 'BurnBudget', 'Overreach', 'Illiquid', 'Feign'] as const;
export const vaultAddresses = vaults.map(({ address }) => address);

const breakVault: Draw = ({ commitments: books }, { prefer, pick }) => {
  const vault = prefer(vaultAddresses, (each) => books.vaults[each]?.shares !== 0n);
  return vault ? vaultMove(vault)('set_fault', { fault: pick(FAULTS) }) : undefined;
};

const mendVault: Draw = ({ commitments: books }, { pick }) => {
  const vault = pick(vaultAddresses);
  if (books.vaults[vault]?.fault === 'Honest') return undefined;
  return vaultMove(vault)('set_fault', { fault: 'Honest' });
};

const gainOrLose: Draw = (model, { pick, chance, amount }) => {
  const [{ address, token }, user] = [pick(vaults), pick(users)];
  const held = balanceOf(model, token, address);
  const isGain = chance(0.6);
  const size = pick([amount(held), held / 3n, held]);
  const payment = isGain ? { from: user, to: address } : { from: address, to: user };
  if (size === 0n || !canPay(model, { token, amount: size, ...payment })) return undefined;
  return isGain
    ? tokenMove(token)('transfer', { ...payment, amount: size }, user)
    : vaultMove(address)('simulate_loss', { to: user, amount: size });
};

export const vaultDraws: WeightedDraw[] = [
  [5, breakVault],
  [14, mendVault],
  [14, gainOrLose],
];
