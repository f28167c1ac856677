// A WalletConnect relay on loopback. Like the hosted one, it cannot read what it carries: it keeps
// messages by topic, and gives each to the topic's other subscribers, now or when they come back.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';

interface Peer {
  /** The public key in its token, which outlives a reload. */
  id: string;
  isBrowser: boolean;
  topics: Set<string>;
}

interface Letter {
  from: string;
  topic: string;
  message: string;
  publishedAt: number;
}

function issuerOf(url: string): string {
  const claims = new URL(url, 'ws://relay').searchParams.get('auth')!.split('.')[1]!;
  return JSON.parse(Buffer.from(claims, 'base64url').toString()).iss;
}

export async function startRelay() {
  const peers = new Map<WebSocket, Peer>();
  const letters: Letter[] = [];
  let isBrowserCutOff = false;
  let pageDelayMs = 0;
  let nextId = 1;

  function deliver(socket: WebSocket, { from, ...data }: Letter): void {
    const peer = peers.get(socket)!;
    if (peer.id === from || !peer.topics.has(data.topic)) return;
    const params = { id: data.topic, data };
    socket.send(
      JSON.stringify({ id: nextId++, jsonrpc: '2.0', method: 'irn_subscription', params }),
    );
  }

  function serve(socket: WebSocket, { id, method, params }): void {
    const peer = peers.get(socket)!;
    const reply = (result: unknown) => socket.send(JSON.stringify({ id, jsonrpc: '2.0', result }));
    const subscribe = (topic: string) => {
      // The library asks again if its heartbeat finds the first request unanswered. A wallet that
      // is then given a proposal twice accepts it twice.
      if (peer.topics.has(topic)) return;
      peer.topics.add(topic);
      for (const letter of letters) if (letter.topic === topic) deliver(socket, letter);
    };
    const publish = (topic: string, message: string) => {
      const letter = { from: peer.id, topic, message, publishedAt: Date.now() };
      letters.push(letter);
      for (const other of peers.keys()) deliver(other, letter);
    };
    switch (method) {
      case undefined: // A receipt for a delivery.
        return;
      case 'irn_subscribe':
        reply(params.topic);
        return subscribe(params.topic);
      case 'irn_batchSubscribe':
        reply(params.topics);
        return params.topics.forEach(subscribe);
      case 'irn_unsubscribe':
        peer.topics.delete(params.topic);
        return reply(true);
      case 'irn_publish':
        if (peer.isBrowser && pageDelayMs > 0) setTimeout(reply, pageDelayMs, true);
        else reply(true);
        return publish(params.topic, params.message);
      case 'wc_proposeSession':
        reply(true);
        subscribe(params.pairingTopic);
        return publish(params.pairingTopic, params.sessionProposal);
      case 'wc_approveSession':
        reply(true);
        subscribe(params.sessionTopic);
        publish(params.pairingTopic, params.sessionProposalResponse);
        return publish(params.sessionTopic, params.sessionSettlementRequest);
      default:
        throw new Error(`The relay was sent ${method}, which it does not know.`);
    }
  }

  const server = new WebSocketServer({
    host: '127.0.0.1',
    port: 0,
    verifyClient: ({ origin }) => !(origin && isBrowserCutOff),
  });
  server.on('connection', (socket, { url, headers }) => {
    peers.set(socket, { id: issuerOf(url!), isBrowser: 'origin' in headers, topics: new Set() });
    socket.on('message', (data) => serve(socket, JSON.parse(String(data))));
    socket.on('close', () => peers.delete(socket));
  });
  await once(server, 'listening');

  return {
    url: `ws://127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** As when the relay fails, or the phone shows another app, until the result is called. */
    cutOffBrowser() {
      isBrowserCutOff = true;
      for (const [socket, { isBrowser }] of peers) if (isBrowser) socket.terminate();
      return () => void (isBrowserCutOff = false);
    },
    /** From now on, it takes this long to confirm a message from the page. */
    slowDown: (ms: number) => void (pageDelayMs = ms),
    async stop() {
      for (const socket of peers.keys()) socket.terminate();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

export type Relay = Awaited<ReturnType<typeof startRelay>>;
