//! Pools by what they wait for.

use common::paging::MAX_PAGE_SIZE;
use soroban_sdk::{Env, Vec, contractimpl};

use super::pools::{Pool, PoolPage};
use crate::agenda::{self, Filter, SLOTS_PER_SHEET};
use crate::errors::Error;
use crate::storage::{self, Key, State};
use crate::types::Task;
use crate::{Markets, MarketsArgs, MarketsClient};

/// With a full page of pools this stays under the 200 entries that one call may read from disk.
const MAX_AGENDA_SCAN: u32 = 96 * SLOTS_PER_SHEET;
/// Each costs one more entry, and a call may touch 400.
const MAX_PASSED_OVER: u32 = 100;

#[contractimpl]
impl Markets {
    /// Pools whose next task falls due in the range, oldest first. The cursor runs over all pools.
    pub fn get_agenda(
        env: &Env,
        tasks: Vec<Task>,
        from_ts: u64,
        to_ts: u64,
        cursor: u32,
        limit: u32,
    ) -> Result<PoolPage, Error> {
        let filter = Filter::new(&tasks, from_ts, to_ts).ok_or(Error::InvalidData)?;
        scan(env, &filter, cursor, limit, &|_| true)
    }

    /// As `get_agenda`, without the pools that have no stake. A page may be short before the end.
    pub fn get_staked_agenda(
        env: &Env,
        tasks: Vec<Task>,
        from_ts: u64,
        to_ts: u64,
        cursor: u32,
        limit: u32,
    ) -> Result<PoolPage, Error> {
        let filter = Filter::new(&tasks, from_ts, to_ts).ok_or(Error::InvalidData)?;
        scan(env, &filter, cursor, limit, &|pool_id| {
            storage::require::<State>(env, &Key::State(pool_id)).pot > 0
        })
    }

    /// The pools next to be resolved, soonest first, among the newest 12,288.
    pub fn get_upcoming_pools(env: &Env, limit: u32) -> Result<Vec<Pool>, Error> {
        let count = Self::get_pool_count(env);
        let ids = count.saturating_sub(MAX_AGENDA_SCAN)..count;
        let now = env.ledger().timestamp();
        Self::get_pools_by_id(
            env,
            agenda::upcoming(env, ids, now, limit.min(MAX_PAGE_SIZE)),
        )
    }
}

fn scan(
    env: &Env,
    filter: &Filter,
    cursor: u32,
    limit: u32,
    is_wanted: &dyn Fn(u64) -> bool,
) -> Result<PoolPage, Error> {
    let total_count = Markets::get_pool_count(env);
    let scan_end = total_count.min(cursor.saturating_add(MAX_AGENDA_SCAN));
    let (mut room, mut passed_over) = (limit.min(MAX_PAGE_SIZE), 0);
    let (mut items, mut slots) = (Vec::new(env), Vec::new(env));
    let mut next_cursor = cursor;
    while next_cursor < scan_end && room > 0 && passed_over < MAX_PASSED_OVER {
        let offset = next_cursor % SLOTS_PER_SHEET;
        if offset == 0 || next_cursor == cursor {
            slots = agenda::sheet(env, next_cursor / SLOTS_PER_SHEET);
        }
        if filter.matches(slots.get_unchecked(offset)) {
            if is_wanted(next_cursor.into()) {
                items.push_back(Markets::get_pool(env, next_cursor.into())?);
                room -= 1;
            } else {
                passed_over += 1;
            }
        }
        next_cursor += 1;
    }
    Ok(PoolPage {
        items,
        next_cursor,
        total_count,
    })
}
