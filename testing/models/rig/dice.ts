import { type Random, seededRandom } from '#testing/random.ts';

export interface Dice {
  below: Random['below'];
  pick: Random['pick'];
  chance: Random['chance'];
  /** From 1 to `most`, with every number of digits about as likely. */
  amount: (most: bigint) => bigint;
  /** One of the `odd` values about once in twelve, and otherwise the usual one. */
  mostly: <T>(usual: T, ...odd: T[]) => T;
  /** Mostly one of the items that suit, if there is any; sometimes any item. */
  prefer: <T>(items: readonly T[], suits: (item: T) => boolean) => T | undefined;
  /** The limit itself or a neighbour. */
  around: (limit: bigint) => bigint;
}

export function seededDice(seed: number): Dice {
  const random = seededRandom(seed);
  return {
    ...random,
    amount(most) {
      if (most <= 1n) return 1n;
      let bits = 0n;
      for (let word = 0; word < 8; word++) bits = (bits << 16n) | BigInt(random.below(2 ** 16));
      return 1n + (BigInt.asUintN(1 + random.below(most.toString(2).length + 1), bits) % most);
    },
    mostly: (usual, ...odd) => (random.chance(1 / 12) ? random.pick(odd) : usual),
    prefer(items, suits) {
      const among = random.chance(0.85) ? items.filter(suits) : items;
      return among.length > 0 ? random.pick(among) : undefined;
    },
    around: (limit) => limit + random.pick([-1n, 0n, 0n, 1n]),
  };
}
