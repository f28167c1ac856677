//! Durations. Contract time is in seconds; storage lifetimes are in ledgers.

pub const HOUR: u64 = 3_600;
pub const DAY: u64 = 24 * HOUR;

/// At the network's target of one ledger every five seconds.
pub const LEDGERS_PER_DAY: u32 = 17_280;
