//! The pools and creators that operators ask sites not to show. No contract that holds money reads
//! this. They fill the slots `0..count` with no gaps, so that every step takes constant work.

use common::paging;
use soroban_sdk::{Address, Env, Vec};

use crate::events::HiddenSetEvent;
use crate::storage::{self, HIDDEN_COUNT, Key};
use crate::types::{Subject, SubjectPage};

pub fn is_hidden(env: &Env, subject: &Subject) -> bool {
    storage::has(env, &Key::HiddenSlot(subject.clone()))
}

pub fn page(env: &Env, cursor: u32, limit: u32) -> SubjectPage {
    let total_count = count(env);
    let slots = paging::page(cursor, limit, total_count);
    SubjectPage {
        next_cursor: slots.end,
        items: Vec::from_iter(
            env,
            slots.map(|slot| storage::require(env, &Key::HiddenAt(slot))),
        ),
        total_count,
    }
}

pub fn set(env: &Env, operator: Address, subject: Subject, hidden: bool) {
    match (
        storage::read(env, &Key::HiddenSlot(subject.clone())),
        hidden,
    ) {
        (None, true) => hide(env, &subject),
        (Some(slot), false) => show(env, &subject, slot),
        _ => return,
    }
    HiddenSetEvent {
        operator,
        subject,
        hidden,
    }
    .publish(env);
}

fn hide(env: &Env, subject: &Subject) {
    let slot = count(env);
    seat(env, subject, slot);
    storage::instance::write(env, &HIDDEN_COUNT, &(slot + 1));
}

/// The last takes the vacated slot.
fn show(env: &Env, subject: &Subject, slot: u32) {
    let last = count(env) - 1;
    seat(env, &storage::require(env, &Key::HiddenAt(last)), slot);
    storage::remove(env, &Key::HiddenAt(last));
    storage::remove(env, &Key::HiddenSlot(subject.clone()));
    storage::instance::write(env, &HIDDEN_COUNT, &last);
}

fn count(env: &Env) -> u32 {
    storage::instance::read(env, &HIDDEN_COUNT).unwrap_or(0)
}

fn seat(env: &Env, subject: &Subject, slot: u32) {
    storage::write(env, &Key::HiddenSlot(subject.clone()), &slot);
    storage::write(env, &Key::HiddenAt(slot), subject);
}
