//! What each undecided pool waits for, and from when, so that a keeper or an operator finds its
//! work without reading every pool.
//!
//! A pool's slot follows from its id. A linked list would be shorter to walk, but the claim that
//! makes a pool final would then write neighbours that other users can change.

use core::ops::Range;

use soroban_sdk::{Env, Vec};

use crate::storage::{self, Key};
use crate::types::Task;

pub const SLOTS_PER_SHEET: u32 = 128;
/// A slot holds `due_at * TASK_COUNT + task`, or this.
const NOTHING_DUE: u64 = 0;
const TASK_COUNT: u64 = 4;

pub fn schedule(env: &Env, pool_id: u64, task: Task, due_at: u64) {
    write_slot(env, pool_id, due_at * TASK_COUNT + task as u64);
}

pub fn clear(env: &Env, pool_id: u64) {
    write_slot(env, pool_id, NOTHING_DUE);
}

pub fn sheet(env: &Env, index: u32) -> Vec<u64> {
    storage::read(env, &Key::Agenda(index)).unwrap_or_else(|| {
        let mut blank = Vec::new(env);
        for _ in 0..SLOTS_PER_SHEET {
            blank.push_back(NOTHING_DUE);
        }
        blank
    })
}

pub struct Filter {
    task_bits: u32,
    from_ts: u64,
    to_ts: u64,
}

impl Filter {
    /// `None` for a list longer than there are tasks.
    pub fn new(tasks: &Vec<Task>, from_ts: u64, to_ts: u64) -> Option<Self> {
        (u64::from(tasks.len()) <= TASK_COUNT).then(|| Self {
            task_bits: tasks.iter().fold(0, |bits, task| bits | 1 << task as u32),
            from_ts,
            to_ts,
        })
    }

    pub fn matches(&self, slot: u64) -> bool {
        slot != NOTHING_DUE
            && self.task_bits & (1 << (slot % TASK_COUNT)) != 0
            && (self.from_ts..=self.to_ts).contains(&(slot / TASK_COUNT))
    }
}

/// Of the pools in `ids`, the `limit` whose outcome falls due soonest after `now`, soonest first.
pub fn upcoming(env: &Env, ids: Range<u32>, now: u64, limit: u32) -> Vec<u64> {
    let filter = Filter {
        task_bits: 1 << Task::Resolve as u32 | 1 << Task::ReadPrice as u32,
        from_ts: now + 1,
        to_ts: u64::MAX,
    };
    let (mut pool_ids, mut due_times) = (Vec::new(env), Vec::<u64>::new(env));
    let mut slots = Vec::new(env);
    // Once the list is full, only a pool due before its last needs a second look.
    let mut latest_kept = u64::MAX;
    for id in ids.clone() {
        if id % SLOTS_PER_SHEET == 0 || id == ids.start {
            slots = sheet(env, id / SLOTS_PER_SHEET);
        }
        let slot = slots.get_unchecked(id % SLOTS_PER_SHEET);
        let due_at = slot / TASK_COUNT;
        if due_at < latest_kept && filter.matches(slot) {
            let (Ok(place) | Err(place)) = due_times.binary_search(due_at);
            due_times.insert(place, due_at);
            pool_ids.insert(place, u64::from(id));
            if pool_ids.len() > limit {
                pool_ids.pop_back();
                due_times.pop_back();
                latest_kept = due_times.last().unwrap_or(0);
            }
        }
    }
    pool_ids
}

fn write_slot(env: &Env, pool_id: u64, slot: u64) {
    // Ids are handed out by a u32 counter.
    let position = pool_id as u32;
    let index = position / SLOTS_PER_SHEET;
    let mut slots = sheet(env, index);
    slots.set(position % SLOTS_PER_SHEET, slot);
    storage::write(env, &Key::Agenda(index), &slots);
}
