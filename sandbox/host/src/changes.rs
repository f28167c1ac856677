use crate::protocol::{encode, Write, Xdr};
use crate::run::Run;
use crate::state::Lookup;
use anyhow::Result;
use sha2::{Digest, Sha256};
use soroban_env_host::fees::LedgerEntryRentChange;
use soroban_env_host::storage::EntryWithLiveUntil;
use soroban_env_host::xdr::{
    ContractEvent, Hash, LedgerEntry, LedgerEntryChange, LedgerEntryData, LedgerEntryExt,
    LedgerKey, ScVal, TtlEntry,
};

/// What a successful operation did.
#[derive(Default)]
pub struct Effects {
    pub changes: Changes,
    pub rent: Vec<LedgerEntryRentChange>,
    pub return_value: Option<ScVal>,
    pub events: Vec<ContractEvent>,
    pub event_bytes: u32,
}

/// An operation's changes, both as writes for the sandbox to make and as transaction meta.
#[derive(Default)]
pub struct Changes {
    pub writes: Vec<Write>,
    pub meta: Vec<LedgerEntryChange>,
}

impl Changes {
    pub fn record(
        &mut self,
        run: &Run,
        key: LedgerKey,
        before: Lookup,
        after: Option<EntryWithLiveUntil>,
    ) -> Result<()> {
        let (before, is_restored) = match before {
            Lookup::Missing => (None, false),
            Lookup::Live(stored) => (Some(stored), false),
            Lookup::Archived((entry, _)) => (Some((entry, Some(run.restored_live_until()))), true),
        };
        if before == after && !is_restored {
            return Ok(());
        }
        let sequence = run.ledger.sequence_number;
        let key_hash = Hash(Sha256::digest(encode(&key)?).into());
        let lifetime_entry = |stored: &Option<EntryWithLiveUntil>| {
            Some(LedgerEntry {
                last_modified_ledger_seq: sequence,
                data: LedgerEntryData::Ttl(TtlEntry {
                    key_hash: key_hash.clone(),
                    live_until_ledger_seq: stored.as_ref()?.1?,
                }),
                ext: LedgerEntryExt::V0,
            })
        };

        let old = before.as_ref().map(|stored| (*stored.0).clone());
        let mut new = after.as_ref().map(|stored| (*stored.0).clone());
        if let Some(new) = &mut new {
            let same = old
                .as_ref()
                .filter(|old| old.data == new.data && !is_restored);
            new.last_modified_ledger_seq = same.map_or(sequence, |e| e.last_modified_ledger_seq);
        }
        self.describe(old, new.clone(), is_restored);
        self.describe(lifetime_entry(&before), lifetime_entry(&after), is_restored);
        self.writes.push(Write {
            key: Xdr(key),
            entry: new.map(Xdr),
            live_until: after.and_then(|stored| stored.1),
        });
        Ok(())
    }

    fn describe(&mut self, old: Option<LedgerEntry>, new: Option<LedgerEntry>, is_restored: bool) {
        use LedgerEntryChange::{Created, Removed, Restored, State, Updated};
        let previously = if is_restored { Restored } else { State };
        match (old, new) {
            (None, None) => {}
            (None, Some(new)) => self.meta.push(Created(new)),
            (Some(old), None) => {
                let key = old.to_key();
                self.meta.extend([previously(old), Removed(key)]);
            }
            (Some(old), Some(new)) if old.data != new.data => {
                self.meta.extend([previously(old), Updated(new)]);
            }
            (Some(_), Some(new)) if is_restored => self.meta.push(Restored(new)),
            (Some(_), Some(_)) => {}
        }
    }
}
