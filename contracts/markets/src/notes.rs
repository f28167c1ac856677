//! The reasons that an operator and a disputer give. Nothing that decides or pays reads them.

use soroban_sdk::{Address, Env, String};

use crate::errors::Error;
use crate::events::{DisputeNoteEvent, ProposalNoteEvent};
use crate::storage::{self, Key};
use crate::types::PoolNotes;

const MAX_NOTE_BYTES: u32 = 280;

pub fn of(env: &Env, pool_id: u64) -> PoolNotes {
    storage::read(env, &Key::Notes(pool_id)).unwrap_or_else(|| PoolNotes {
        proposal: String::from_str(env, ""),
        dispute: String::from_str(env, ""),
    })
}

pub fn add_to_proposal(
    env: &Env,
    pool_id: u64,
    operator: Address,
    note: String,
) -> Result<(), Error> {
    if is_worth_keeping(&note)? {
        let notes = PoolNotes {
            proposal: note.clone(),
            ..of(env, pool_id)
        };
        storage::write(env, &Key::Notes(pool_id), &notes);
        ProposalNoteEvent {
            pool_id,
            operator,
            note,
        }
        .publish(env);
    }
    Ok(())
}

pub fn add_to_dispute(env: &Env, pool_id: u64, user: Address, note: String) -> Result<(), Error> {
    if is_worth_keeping(&note)? {
        let notes = PoolNotes {
            dispute: note.clone(),
            ..of(env, pool_id)
        };
        storage::write(env, &Key::Notes(pool_id), &notes);
        DisputeNoteEvent {
            pool_id,
            user,
            note,
        }
        .publish(env);
    }
    Ok(())
}

fn is_worth_keeping(note: &String) -> Result<bool, Error> {
    if note.len() > MAX_NOTE_BYTES {
        return Err(Error::InvalidData);
    }
    Ok(!note.is_empty())
}
