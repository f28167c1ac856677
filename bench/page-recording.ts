// The requests of one page load, as the app makes them and not as a connection comes free.
import type { Page } from '@playwright/test';
import { TransactionEnvelope } from '@stellar/stellar-sdk/xdr';
import { waitUntilLoaded } from '#e2e/support/browser.ts';

interface Exchange {
  url: string;
  body: string;
  start: number;
  /** `Infinity` while it has no answer. */
  end: number;
}

interface Recording {
  exchanges: Exchange[];
  firstDataAt: number;
  loadedAt: number;
}

/** What it took to reach a moment in a page's load. */
export interface Milestone {
  /** What was asked for, grouped by how many answers in a row it had to wait for. */
  rounds: string[][];
  /** From the first request. */
  ms: number;
}

export interface PageLoad {
  /** The first amount from the ledger is on the page. On a page with none, the same as `whole`. */
  firstData: Milestone;
  /** No placeholder is left. */
  whole: Milestone;
  /** Milliseconds from the start of the navigation. */
  firstDataAt: number;
}

/** An init script, to be added to a page before `recordLoad`. */
export function recorder(): void {
  const exchanges: Exchange[] = [];
  const send = window.fetch;
  window.fetch = async (resource, options) => {
    const url = resource instanceof Request ? resource.url : resource.toString();
    if (!/\/(rpc|indexer)\b/.test(url)) return send(resource, options);
    const body = typeof options?.body === 'string' ? options.body : '';
    const exchange = { url, body, start: performance.now(), end: Infinity };
    exchanges.push(exchange);
    return send(resource, options).finally(() => {
      exchange.end = performance.now();
      // For a page that needs no answer, and so does not change with one.
      setTimeout(check);
    });
  };

  const { promise: recording, resolve } = Promise.withResolvers<Recording>();
  let fixedAmounts: string[] = [];
  let firstDataAt: number | undefined;
  const observer = new MutationObserver(check);
  function check(): void {
    const now = performance.now();
    const text = document.querySelector('main')?.innerText ?? '';
    const amounts: string[] = text.match(/\$[\d,.]+|[\d,.]+\sXLM/g) ?? [];
    if (exchanges.every(({ end }) => end === Infinity)) {
      fixedAmounts = amounts;
      return;
    }
    const isWhole = document.querySelector('main h1') && !document.querySelector('[data-loading]');
    if (!isWhole && amounts.every((amount) => fixedAmounts.includes(amount))) return;
    firstDataAt ??= now;
    if (!isWhole) return;
    observer.disconnect();
    resolve({ exchanges: structuredClone(exchanges), firstDataAt, loadedAt: now });
  }
  observer.observe(document, { subtree: true, childList: true, characterData: true });
  Object.assign(window, { recording });
}

/** The contract function of a read, else the RPC method, else the indexer's path. */
function nameOf({ url, body }: Exchange): string {
  if (body === '') return new URL(url).pathname;
  const { method, params } = JSON.parse(body) as {
    method: string;
    params: { transaction: string };
  };
  if (method !== 'simulateTransaction') return method;
  const envelope = TransactionEnvelope.fromXdr(params.transaction, 'base64');
  const operation = envelope.type === 'envelopeTypeTx' ? envelope.v1.tx.operations[0] : undefined;
  if (operation?.body.type !== 'invokeHostFunction') return method;
  const { hostFunction } = operation.body.invokeHostFunctionOp;
  return hostFunction.type === 'hostFunctionTypeInvokeContract'
    ? hostFunction.invokeContract.functionName.toString()
    : method;
}

/** Counts each request made before the last answer that `time` could have depended on. */
function milestone(exchanges: Exchange[], time: number): Milestone {
  const lastAnswerAt = Math.max(...exchanges.map(({ end }) => end).filter((end) => end <= time));
  const rounds: Exchange[][] = [];
  for (const exchange of exchanges.filter(({ start }) => start < lastAnswerAt)) {
    const follows = rounds.findLastIndex((round) => round.some(({ end }) => end <= exchange.start));
    (rounds[follows + 1] ??= []).push(exchange);
  }
  return {
    rounds: rounds.map((round) => round.map(nameOf)),
    ms: time - (exchanges[0]?.start ?? time),
  };
}

export async function recordLoad(page: Page, path: string): Promise<PageLoad> {
  await page.goto(path);
  await waitUntilLoaded(page);
  const { exchanges, firstDataAt, loadedAt } = await page.evaluate(
    () => Reflect.get(window, 'recording') as Promise<Recording>,
  );
  const [alert] = await page.getByRole('alert').allInnerTexts();
  const title = await page.getByRole('heading', { level: 1 }).innerText();
  if (alert || /not found/i.test(title)) throw new Error(`${path} shows: ${alert ?? title}`);
  return {
    firstData: milestone(exchanges, firstDataAt),
    whole: milestone(exchanges, loadedAt),
    firstDataAt,
  };
}
