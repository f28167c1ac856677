//! The two operations that only move an entry's last ledger. Both skip entries they do not apply to.

use crate::changes::Effects;
use crate::protocol::encode;
use crate::run::Run;
use crate::state::{is_persistent, Lookup};
use anyhow::Result;
use soroban_env_host::fees::LedgerEntryRentChange;
use soroban_env_host::xdr::LedgerKey;

pub fn extend(run: &mut Run, extend_to: u32) -> Result<Effects> {
    let sequence = run.ledger.sequence_number;
    let live_until = sequence + extend_to;
    let mut effects = Effects::default();
    for key in run.data.resources.footprint.read_only.iter() {
        let before = run.state.look_up(key, sequence);
        let Lookup::Live((entry, Some(old_live_until))) = &before else {
            continue;
        };
        if *old_live_until >= live_until {
            continue;
        }
        let size = run.size_for_rent(entry, &encode(&**entry)?)?;
        effects.rent.push(LedgerEntryRentChange {
            old_size_bytes: size,
            old_live_until_ledger: *old_live_until,
            ..new_rent(key, size, live_until)
        });
        let after = Some((entry.clone(), Some(live_until)));
        effects.changes.record(run, key.clone(), before, after)?;
    }
    Ok(effects)
}

pub fn restore(run: &mut Run) -> Result<Effects> {
    let resources = &run.data.resources;
    let live_until = run.restored_live_until();
    let mut effects = Effects::default();
    let mut bytes = 0;
    for key in resources.footprint.read_write.iter() {
        let before = run.state.look_up(key, run.ledger.sequence_number);
        let Lookup::Archived((entry, _)) = &before else {
            continue;
        };
        let encoded = encode(&**entry)?;
        bytes += encoded.len() as u64;
        let size = run.size_for_rent(entry, &encoded)?;
        effects.rent.push(new_rent(key, size, live_until));
        let after = Some((entry.clone(), Some(live_until)));
        effects.changes.record(run, key.clone(), before, after)?;
    }
    run.check_limit("disk read bytes", bytes, resources.disk_read_bytes)?;
    run.check_limit("write bytes", bytes, resources.write_bytes)?;
    Ok(effects)
}

fn new_rent(key: &LedgerKey, size: u32, live_until: u32) -> LedgerEntryRentChange {
    LedgerEntryRentChange {
        is_persistent: is_persistent(key),
        is_code_entry: matches!(key, LedgerKey::ContractCode(_)),
        old_size_bytes: 0,
        new_size_bytes: size,
        old_live_until_ledger: 0,
        new_live_until_ledger: live_until,
    }
}
