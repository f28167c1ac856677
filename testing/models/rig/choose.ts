import { users } from '../cast.ts';
import { refuseIf } from '../model.ts';
import type { Dice } from './dice.ts';
import type { Move, WeightedDraw } from './move.ts';
import { NOT_SIGNED } from './refusals.ts';
import { predict, type Run } from './run.ts';

/** Most moves that are drawn are illegal. Sending them all would leave the books nearly still. */
const SHARE_OF_ILLEGAL_MOVES_SENT = 0.3;
const SHARE_FORGED = 0.02;

function draw(run: Run, dice: Dice, draws: WeightedDraw[]): Move | undefined {
  const total = draws.reduce((sum, [weight]) => sum + weight, 0);
  let roll = (dice.below(1_000_000) / 1_000_000) * total;
  return draws.find(([weight]) => (roll -= weight) < 0)?.[1](run.model, dice);
}

/** The same call, signed by someone else. */
function forged(move: Move, dice: Dice): Move {
  return {
    ...move,
    signer: dice.pick(users.filter((user) => user !== move.signer)),
    rule(model) {
      move.rule(model);
      refuseIf(model, { [NOT_SIGNED]: true });
    },
  };
}

/** Looks among many moves for one that would reach a `wanted` kind for the first time. */
export function findNovelty(
  run: Run,
  dice: Dice,
  draws: WeightedDraw[],
  wanted: string[],
): Move | undefined {
  const missing = wanted.filter((kind) => !run.tally[kind]);
  for (let tries = missing.length > 0 ? 20 : 0; tries > 0; tries--) {
    // Weights would hide the rare moves.
    const move = dice.pick(draws)[1](run.model, dice);
    if (!move) continue;
    const { objections, reached } = predict(run.model, move).after;
    const isNovel = (kind: string): boolean => missing.includes(kind);
    if (objections.length > 0 ? objections.every(isNovel) : [move.name, ...reached].some(isNovel))
      return move;
  }
  return undefined;
}

/** An illegal move is always sent if its function has not yet been refused for that reason. */
export function chooseMove(run: Run, dice: Dice, draws: WeightedDraw[]): Move {
  for (;;) {
    const move = draw(run, dice, draws);
    if (!move) continue;
    const { objections } = predict(run.model, move).after;
    if (objections.length === 0) {
      return move.signer && dice.chance(SHARE_FORGED) ? forged(move, dice) : move;
    }
    const isNew = objections.every((error) => !run.tally[`${move.name}: ${error}`]);
    if (isNew || dice.chance(SHARE_OF_ILLEGAL_MOVES_SENT / objections.length)) return move;
  }
}

/** Up to six moves for one ledger, which takes one transaction from each account. */
export function chooseCrowd(run: Run, dice: Dice): Move[] {
  const bySigner = new Map<string | undefined, Move>();
  for (let tries = 0; tries < 12 && bySigner.size < 6; tries++) {
    const move = draw(run, dice, run.subject.crowdDraws);
    if (!move || predict(run.model, { ...move, at: undefined }).after.objections[0]) continue;
    bySigner.set(move.signer, { ...move, at: undefined });
  }
  return [...bySigner.values()];
}
