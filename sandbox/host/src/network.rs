use crate::protocol::{Invocation, Resources};
use anyhow::Result;
use serde::Deserialize;
use soroban_env_host::budget::Budget;
use soroban_env_host::fees::{
    compute_rent_write_fee_per_1kb, compute_transaction_resource_fee, FeeConfiguration,
    RentFeeConfiguration, RentWriteFeeConfiguration, TransactionResources,
};
use soroban_env_host::storage::Storage;
use soroban_env_host::xdr::{
    ContractCodeEntry, ContractCostParamEntry, ContractCostParams, ExtensionPoint,
};
use soroban_env_host::{Host, LedgerInfo, ModuleCache};
use soroban_simulation::NetworkConfig;

/// The part of `settings.ts` that the executor needs.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Settings {
    protocol_version: u32,
    network_id: [u8; 32],
    base_reserve: u32,
    limits: Limits,
    lifetimes: Lifetimes,
    fees: Fees,
    rent: Rent,
    cost_model: Vec<[i64; 4]>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Limits {
    instructions: i64,
    pub memory_bytes: u32,
    pub event_bytes: u32,
    pub code_bytes: u32,
    pub data_entry_bytes: u32,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Lifetimes {
    min_temporary: u32,
    min_persistent: u32,
    max: u32,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Fees {
    per_ten_thousand_instructions: i64,
    per_disk_read_entry: i64,
    per_write_entry: i64,
    per_disk_read_kb: i64,
    per_write_kb: i64,
    per_transaction_kb: i64,
    per_history_kb: i64,
    per_event_kb: i64,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Rent {
    persistent_denominator: i64,
    temporary_denominator: i64,
    state_bytes: i64,
    target_state_bytes: i64,
    per_kb_low: i64,
    per_kb_high: i64,
    growth_factor: u32,
}

pub struct Network {
    pub config: NetworkConfig,
    pub limits: Limits,
    pub modules: ModuleCache,
    /// Does the work that no transaction pays for: compiling modules and sizing entries.
    unmetered: Host,
    ledger: LedgerInfo,
}

impl Network {
    pub fn new(settings: Settings) -> Result<Self> {
        let config = network_config(&settings)?;
        let budget = budget(&config, u64::MAX, u64::MAX)?;
        let unmetered = Host::with_storage_and_budget(Storage::default(), budget);
        let mut ledger = LedgerInfo {
            protocol_version: settings.protocol_version,
            network_id: settings.network_id,
            base_reserve: settings.base_reserve,
            ..LedgerInfo::default()
        };
        config.fill_config_fields_in_ledger_info(&mut ledger);
        Ok(Self {
            config,
            limits: settings.limits,
            modules: ModuleCache::new(&unmetered)?,
            unmetered,
            ledger,
        })
    }

    pub fn ledger_info(&self, invocation: &Invocation) -> LedgerInfo {
        LedgerInfo {
            sequence_number: invocation.sequence,
            timestamp: invocation.close_time,
            ..self.ledger.clone()
        }
    }

    pub fn budget(&self, instructions: u32) -> Result<Budget> {
        let memory = self.limits.memory_bytes;
        budget(&self.config, instructions.into(), memory.into())
    }

    pub fn unmetered_budget(&self) -> Budget {
        self.unmetered.budget_cloned()
    }

    /// Validators keep live code compiled, so a call pays to instantiate it and not to parse it.
    pub fn compile(&self, code: &ContractCodeEntry) -> Result<()> {
        if !self.modules.contains_module(&code.hash)? {
            let protocol = self.ledger.protocol_version;
            self.modules
                .parse_and_cache_module_simple(&self.unmetered, protocol, &code.code)?;
        }
        Ok(())
    }

    pub fn non_refundable_fee(&self, declared: &Resources) -> i64 {
        let resources = TransactionResources {
            instructions: declared.instructions,
            disk_read_entries: declared.disk_read_entries,
            write_entries: declared.write_entries,
            disk_read_bytes: declared.disk_read_bytes,
            write_bytes: declared.write_bytes,
            contract_events_size_bytes: 0,
            transaction_size_bytes: declared.transaction_bytes,
        };
        compute_transaction_resource_fee(&resources, &self.config.fee_configuration).0
    }

    pub fn events_fee(&self, event_bytes: u32) -> i64 {
        let resources = TransactionResources {
            instructions: 0,
            disk_read_entries: 0,
            write_entries: 0,
            disk_read_bytes: 0,
            write_bytes: 0,
            contract_events_size_bytes: event_bytes,
            transaction_size_bytes: 0,
        };
        compute_transaction_resource_fee(&resources, &self.config.fee_configuration).1
    }
}

fn budget(config: &NetworkConfig, instructions: u64, memory_bytes: u64) -> Result<Budget> {
    // Diagnostics are metered apart from the call, and must survive a call that runs out.
    Ok(Budget::try_from_configs_with_shadow_limits(
        instructions,
        memory_bytes,
        config.tx_max_instructions as u64,
        config.tx_memory_limit.into(),
        config.cpu_cost_params.clone(),
        config.memory_cost_params.clone(),
    )?)
}

fn network_config(settings: &Settings) -> Result<NetworkConfig> {
    let Settings { fees, rent, .. } = settings;
    let rent_curve = RentWriteFeeConfiguration {
        state_target_size_bytes: rent.target_state_bytes,
        rent_fee_1kb_state_size_low: rent.per_kb_low,
        rent_fee_1kb_state_size_high: rent.per_kb_high,
        state_size_rent_fee_growth_factor: rent.growth_factor,
    };
    Ok(NetworkConfig {
        fee_configuration: FeeConfiguration {
            fee_per_instruction_increment: fees.per_ten_thousand_instructions,
            fee_per_disk_read_entry: fees.per_disk_read_entry,
            fee_per_write_entry: fees.per_write_entry,
            fee_per_disk_read_1kb: fees.per_disk_read_kb,
            fee_per_write_1kb: fees.per_write_kb,
            fee_per_historical_1kb: fees.per_history_kb,
            fee_per_contract_event_1kb: fees.per_event_kb,
            fee_per_transaction_size_1kb: fees.per_transaction_kb,
        },
        rent_fee_configuration: RentFeeConfiguration {
            fee_per_rent_1kb: compute_rent_write_fee_per_1kb(rent.state_bytes, &rent_curve),
            fee_per_write_1kb: fees.per_write_kb,
            fee_per_write_entry: fees.per_write_entry,
            persistent_rent_rate_denominator: rent.persistent_denominator,
            temporary_rent_rate_denominator: rent.temporary_denominator,
        },
        tx_max_instructions: settings.limits.instructions,
        tx_memory_limit: settings.limits.memory_bytes,
        cpu_cost_params: cost_params(&settings.cost_model, 0)?,
        memory_cost_params: cost_params(&settings.cost_model, 2)?,
        min_temp_entry_ttl: settings.lifetimes.min_temporary,
        min_persistent_entry_ttl: settings.lifetimes.min_persistent,
        max_entry_ttl: settings.lifetimes.max,
    })
}

fn cost_params(cost_model: &[[i64; 4]], column: usize) -> Result<ContractCostParams> {
    let entries = cost_model.iter().map(|row| ContractCostParamEntry {
        ext: ExtensionPoint::V0,
        const_term: row[column],
        linear_term: row[column + 1],
    });
    Ok(entries.collect::<Vec<_>>().try_into()?)
}
