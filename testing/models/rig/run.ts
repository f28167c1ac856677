// One ledger and one model, kept in step: each move is predicted, sent, and compared.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { bystander, names } from '../cast.ts';
import { balanceOf, surplusOf } from '../common/tokens.ts';
import { type Model, openModel, REFUSED } from '../model.ts';
import { balanceOnLedger } from './balances.ts';
import type { Answer, Ledger, Signed } from './ledger.ts';
import type { Move } from './move.ts';
import type { Subject } from './subject.ts';

/** How often each function succeeded, each error was given and each outcome occurred. */
export type Tally = Record<string, number>;

export function count(tally: Tally, kind: string, times = 1): void {
  tally[kind] = (tally[kind] ?? 0) + times;
}

export interface Prediction {
  /** If it has objections, the move must be refused for one of them. */
  after: Model;
  result?: unknown;
}

/** For plain data, and several times quicker than `structuredClone`. */
function copy<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copy) as T;
  const copied = { ...value };
  for (const key in copied) copied[key] = copy(copied[key]);
  return copied;
}

export function predict(model: Model, move: Move): Prediction {
  const after = { ...copy(model), objections: [], reached: [] };
  if (move.at && move.at > after.now) after.now = move.at;
  try {
    return { after, result: move.rule(after) };
  } catch (error) {
    if (error !== REFUSED) throw error;
    return { after };
  }
}

export class Run {
  readonly tally: Tally = {};
  readonly subject: Subject;
  readonly ledger: Ledger;
  model: Model;
  /** The moves that have been compared. */
  steps = 0;
  readonly #lastMoves: string[] = [];

  constructor(subject: Subject, ledger: Ledger) {
    this.subject = subject;
    this.ledger = ledger;
    this.model = openModel(ledger.now);
  }

  /** The last few moves, for the report of a failure. */
  get trail(): string {
    return this.#lastMoves.slice(-8).join('\n');
  }

  advanceTo(time: bigint): void {
    if (time <= this.model.now) return;
    this.ledger.advanceTo(time);
    this.model.now = time;
  }

  /** Simulates all on the same state, then applies them in one ledger. Tells if all succeeded. */
  play(...moves: Move[]): boolean {
    for (const { at } of moves) if (at) this.advanceTo(at);
    const accepted: [Move, Signed][] = [];
    for (const move of moves) {
      const prepared = this.ledger.prepare(move.signer ?? bystander, move.call());
      if ('refusal' in prepared) this.#compare(move, prepared);
      else accepted.push([move, prepared]);
    }
    let successes = 0;
    for (const [move, signed] of accepted) {
      const answer = this.ledger.apply(signed);
      this.#compare(move, answer);
      this.checkMoney();
      if ('refusal' in answer) continue;
      if (signed.restoresEntries) count(this.tally, 'restored from the archive');
      if (++successes === 3) count(this.tally, 'three or more in one ledger');
    }
    this.advanceTo(this.model.now + 5n);
    return successes === moves.length;
  }

  /** Everyone holds what the model says, and the contract holds what it owes. */
  checkMoney(): void {
    const { model, ledger, subject } = this;
    for (const token of subject.tokens) {
      for (const [holder, name] of names) {
        const held = balanceOnLedger(ledger.entries, token, holder);
        const due = balanceOf(model, token, holder);
        if (held !== due) assert.fail(`${name} holds ${held} ${token}, not ${due}.`);
      }
      const owed = subject.owed(model, token);
      assert.equal(subject.readOwed(ledger, token), owed);
      const held = balanceOf(model, token, subject.address);
      assert.equal(held, owed + surplusOf(model, token, subject.address));
    }
  }

  #compare(move: Move, answer: Answer): void {
    const { after, result } = predict(this.model, move);
    const { objections, reached } = after;
    const described = inspect([move.args, answer], { depth: 5, breakLength: Infinity });
    this.#lastMoves.push(`${this.steps++} at ${after.now}: ${move.name} ${described}`);
    if ('refusal' in answer) {
      const expected = objections.join(' or ') || 'success';
      assert.ok(objections.includes(answer.refusal), `The model expected ${expected}.`);
      for (const kind of ['refused', answer.refusal]) count(this.tally, kind);
      count(this.tally, `${move.name}: ${answer.refusal}`);
      return;
    }
    assert.ok(objections.length === 0, `The model expected ${objections.join(' or ')}.`);
    assert.deepEqual(answer.result, result);
    this.model = after;
    for (const kind of [move.name, ...reached]) count(this.tally, kind);
  }
}
