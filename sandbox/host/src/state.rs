use crate::protocol::Write;
use soroban_env_host::ledger_info::get_key_durability;
use soroban_env_host::storage::{EntryWithLiveUntil, SnapshotSource};
use soroban_env_host::xdr::{ContractDataDurability, LedgerKey};
use soroban_env_host::HostError;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

/// A copy of the sandbox's entries, kept current by the writes that it sends.
#[derive(Default)]
pub struct State(RefCell<HashMap<LedgerKey, EntryWithLiveUntil>>);

pub enum Lookup {
    Missing,
    Live(EntryWithLiveUntil),
    Archived(EntryWithLiveUntil),
}

impl State {
    pub fn update(&self, writes: Vec<Write>) {
        let mut entries = self.0.borrow_mut();
        for write in writes {
            match write.entry {
                Some(entry) => entries.insert(write.key.0, (Rc::new(entry.0), write.live_until)),
                None => entries.remove(&write.key.0),
            };
        }
    }

    pub fn look_up(&self, key: &LedgerKey, sequence: u32) -> Lookup {
        let Some(stored) = self.0.borrow().get(key).cloned() else {
            return Lookup::Missing;
        };
        if stored.1.is_none_or(|live_until| live_until >= sequence) {
            Lookup::Live(stored)
        } else if is_persistent(key) {
            Lookup::Archived(stored)
        } else {
            Lookup::Missing
        }
    }
}

impl SnapshotSource for State {
    fn get(&self, key: &Rc<LedgerKey>) -> Result<Option<EntryWithLiveUntil>, HostError> {
        Ok(self.0.borrow().get(key).cloned())
    }
}

pub fn is_persistent(key: &LedgerKey) -> bool {
    get_key_durability(key) == Some(ContractDataDurability::Persistent)
}
