// Packs the events, and empties all that follows from them, which a replay then makes again.

/** Triggers that count the rows of `table` in `tallies`. `ROW` stands for the row in each part. */
function tally(table: string, columns: string, list: string, rank = '0', when = 'true'): string {
  const add = (row: string, change: number): string =>
    `INSERT INTO tallies SELECT ${list}, ${rank}, ${change} WHERE ${when}
     ON CONFLICT DO UPDATE SET count = count + ${change};`.replaceAll('ROW', row);
  return `
CREATE TRIGGER ${table}_added AFTER INSERT ON ${table} BEGIN ${add('new', 1)} END;
CREATE TRIGGER ${table}_removed AFTER DELETE ON ${table} BEGIN ${add('old', -1)} END;
CREATE TRIGGER ${table}_moved AFTER UPDATE OF ${columns} ON ${table}
  BEGIN ${add('old', -1)} ${add('new', 1)} END;`;
}

/** The search index of `table`, and triggers that queue each row whose terms may have changed. */
function terms(table: string, labelledBy: string): string {
  const queue = (former: string): string =>
    `INSERT INTO unindexed VALUES ('${table}', new.rowid, ${former}) ON CONFLICT DO NOTHING;`;
  return `
CREATE TABLE ${table}_terms (term TEXT, block INTEGER, members TEXT NOT NULL, PRIMARY KEY (term, block))
  STRICT, WITHOUT ROWID;
CREATE TRIGGER ${table}_written AFTER INSERT ON ${table} BEGIN ${queue("'', ''")} END;
CREATE TRIGGER ${table}_reworded AFTER UPDATE OF search, ${labelledBy} ON ${table}
  BEGIN ${queue('old.labels, old.search')} END;`;
}

