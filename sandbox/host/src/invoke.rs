use crate::changes::{Changes, Effects};
use crate::protocol::{decode, encode, Failure, Invocation};
use crate::run::Run;
use crate::state::Lookup;
use anyhow::Result;
use soroban_env_host::e2e_invoke::{
    extract_rent_changes, invoke_host_function, LedgerEntryChange, TtlLedgerEntryMeta,
};
use soroban_env_host::xdr::{
    InvokeHostFunctionOp, LedgerEntry, LedgerEntryData, SorobanTransactionDataExt,
};
use std::rc::Rc;

/// The footprint's entries as the host takes them: read-only first.
#[derive(Default)]
struct Footprint {
    entries: Vec<(Option<Vec<u8>>, Option<TtlLedgerEntryMeta>)>,
    /// Positions in the read-write footprint.
    restored: Vec<u32>,
}

pub fn invoke(run: &mut Run, op: &InvokeHostFunctionOp, call: &Invocation) -> Result<Effects> {
    let (resources, limits) = (&run.data.resources, &run.network.limits);
    let footprint = load_footprint(run)?;
    let auth = op.auth.iter().map(encode).collect::<Result<Vec<_>>>()?;
    let budget = run.network.budget(resources.instructions)?;
    let output = invoke_host_function(
        &budget,
        true,
        encode(&op.host_function)?,
        encode(resources)?,
        &footprint.restored,
        encode(&call.source.0)?,
        auth.into_iter(),
        run.ledger.clone(),
        footprint.entries.into_iter(),
        call.seed.to_vec(),
        &mut run.diagnostics,
        None,
        Some(run.network.modules.clone()),
    );
    let output = output.and_then(|output| {
        let returned = output.encoded_invoke_result?;
        Ok((
            returned,
            output.ledger_changes,
            output.encoded_contract_events,
        ))
    });
    let Ok((returned, ledger_changes, events)) = output else {
        let instructions = budget.get_cpu_insns_consumed()?;
        run.check_limit("instructions", instructions, resources.instructions)?;
        let memory = budget.get_mem_bytes_consumed()?;
        run.check_limit("memory", memory, limits.memory_bytes)?;
        return Err(Failure::Trapped.into());
    };

    let changes = collect_changes(run, &ledger_changes)?;
    let event_bytes = returned.len() + events.iter().map(Vec::len).sum::<usize>();
    let what = "bytes of events and return value";
    run.check_limit(what, event_bytes as u64, limits.event_bytes)?;
    Ok(Effects {
        changes,
        rent: extract_rent_changes(&ledger_changes),
        return_value: Some(decode(&returned)?),
        events: events.iter().map(|e| decode(e)).collect::<Result<_>>()?,
        event_bytes: event_bytes.try_into()?,
    })
}

fn load_footprint(run: &mut Run) -> Result<Footprint> {
    let resources = &run.data.resources;
    let to_restore: &[u32] = match &run.data.ext {
        SorobanTransactionDataExt::V0 => &[],
        SorobanTransactionDataExt::V1(ext) => &ext.archived_soroban_entries,
    };
    let read_only = resources.footprint.read_only.iter().map(|key| (None, key));
    let read_write = (0u32..)
        .map(Some)
        .zip(resources.footprint.read_write.iter());

    let mut footprint = Footprint::default();
    let mut disk_bytes = 0;
    for (position, key) in read_only.chain(read_write) {
        let (entry, live_until, is_restored) =
            match run.state.look_up(key, run.ledger.sequence_number) {
                Lookup::Missing => {
                    footprint.entries.push((None, None));
                    continue;
                }
                Lookup::Live((entry, live_until)) => (entry, live_until, false),
                Lookup::Archived((entry, _)) => {
                    let Some(position) = position.filter(|p| to_restore.contains(p)) else {
                        let message = "the footprint has an archived entry that is not restored";
                        return run.fail(Failure::EntryArchived, message, &[]);
                    };
                    footprint.restored.push(position);
                    (entry, Some(run.restored_live_until()), true)
                }
            };
        let encoded = encode(&*entry)?;
        // Live contract entries are held in memory; accounts, trustlines and the archive are not.
        if is_restored || live_until.is_none() {
            disk_bytes += encoded.len() as u64;
        }
        match &entry.data {
            LedgerEntryData::ContractCode(code) if is_restored => {
                run.network.modules.remove_module(&code.hash)?;
            }
            LedgerEntryData::ContractCode(code) => run.network.compile(code)?,
            _ => {}
        }
        let entry_size_for_rent = run.size_for_rent(&entry, &encoded)?;
        let lifetime = live_until.map(|live_until_ledger| TtlLedgerEntryMeta {
            live_until_ledger,
            entry_size_for_rent,
        });
        footprint.entries.push((Some(encoded), lifetime));
    }
    run.check_limit("disk read bytes", disk_bytes, resources.disk_read_bytes)?;
    Ok(footprint)
}

fn collect_changes(run: &mut Run, ledger_changes: &[LedgerEntryChange]) -> Result<Changes> {
    let mut changes = Changes::default();
    let mut write_bytes = 0;
    for change in ledger_changes {
        let key = decode(&change.encoded_key)?;
        let before = run.state.look_up(&key, run.ledger.sequence_number);
        let entry = match (&change.encoded_new_value, &before) {
            (Some(encoded), _) => {
                let entry = decode(encoded)?;
                check_entry_size(run, &entry, encoded)?;
                write_bytes += encoded.len() as u64;
                Some(Rc::new(entry))
            }
            (None, Lookup::Live((entry, _))) if change.read_only => Some(entry.clone()),
            (None, _) => None,
        };
        let live_until = change.ttl_change.as_ref().map(|t| t.new_live_until_ledger);
        let after = entry.map(|entry| (entry, live_until));
        changes.record(run, key, before, after)?;
    }
    run.check_limit("write bytes", write_bytes, run.data.resources.write_bytes)?;
    Ok(changes)
}

fn check_entry_size(run: &mut Run, entry: &LedgerEntry, encoded: &[u8]) -> Result<()> {
    let limits = &run.network.limits;
    let (size, limit) = match &entry.data {
        LedgerEntryData::ContractCode(code) => (code.code.len(), limits.code_bytes),
        _ => (encoded.len(), limits.data_entry_bytes),
    };
    run.check_limit("bytes in one entry", size as u64, limit)
}
