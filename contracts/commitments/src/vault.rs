//! Every call to a SEP-56 vault. A vault is assumed hostile: it is authorised for one transfer of
//! one amount, and what it did is measured on balances. The host forbids re-entry, so nothing else
//! in this contract can move those balances meanwhile.

use common::token;
use soroban_sdk::auth::{ContractContext, InvokerContractAuthEntry, SubContractInvocation};
use soroban_sdk::{Address, Env, IntoVal, contractclient, symbol_short, vec};

use crate::errors::Error;

#[allow(dead_code, reason = "the trait exists to generate the client")]
#[contractclient(name = "VaultClient")]
trait Sep56 {
    fn query_asset(env: Env) -> Address;
    fn preview_deposit(env: Env, assets: i128) -> i128;
    fn preview_redeem(env: Env, shares: i128) -> i128;
    fn max_redeem(env: Env, owner: Address) -> i128;
    fn deposit(env: Env, assets: i128, receiver: Address, from: Address, operator: Address)
    -> i128;
    fn redeem(env: Env, shares: i128, receiver: Address, owner: Address, operator: Address)
    -> i128;
}

/// Assets and shares that changed hands, both at least zero.
pub struct Exchange {
    pub assets: i128,
    pub shares: i128,
}

pub fn asset(env: &Env, vault: &Address) -> Option<Address> {
    VaultClient::new(env, vault).try_query_asset().ok()?.ok()
}

/// The vault's own word, so fit for showing and for refusing, never for crediting.
pub fn worth(env: &Env, vault: &Address, shares: i128) -> Option<i128> {
    let assets = VaultClient::new(env, vault)
        .try_preview_redeem(&shares)
        .ok()?
        .ok()?;
    (assets >= 0).then_some(assets)
}

pub fn deposit(
    env: &Env,
    vault: &Address,
    asset: &Address,
    amount: i128,
) -> Result<Exchange, Error> {
    let client = VaultClient::new(env, vault);
    let this = env.current_contract_address();
    // Some vaults refuse to mint no shares at all; asking first lets the error name the cause.
    if matches!(client.try_preview_deposit(&amount), Ok(Ok(0))) {
        return Err(Error::SharePriceInflated);
    }
    let assets_before = held(env, asset).ok_or(Error::TransferFailed)?;
    let shares_before = held(env, vault).ok_or(Error::VaultFailed)?;

    authorise_transfer_in_next_call(env, asset, vault, amount);
    if client.try_deposit(&amount, &this, &this, &this).is_err() {
        return Err(Error::VaultFailed);
    }

    let assets = assets_before - held(env, asset).ok_or(Error::TransferFailed)?;
    let shares = held(env, vault).ok_or(Error::VaultMisbehaved)? - shares_before;
    if !(1..=amount).contains(&assets) || shares <= 0 {
        return Err(Error::VaultMisbehaved);
    }
    if worth(env, vault, shares).ok_or(Error::VaultFailed)? < assets - assets / 1_000 {
        return Err(Error::SharePriceInflated);
    }
    Ok(Exchange { assets, shares })
}

/// Redeems `shares`, or as many as the vault has the liquidity for. `None` means that it refused
/// and nothing moved. An error means that something did move, so the caller must fail with it.
pub fn redeem(
    env: &Env,
    vault: &Address,
    asset: &Address,
    shares: i128,
) -> Result<Option<Exchange>, Error> {
    let client = VaultClient::new(env, vault);
    let this = env.current_contract_address();
    let assets_before = held(env, asset).ok_or(Error::TransferFailed)?;
    let Some(shares_before) = held(env, vault) else {
        return Ok(None);
    };

    let accepts = |shares: i128| client.try_redeem(&shares, &this, &this, &this).is_ok();
    let accepted = accepts(shares)
        || matches!(client.try_max_redeem(&this), Ok(Ok(most)) if (1..shares).contains(&most) && accepts(most));

    let assets = held(env, asset).ok_or(Error::TransferFailed)? - assets_before;
    let burned = shares_before - held(env, vault).ok_or(Error::VaultMisbehaved)?;
    if !accepted && assets == 0 && burned == 0 {
        return Ok(None);
    }
    // The vault sees one holder for all commitments. Burning more than was asked, or paying for
    // shares that stay redeemable, would spend another commitment's part.
    if assets < 0 || !(1..=shares).contains(&burned) {
        return Err(Error::VaultMisbehaved);
    }
    Ok(Some(Exchange {
        assets,
        shares: burned,
    }))
}

/// Never negative, so the difference of two cannot overflow.
fn held(env: &Env, token: &Address) -> Option<i128> {
    token::balance(env, token, &env.current_contract_address()).filter(|balance| *balance >= 0)
}

fn authorise_transfer_in_next_call(env: &Env, asset: &Address, to: &Address, amount: i128) {
    let transfer = SubContractInvocation {
        context: ContractContext {
            contract: asset.clone(),
            fn_name: symbol_short!("transfer"),
            args: (env.current_contract_address(), to.clone(), amount).into_val(env),
        },
        sub_invocations: vec![env],
    };
    env.authorize_as_current_contract(vec![env, InvokerContractAuthEntry::Contract(transfer)]);
}
