// Random runs of keys, markets and commitments against their models, on every core.
// `node bench/solvency.ts markets` makes one contract's runs, and `… markets 17` one of those.
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { explore, kindsOf } from '#testing/models/rig/explore.ts';
import { count, type Tally } from '#testing/models/rig/run.ts';
import type { Subject } from '#testing/models/rig/subject.ts';
import { subjects as allSubjects } from '#testing/models/subjects.ts';
import { formatNumber, judged, MISSED, table } from './report.ts';

const STEPS_IN_ALL = 100_000;
/** Longer runs would only lengthen the lists that each step copies and each audit reads. */
const STEPS_A_RUN = 500;

const [name, onlySeed] = process.argv.slice(2);
const subjects = allSubjects.filter(({ spec }) => !name || spec.name === name);
if (subjects.length === 0 || !/^\d+$/.test(onlySeed ?? '1')) {
  throw new Error('Give keys, markets or commitments, and optionally a seed.');
}
const seedCount = Math.ceil(STEPS_IN_ALL / STEPS_A_RUN / allSubjects.length);
const runs = Array.from({ length: seedCount }, (_, index) =>
  subjects.map((subject) => ({ subject, seed: index + 1 })),
).flat();

async function tallyOf(subject: Subject, seed: number): Promise<Tally> {
  try {
    return { ...(await explore(subject, { seed, steps: STEPS_A_RUN })), runs: 1 };
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    return { runs: 1, disagreements: 1 };
  }
}

/** `taken` counts the runs that any thread has begun. */
async function work(taken: Int32Array): Promise<void> {
  for (let run; (run = runs[Atomics.add(taken, 0, 1)]);) {
    parentPort?.postMessage([run.subject.spec.name, await tallyOf(run.subject, run.seed)]);
  }
}

async function runAll(): Promise<Record<string, Tally>> {
  const totals: Record<string, Tally> = {};
  let finished = 0;
  const taken = new Int32Array(new SharedArrayBuffer(4));
  const workers = Array.from({ length: availableParallelism() }, () =>
    new Worker(import.meta.filename, { workerData: taken, argv: process.argv.slice(2) }).on(
      'message',
      ([contract, tally]: [string, Tally]) => {
        for (const [kind, times] of Object.entries(tally))
          count((totals[contract] ??= {}), kind, times);
        if (++finished % 20 === 0) console.error(`${finished} of ${runs.length} runs`);
      },
    ),
  );
  await Promise.all(workers.map((worker) => once(worker, 'exit')));
  return totals;
}

function report(totals: Record<string, Tally>): string {
  type Cell = (times: (kind: string) => number, kinds: string[]) => string;
  const row = (title: string, cell: Cell): string[] => [
    title,
    ...subjects.map((each) => cell((kind) => totals[each.spec.name]?.[kind] ?? 0, kindsOf(each))),
  ];
  const plain = (title: string, kind: string): string[] =>
    row(title, (times) => formatNumber(times(kind)));
  const figures = table(
    ['', ...subjects.map(({ spec }) => spec.name)],
    [
      plain('Runs', 'runs'),
      plain('Steps', 'steps'),
      plain('Refused, as predicted', 'refused'),
      plain('Upgrades from release 1', 'upgraded from release 1'),
      plain('Ledgers with three moves or more', 'three or more in one ledger'),
      plain('Moves that restored archived entries', 'restored from the archive'),
      plain('Payments out while short', 'paid out while short'),
      row('Kinds of move, error and outcome reached', (times, kinds) =>
        judged(`${kinds.filter(times).length} of ${kinds.length}`, kinds.every(times)),
      ),
      row('The rarest', (times, kinds) => {
        const [rarest = ''] = kinds.toSorted((a, b) => times(a) - times(b));
        return `${rarest}: ${times(rarest)}`;
      }),
      row('Runs that disagreed with the model', (times) =>
        judged(String(times('disagreements')), times('disagreements') === 0),
      ),
    ],
  );
  const { user, system } = process.cpuUsage();
  return `${figures}\n\nThey took ${formatNumber((user + system) / 6e7)} minutes of processor time.`;
}

if (!isMainThread) {
  await work(workerData as Int32Array);
} else if (onlySeed && subjects[0]) {
  console.log(await explore(subjects[0], { seed: Number(onlySeed), steps: STEPS_A_RUN }));
} else {
  const text = report(await runAll());
  console.log(text);
  if (text.includes(MISSED)) process.exitCode = 1;
}
