//! What each undecided pool waits for, and from when, so that a keeper or an operator finds its
//! work without reading every pool.
//!
//! A pool's slot follows from its id. A linked list would be shorter to walk, but the claim that
//! makes a pool final would then write neighbours that other users can change.

use common::storage;
use soroban_sdk::{Env, Vec, contracttype};

use crate::records::Key;

pub const SLOTS_PER_SHEET: u32 = 128;
/// A slot holds `due_at * TASK_COUNT + task`, or this.
const NOTHING_DUE: u64 = 0;
const TASK_COUNT: u64 = 4;

#[contracttype]
#[derive(Clone, Copy)]
pub enum Task {
    Resolve,
    ReadPrice,
    Finalize,
    Decide,
}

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

fn write_slot(env: &Env, pool_id: u64, slot: u64) {
    // Ids are handed out by a u32 counter.
    let position = pool_id as u32;
    let index = position / SLOTS_PER_SHEET;
    let mut slots = sheet(env, index);
    slots.set(position % SLOTS_PER_SHEET, slot);
    storage::write(env, &Key::Agenda(index), &slots);
}
