// Released, so it never changes. Amounts are decimal text, and times are Unix seconds.

export const version1 = `
CREATE TABLE progress (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  deployment TEXT NOT NULL, -- passphrase and contract addresses
  deploy_ledger INTEGER,
  cursor TEXT,
  ledger INTEGER NOT NULL DEFAULT 0, -- every event up to here is stored
  time INTEGER NOT NULL DEFAULT 0 -- of the network's latest ledger, when RPC last answered
) STRICT;

CREATE TABLE gaps (first_ledger INTEGER PRIMARY KEY, last_ledger INTEGER NOT NULL) STRICT;

CREATE TABLE events (
  seq INTEGER PRIMARY KEY,
  id TEXT NOT NULL,
  ledger INTEGER NOT NULL,
  time INTEGER NOT NULL,
  contract TEXT NOT NULL,
  tx_hash TEXT NOT NULL,
  topics TEXT NOT NULL, -- a JSON list of base64 XDR
  value TEXT NOT NULL, -- base64 XDR
  name TEXT -- NULL when it could not be decoded
) STRICT;
CREATE INDEX undecoded_events ON events (seq) WHERE name IS NULL;

-- All that follows is derived from events, and can be made again from them.

CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;

CREATE TABLE feeds (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, size INTEGER NOT NULL) STRICT;

CREATE TABLE feed_items (
  feed INTEGER, position INTEGER, -- from 0, with none left out
  event INTEGER NOT NULL, time INTEGER NOT NULL, pool INTEGER,
  point TEXT, -- a chart's values, with commas between
  PRIMARY KEY (feed, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE creators (
  seq INTEGER PRIMARY KEY,
  address TEXT NOT NULL UNIQUE, handle TEXT NOT NULL, name TEXT NOT NULL DEFAULT '',
  search TEXT NOT NULL,
  supply INTEGER NOT NULL DEFAULT 0, holder_count INTEGER NOT NULL DEFAULT 0,
  price TEXT NOT NULL, volume TEXT NOT NULL DEFAULT '0',
  registered_at INTEGER NOT NULL, last_trade_at INTEGER
) STRICT;

CREATE TABLE holdings (
  creator TEXT, holder TEXT, keys INTEGER NOT NULL, cost TEXT NOT NULL,
  PRIMARY KEY (creator, holder)
) STRICT, WITHOUT ROWID;

CREATE TABLE pools (
  id INTEGER PRIMARY KEY,
  state TEXT NOT NULL DEFAULT 'Open', -- or Disputed, Resolved, Cancelled, Closed
  end_time INTEGER NOT NULL, participants INTEGER NOT NULL DEFAULT 0,
  in_base_token INTEGER NOT NULL, token TEXT NOT NULL,
  pot TEXT NOT NULL DEFAULT '0', stakes TEXT NOT NULL, -- with commas between
  creator TEXT, category TEXT NOT NULL, disputer TEXT,
  winning_outcome INTEGER, -- NULL until resolved, and when everyone is refunded
  prize TEXT, decided_at INTEGER,
  search TEXT NOT NULL, question TEXT NOT NULL
) STRICT;
CREATE INDEX decided_pools ON pools (decided_at) WHERE decided_at IS NOT NULL;

CREATE TABLE pool_tags (tag TEXT, pool INTEGER, PRIMARY KEY (tag, pool)) STRICT, WITHOUT ROWID;

CREATE TABLE positions (
  pool INTEGER, user TEXT, outcome INTEGER, amount TEXT NOT NULL,
  PRIMARY KEY (pool, user, outcome)
) STRICT, WITHOUT ROWID;

CREATE TABLE standings (
  period TEXT, user TEXT,
  bets INTEGER NOT NULL, wins INTEGER NOT NULL, wagered TEXT NOT NULL, winnings TEXT NOT NULL,
  PRIMARY KEY (period, user)
) STRICT, WITHOUT ROWID;

CREATE TABLE commitments (
  seq INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE, owner TEXT NOT NULL, token TEXT NOT NULL,
  amount TEXT NOT NULL, value TEXT NOT NULL, invested TEXT NOT NULL,
  status TEXT NOT NULL DEFAULT 'active',
  created_at INTEGER NOT NULL, expires_at INTEGER NOT NULL
) STRICT;
CREATE INDEX commitments_by_status ON commitments (status);
CREATE INDEX commitments_by_owner ON commitments (owner, status);

CREATE TABLE flows (
  account TEXT, token TEXT, source TEXT,
  spent TEXT NOT NULL, received TEXT NOT NULL, invested TEXT NOT NULL,
  PRIMARY KEY (account, token, source)
) STRICT, WITHOUT ROWID;

CREATE TABLE totals (
  name TEXT, token TEXT, amount TEXT NOT NULL,
  PRIMARY KEY (name, token)
) STRICT, WITHOUT ROWID;
`;
