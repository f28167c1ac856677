//! Receipts. The owner stays recorded here, and `receipts` reports each transfer, so no way out
//! ever calls that contract.

use common::{access, pause};
use soroban_sdk::{Address, Bytes, ContractExecutable, Env, String, contractclient};

use crate::book::Book;
use crate::errors::Error;
use crate::events::{HandOverEvent, MintReceiptEvent, ReceiptsCreatedEvent};
use crate::receipts_code;
use crate::storage::{self, Minted, received};

#[allow(dead_code, reason = "the trait exists to generate the client")]
#[contractclient(name = "ReceiptsClient")]
trait Receipts {
    fn mint(env: Env, to: Address, commitment_id: String) -> u32;
}

/// Whoever could choose its code or its constructor's arguments could take every commitment that
/// mints. So nobody does: both are part of this code, which changes only after notice.
pub fn create(env: &Env) -> Address {
    if let Some(receipts) = storage::receipts(env) {
        return receipts;
    }
    let code = receipts_code::wasm_hash(env);
    let salt = env.crypto().sha256(&Bytes::from_slice(env, b"receipts"));
    let receipts = env.deployer().with_current_contract(salt).deploy_contract(
        ContractExecutable::Wasm(code),
        (access::address(env), env.current_contract_address()),
    );
    storage::set_receipts(env, &receipts);
    ReceiptsCreatedEvent {
        receipts: receipts.clone(),
    }
    .publish(env);
    receipts
}

pub fn mint(env: &Env, id: &String, caller: Address) -> Result<u32, Error> {
    pause::require_not_paused(env, Error::Paused)?;
    let mut book = Book::open_as_owner(env, id, &caller)?;
    if book.has_receipt {
        return Err(Error::AlreadyMinted);
    }
    let receipts = storage::receipts(env).ok_or(Error::ReceiptsUnavailable)?;
    // The notice may be over already, and this owner would have had none.
    if is_upgrade_pending(env) {
        return Err(Error::ReceiptsChanging);
    }
    let Ok(Ok(token_id)) = ReceiptsClient::new(env, &receipts).try_mint(&caller, id) else {
        return Err(Error::ReceiptsUnavailable);
    };
    let minted = Minted {
        token_id,
        first_owner: caller.clone(),
        place: 0,
    };
    storage::set_minted(env, id, &minted);
    book.has_receipt = true;
    MintReceiptEvent {
        commitment_id: id.clone(),
        owner: caller,
        token_id,
    }
    .publish(env);
    book.save(env, 0)?;
    Ok(token_id)
}

/// Only while active, so that an exit which slips in first cannot leave the recipient a shell.
pub fn hand_over(env: &Env, id: &String, from: Address, to: Address) -> Result<(), Error> {
    let receipts = storage::receipts(env).ok_or(Error::ReceiptsUnavailable)?;
    receipts.require_auth();
    let mut book = Book::open_as_owner(env, id, &from)?;
    let mut minted = storage::minted(env, id).ok_or(Error::Unauthorized)?;
    let commitment = &mut book.commitment;
    if to == receipts || to == env.current_contract_address() || to == commitment.asset_address {
        return Err(Error::InvalidHolder);
    }
    // The first owner's list finds it by its id, like every commitment that they made.
    if from != minted.first_owner {
        received::remove(env, &from, minted.place);
    }
    if to != minted.first_owner {
        minted.place = received::push(env, &to, id);
    }
    storage::set_minted(env, id, &minted);
    commitment.owner = to.clone();
    HandOverEvent {
        commitment_id: id.clone(),
        owner: to,
        previous_owner: from,
        asset_address: commitment.asset_address.clone(),
        amount: commitment.amount,
    }
    .publish(env);
    book.save(env, 0)
}

/// Reads only entries that every exit reads anyway.
pub fn is_upgrade_pending(env: &Env) -> bool {
    storage::receipts(env)
        .is_some_and(|receipts| access::client(env).get_pending_upgrade(&receipts).is_some())
}
