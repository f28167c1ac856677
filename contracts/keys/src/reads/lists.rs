//! Whole records and pages of them, so that a screen needs one call.

use common::paging;
use soroban_sdk::{Address, Env, String, Vec, contractimpl};

use super::views::{CreatorPage, CreatorView, HoldingPage, HoldingView, Portfolio};
use crate::errors::Error;
use crate::types::Config;
use crate::{Keys, KeysArgs, KeysClient, creators, holding_list, holdings};

fn holding_view(
    env: &Env,
    config: &Config,
    creator: Address,
    wallet: &Address,
) -> Result<HoldingView, Error> {
    let (key_count, cost) = holdings::find(env, &creator, wallet)
        .map_or((0, 0), |holding| (holding.key_count, holding.cost));
    Ok(HoldingView {
        creator: CreatorView::load(env, config, creator)?,
        key_count,
        cost,
    })
}

#[contractimpl]
impl Keys {
    pub fn find_creator(env: &Env, creator: Address) -> Option<CreatorView> {
        CreatorView::load(env, &Config::load(env), creator).ok()
    }

    pub fn find_creator_by_handle(env: &Env, handle: String) -> Option<CreatorView> {
        let creator = creators::owner_of(env, handle)?;
        Self::find_creator(env, creator)
    }

    /// Newest first.
    pub fn get_creators(env: &Env, cursor: u32, limit: u32) -> Result<CreatorPage, Error> {
        let config = Config::load(env);
        let total_count = creators::count(env);
        let positions = paging::page(cursor, limit, total_count);
        let mut items = Vec::new(env);
        for position in positions.clone() {
            let creator = creators::at(env, total_count - 1 - position);
            items.push_back(CreatorView::load(env, &config, creator)?);
        }
        Ok(CreatorPage {
            items,
            next_cursor: positions.end,
            total_count,
        })
    }

    pub fn get_holding(env: &Env, creator: Address, wallet: Address) -> Result<HoldingView, Error> {
        holding_view(env, &Config::load(env), creator, &wallet)
    }

    /// Only creators whose keys the wallet holds now.
    pub fn get_holdings(
        env: &Env,
        wallet: Address,
        cursor: u32,
        limit: u32,
    ) -> Result<HoldingPage, Error> {
        let config = Config::load(env);
        let list = holding_list::load(env, &wallet);
        let total_count = list.count;
        let positions = paging::page(cursor, limit, total_count);
        let mut items = Vec::new(env);
        for position in positions.clone() {
            let creator = holding_list::creator_at(env, &wallet, &list, position);
            items.push_back(holding_view(env, &config, creator, &wallet)?);
        }
        Ok(HoldingPage {
            items,
            next_cursor: positions.end,
            total_count,
        })
    }

    pub fn get_portfolio(env: &Env, wallet: Address) -> Result<Portfolio, Error> {
        Ok(Portfolio {
            token: Config::load(env).token,
            own: Self::find_creator(env, wallet.clone()),
            holdings: Self::get_holdings(env, wallet, 0, paging::MAX_PAGE_SIZE)?,
        })
    }
}