export const version2 = `
ALTER TABLE progress ADD is_built INTEGER NOT NULL DEFAULT 0;
ALTER TABLE progress ADD needs_replay INTEGER NOT NULL DEFAULT 0;
ALTER TABLE progress ADD is_state_read INTEGER NOT NULL DEFAULT 0;

-- During a replay, the questions as they were: a price pool's cannot be written without RPC.
CREATE TABLE former_words (pool INTEGER PRIMARY KEY, question TEXT NOT NULL, search TEXT NOT NULL) STRICT;
INSERT INTO former_words SELECT id, question, search FROM pools;

DROP TABLE pools; DROP TABLE pool_tags; DROP TABLE creators; DROP TABLE holdings; DROP TABLE feeds;
DELETE FROM feed_items; DELETE FROM positions;
DELETE FROM standings; DELETE FROM commitments; DELETE FROM flows; DELETE FROM totals;

ALTER TABLE events RENAME TO text_events;
CREATE TABLE contracts (id INTEGER PRIMARY KEY, address TEXT NOT NULL UNIQUE) STRICT;
INSERT INTO contracts (address) SELECT contract FROM text_events GROUP BY contract ORDER BY min(seq);
CREATE TABLE events (
  seq INTEGER PRIMARY KEY, -- in the order of arrival
  operation INTEGER NOT NULL, part INTEGER NOT NULL, -- the two numbers of RPC's id
  time INTEGER NOT NULL, contract INTEGER NOT NULL,
  name TEXT, -- NULL when it could not be decoded
  tx_hash BLOB NOT NULL,
  body BLOB NOT NULL, -- topics and value, as packing.ts makes them
  UNIQUE (operation, part)
) STRICT;
INSERT INTO events
  SELECT seq, CAST(substr(text_events.id, 1, 19) AS INTEGER), CAST(substr(text_events.id, 21) AS INTEGER),
    time, contracts.id, name, unhex(tx_hash), pack_event(topics, value)
  FROM text_events CROSS JOIN contracts ON address = contract ORDER BY seq;
DROP TABLE text_events;
CREATE INDEX undecoded_events ON events (seq) WHERE name IS NULL;

-- How many rows each list has, so that no total is counted when it is asked for.
CREATE TABLE tallies (list TEXT, rank INTEGER, count INTEGER NOT NULL, PRIMARY KEY (list, rank))
  STRICT, WITHOUT ROWID;
CREATE TABLE unindexed (
  list TEXT, row INTEGER,
  former_labels TEXT NOT NULL, former_search TEXT NOT NULL, -- as the search index has them
  PRIMARY KEY (list, row)
) STRICT, WITHOUT ROWID;

CREATE TABLE feeds (name TEXT PRIMARY KEY, id INTEGER NOT NULL, size INTEGER NOT NULL)
  STRICT, WITHOUT ROWID;

CREATE TABLE hidden_pools (pool INTEGER PRIMARY KEY) STRICT;
CREATE TABLE hidden_creators (creator TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
-- Those with a trade in a gap, until their holdings have been read from the contract.
CREATE TABLE doubted_creators (seq INTEGER PRIMARY KEY) STRICT;
-- The creation of each pool whose question has yet to be written from its price rule.
CREATE TABLE unworded_pools (event INTEGER PRIMARY KEY) STRICT;

CREATE TABLE creators (
  seq INTEGER PRIMARY KEY,
  is_shown INTEGER NOT NULL, search TEXT NOT NULL,
  address TEXT NOT NULL UNIQUE, handle TEXT NOT NULL, name TEXT NOT NULL DEFAULT '',
  supply INTEGER NOT NULL DEFAULT 0, holder_count INTEGER NOT NULL DEFAULT 0,
  price TEXT NOT NULL, volume TEXT NOT NULL DEFAULT '0',
  registered_at INTEGER NOT NULL, last_trade_at INTEGER,
  bio TEXT NOT NULL DEFAULT '',
  labels TEXT AS (iif(is_shown, '', 'hidden'))
) STRICT;
CREATE INDEX creators_by_newest ON creators (registered_at) WHERE is_shown;
CREATE INDEX creators_by_price ON creators (length(price) DESC, price DESC) WHERE is_shown;
CREATE INDEX creators_by_volume ON creators (length(volume) DESC, volume DESC) WHERE is_shown;
CREATE INDEX creators_by_holders ON creators (holder_count DESC) WHERE is_shown;
CREATE INDEX creators_by_traded ON creators (last_trade_at) WHERE is_shown;
${tally('creators', 'is_shown', "'creators'", '0', 'ROW.is_shown')}
${terms('creators', 'is_shown')}

CREATE TABLE holdings (
  creator INTEGER, -- its seq
  holder TEXT, keys INTEGER NOT NULL, cost TEXT NOT NULL,
  PRIMARY KEY (creator, holder)
) STRICT, WITHOUT ROWID;
CREATE INDEX holdings_by_keys ON holdings (creator, keys DESC);
${tally('holdings', 'creator', "'holders/' || ROW.creator")}

-- The defaults are those of a pool that is known only by its stakes.
CREATE TABLE pools (
  id INTEGER PRIMARY KEY,
  is_shown INTEGER NOT NULL DEFAULT 0,
  status TEXT NOT NULL DEFAULT 'Ended', end_time INTEGER NOT NULL DEFAULT 0,
  participants INTEGER NOT NULL DEFAULT 0, pot TEXT NOT NULL DEFAULT '0',
  in_base_token INTEGER NOT NULL, token TEXT NOT NULL,
  facets TEXT NOT NULL DEFAULT '', -- a label for its token, creator, category and each tag
  search TEXT NOT NULL DEFAULT '', question TEXT NOT NULL DEFAULT '',
  has_price_rule INTEGER NOT NULL DEFAULT 0,
  stakes TEXT NOT NULL, -- with commas between
  disputer TEXT,
  winning_outcome INTEGER, -- NULL until resolved, and when everyone is refunded
  winning_stake TEXT, prize TEXT, decided_at INTEGER,
  labels TEXT AS (iif(is_shown, status, 'hidden') || ' ' || facets || format(' ends%015d', end_time >> 16))
) STRICT;
CREATE INDEX decided_pools ON pools (decided_at) WHERE decided_at IS NOT NULL;
CREATE INDEX pools_by_status ON pools (status, end_time);
CREATE INDEX pools_by_newest ON pools (id) WHERE is_shown;
CREATE INDEX pools_by_closing
  ON pools (status = 'Active', pot = '0', end_time, id, pot) WHERE is_shown;
CREATE INDEX pools_by_participants ON pools (participants) WHERE is_shown;
CREATE INDEX pools_by_volume
  ON pools (pot = '0', iif(in_base_token, '', token), length(pot) DESC, pot DESC, id DESC) WHERE is_shown;
${tally('pools', 'status, is_shown', "'pools/' || ROW.status", '0', 'ROW.is_shown')}
${terms('pools', 'is_shown, status, facets, end_time')}

CREATE INDEX standings_by_winnings
  ON standings (period, length(winnings) DESC, winnings DESC, user, bets);
CREATE INDEX standings_by_profit ON standings (period, winnings - wagered DESC, user, bets);
CREATE INDEX standings_by_rate
  ON standings (period, wins * 1.0 / bets DESC, bets DESC, length(winnings) DESC, winnings DESC);
${tally('standings', 'bets', "'standings/' || ROW.period || '/' || (ROW.winnings != '0')", 'ROW.bets')}

${tally('commitments', 'status', "'commitments/' || ROW.status")}
`;
