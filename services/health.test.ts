import { expect, onTestFinished, test } from 'vitest';
import { serveHealth } from './health.ts';
import { Metrics } from './metrics.ts';

test('health and metrics are read at each request, and leave out secrets and the unknown', async () => {
  let health = { status: 'ok', lag: 3 };
  const metrics = new Metrics('demo');
  metrics.gauge('lag', 'How far behind.', () => health.lag);
  const { url, close } = await serveHealth(() => health, { secrets: ['hunter2'], metrics });
  onTestFinished(close);
  const scrape = async () => (await (await fetch(`${url}/metrics`)).text()).split('\n');
  expect((await fetch(`${url}/health`)).status).toBe(200);
  expect(await scrape()).toEqual(
    expect.arrayContaining([
      'conviction_demo_lag 3',
      'conviction_demo_status{status="ok"} 1',
      'conviction_demo_status{status="failing"} 0',
      expect.stringMatching(/^process_resident_memory_bytes \d+/),
    ]),
  );

  health = { status: 'failing', lag: null, problem: 'bad key hunter2' };
  const response = await fetch(`${url}/health`);
  expect([response.status, (await response.json()).problem]).toEqual([503, 'bad key [hidden]']);
  const lines = await scrape();
  expect(lines).toContain('conviction_demo_status{status="failing"} 1');
  expect(lines.filter((line) => line.startsWith('conviction_demo_lag'))).toEqual([]);
});
