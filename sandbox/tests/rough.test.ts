import { expect, onTestFinished, test } from 'vitest';
import { roughen } from '../rough/rough.ts';
import { startSandbox } from '../sandbox.ts';

const sandbox = await startSandbox({ now: () => 1_800_000_000_000 });

/** Its second node stays where the sandbox is now. */
async function startRough(seed: number) {
  const rough = await roughen(sandbox, { seed, lagMs: 3_600_000 });
  onTestFinished(() => rough.stop());
  const ask = async (method: string, params = {}, path = '/rpc') => {
    const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
    const headers = { 'content-length': String(body.length) };
    const reply = await rough.fetch(
      new Request(`http://localhost${path}`, { method: 'POST', headers, body }),
    );
    if (!reply.ok) return `HTTP ${reply.status}`;
    const { result, error } = await reply.json();
    return error ? `error ${error.code}` : `ledger ${result.latestLedger}`;
  };
  const askOften = async (...request: Parameters<typeof ask>) => {
    const answers: string[] = [];
    while (answers.length < 200) answers.push(await ask(...request));
    return answers;
  };
  return { ask, askOften };
}

test('a seed fixes its faults, which include older answers; /rpc/calm has none', async () => {
  const [first, same, other] = [await startRough(1), await startRough(1), await startRough(2)];
  expect(await first.ask('sandbox_advanceTime', { seconds: 1000 })).toBe('ledger 201');
  const answers = await first.askOften('getHealth');
  expect(new Set(answers)).toEqual(
    new Set(['ledger 201', 'ledger 1', 'HTTP 429', 'HTTP 503', 'error -32007']),
  );
  expect(await same.askOften('getHealth')).toEqual(answers);
  expect(await other.askOften('getHealth')).not.toEqual(answers);
  expect(new Set(await first.askOften('getHealth', {}, '/rpc/calm'))).toEqual(
    new Set(['ledger 201']),
  );
});

test('a long scan for events times out unless it can use an index', async () => {
  const { ask, askOften } = await startRough(1);
  await ask('sandbox_advanceTime', { seconds: 1000 });
  const byContract = { contractIds: ['CAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABSC4'] };
  const byTopic = { topics: [['*', 'AAAAAQ==']] };
  const scan = (...filters: object[]) => askOften('getEvents', { startLedger: 1, filters });
  expect(await scan(byContract, byTopic)).toContain('error -32001');
  expect([...(await scan(byContract)), ...(await scan(byTopic))]).not.toContain('error -32001');
});
