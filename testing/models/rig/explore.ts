// The course of one run: deploy, random moves with an upgrade and a long sleep, and all money out.
import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import { uploadCall } from '#client/deploy/creation.ts';
import { compileExecutor } from '#sandbox/executor/compile.ts';
import { access, admin, names } from '../cast.ts';
import { cancelUpgrade, install, proposeUpgrade, UPGRADE_DELAY } from '../common/access.ts';
import { fundUsers, makeGood } from '../common/tokens.ts';
import { DAY } from '../model.ts';
import { chooseCrowd, chooseMove, findNovelty } from './choose.ts';
import { CURRENT_VERSION, deployBasics, send, wasmOf } from './deploy.ts';
import { type Dice, seededDice } from './dice.ts';
import { Ledger } from './ledger.ts';
import type { Move, WeightedDraw } from './move.ts';
import { NOT_SIGNED } from './refusals.ts';
import { count, Run, type Tally } from './run.ts';
import type { Subject } from './subject.ts';

const STEPS_BETWEEN_AUDITS = 50;
const SHARE_OF_LEDGERS_CROWDED = 0.04;
/** Longer than any entry can live, so every record and contract is archived. */
const LONG_SLEEP = 200n * DAY;

export interface Course {
  /** With an odd one, the run starts on release 1. */
  seed: number;
  /** Random ones. Setting up and winding down are checked alike, but not counted. */
  steps: number;
  /** Kinds of move or outcome to seek out, which lets a short run reach the rare ones. */
  wanted?: string[];
}

function playAll(run: Run, moves: Iterable<Move>): void {
  for (const move of moves) assert.ok(run.play(move), 'This move had to succeed.');
}

const codeOf = (contract: string, version: number): Uint8Array =>
  wasmOf(names.get(contract) ?? '', version);

const propose = (contract: string, version: number): Move =>
  proposeUpgrade(contract, hash('sha256', codeOf(contract, version), 'buffer'), version);

function upgrade(run: Run, contract: string): void {
  run.subject.audit(run.model, run.ledger);
  send(run.ledger, admin, uploadCall(codeOf(contract, CURRENT_VERSION)));
  const readyAt = run.model.now + UPGRADE_DELAY;
  playAll(run, [propose(contract, CURRENT_VERSION), install(contract, readyAt)]);
  run.subject.audit(run.model, run.ledger);
}

/** Notices that come and go. They name the installed code, so that `upgrade` alone moves it on. */
function noticeDraws({ address }: Subject): WeightedDraw[] {
  const contracts = [address, access];
  return [
    [
      0.8,
      ({ versions }, { pick }) => {
        const contract = pick(contracts);
        return propose(contract, versions[contract] ?? CURRENT_VERSION);
      },
    ],
    [
      4,
      ({ upgrades }, { prefer, pick }) => {
        const contract = prefer(contracts, (each) => each in upgrades);
        return contract ? pick([install, cancelUpgrade])(contract) : undefined;
      },
    ],
  ];
}

function wander(run: Run, dice: Dice, { steps, wanted = [] }: Course, isOld: boolean): void {
  const { subject, ledger } = run;
  const draws = [...subject.draws, ...noticeDraws(subject)];
  const plan = [{ step: dice.below(steps), act: () => run.advanceTo(run.model.now + LONG_SLEEP) }];
  for (const contract of isOld ? [subject.address, access] : []) {
    const step = steps * 0.15 + dice.below(steps * 0.35);
    plan.push({ step, act: () => upgrade(run, contract) });
  }
  for (let step = STEPS_BETWEEN_AUDITS; step < steps; step += STEPS_BETWEEN_AUDITS) {
    plan.push({ step, act: () => subject.audit(run.model, ledger) });
  }
  const first = run.steps;
  for (const { step, act } of [...plan.toSorted((a, b) => a.step - b.step), { step: steps }]) {
    while (run.steps < first + step) {
      if (dice.chance(SHARE_OF_LEDGERS_CROWDED)) run.play(...chooseCrowd(run, dice));
      else run.play(findNovelty(run, dice, draws, wanted) ?? chooseMove(run, dice, draws));
    }
    act?.();
  }
  count(run.tally, 'steps', run.steps - first);
}

function windDown(run: Run): void {
  const { subject, ledger } = run;
  playAll(run, makeGood(run.model, subject.address));
  playAll(
    run,
    subject.windDown(() => run.model),
  );
  subject.audit(run.model, ledger);
  for (const token of subject.tokens) assert.equal(subject.readOwed(ledger, token), 0n);
}

/** Throws at the first disagreement. */
export async function explore(subject: Subject, course: Course): Promise<Tally> {
  const { seed, steps } = course;
  const run = new Run(subject, new Ledger(await compileExecutor()));
  const dice = seededDice(seed);
  const version = seed % 2 === 1 ? 1 : CURRENT_VERSION;
  try {
    run.model.versions = { [access]: version, [subject.address]: version };
    playAll(run, subject.open(run.model, dice, deployBasics(run.ledger, version)));
    playAll(run, fundUsers(subject.tokens));
    for (const kind of Object.keys(run.tally)) delete run.tally[kind];
    wander(run, dice, course, version === 1);
    const tally = { ...run.tally };
    windDown(run);
    return tally;
  } catch (error) {
    const report = `${subject.spec.name}, seed ${seed}, ${steps} steps:\n${run.trail}\n${String(error)}`;
    const readable = report.replaceAll(/[CG][A-Z2-7]{55}/g, (each) => names.get(each) ?? each);
    throw new Error(readable, { cause: error });
  }
}

const IN_EVERY_SUBJECT = [
  'clawback',
  'set_authorized',
  'transfer',
  'paid out while paused',
  'paid out while short',
  'moved over 2^56',
  'restored from the archive',
  'three or more in one ledger',
  'upgraded from release 1',
  NOT_SIGNED,
];

/** Every kind of move, refusal and outcome that the runs of `subject` must reach. */
export function kindsOf({ spec, mustReach, unreachableErrors }: Subject): string[] {
  const errors = Object.values(spec.errors).map(([name]) => name);
  const reachable = errors.filter((name) => !unreachableErrors.includes(name));
  return [...IN_EVERY_SUBJECT, ...mustReach, ...reachable];
}
