//! Buying and selling.

use common::{pause, token};
use soroban_sdk::{Address, Env};

use crate::errors::Error;
use crate::events::KeysTradedEvent;
use crate::holdings;
use crate::storage::Creator;
use crate::types::{Config, QuoteResponse, Side, Totals};

/// A trade priced on the present state, and not yet made.
pub struct Trade {
    config: Config,
    creator: Address,
    record: Creator,
    side: Side,
    quantity: u32,
    pub quote: QuoteResponse,
}

impl Trade {
    /// A sale is priced for a `seller`, who must hold the keys; without one this prices a buy.
    pub fn price(
        env: &Env,
        creator: Address,
        seller: Option<&Address>,
        quantity: u32,
    ) -> Result<Self, Error> {
        let config = Config::load(env);
        let record = Creator::load(env, &config, &creator)?;
        config.key_price.ok_or(Error::KeyPriceNotSet)?;
        let protocol_bps = config.require_fee_config()?.protocol_bps;
        let side = match seller {
            None => Side::Buy,
            Some(seller) if holdings::balance(env, &creator, seller) >= quantity => Side::Sell,
            Some(_) => return Err(Error::InsufficientBalance),
        };
        let quote = record
            .terms
            .quote(env, side, record.supply, quantity, protocol_bps)?;
        Ok(Self {
            config,
            creator,
            record,
            side,
            quantity,
            quote,
        })
    }

    /// Books the trade for the creator and the totals. `balance` is the trader's, afterwards.
    fn book(&mut self, env: &Env, trader: &Address, balance: u32) {
        let (record, quote) = (&mut self.record, self.quote);
        let reserve_change = match self.side {
            Side::Buy => {
                record.supply += self.quantity;
                record.holder_count += u32::from(balance == self.quantity);
                quote.price
            }
            Side::Sell => {
                record.supply -= self.quantity;
                record.holder_count -= u32::from(balance == 0);
                -quote.price
            }
        };

        // Tokens that the contract holds bound the plain sums. Lifetime figures have no bound, and
        // saturate so that they can never stop a sale.
        record.reserve += reserve_change;
        record.unpaid_fees += quote.creator_fee;
        record.earned_fees = record.earned_fees.saturating_add(quote.creator_fee);
        record.volume = record.volume.saturating_add(quote.price);
        record.last_trade_at = env.ledger().timestamp();
        record.follow_if_empty(&self.config);
        record.save(env, &self.creator);

        let mut totals = Totals::load(env);
        totals.reserves += reserve_change;
        totals.unpaid_creator_fees += quote.creator_fee;
        totals.unpaid_protocol_fees += quote.protocol_fee;
        totals.volume = totals.volume.saturating_add(quote.price);
        totals.trade_count += 1;
        totals.save(env);

        KeysTradedEvent {
            creator: self.creator.clone(),
            trader: trader.clone(),
            handle: record.handle.clone(),
            side: self.side,
            quantity: self.quantity,
            token: self.config.token.clone(),
            price: quote.price,
            creator_fee: quote.creator_fee,
            protocol_fee: quote.protocol_fee,
            total_amount: quote.total_amount,
            supply: record.supply,
            holder_count: record.holder_count,
            balance,
            next_price: record.terms.next_price(record.supply),
        }
        .publish(env);
    }

    fn pay(&self, env: &Env, to: &Address, amount: i128) -> Result<(), Error> {
        token::pay(env, &self.config.token, to, amount, Error::TransferFailed)
    }
}

/// The buyer signs a transfer of `max_total`, an amount that nobody else's trade can change. The
/// refund is made even when it is zero, so that a simulation counts the cost of one that is not.
pub fn buy(
    env: &Env,
    creator: Address,
    buyer: &Address,
    quantity: u32,
    max_total: i128,
) -> Result<QuoteResponse, Error> {
    pause::require_not_paused(env, Error::ProtocolPaused)?;
    let mut trade = Trade::price(env, creator, None, quantity)?;
    let total = trade.quote.total_amount;
    if total > max_total {
        return Err(Error::SlippageExceeded);
    }
    let owed = Totals::load(env).owed();
    token::require_covered(env, &trade.config.token, owed, Error::Shortfall)?;
    token::receive(
        env,
        &trade.config.token,
        buyer,
        max_total,
        Error::TransferFailed,
    )?;
    let balance = holdings::credit(env, &trade.creator, buyer, quantity, total);
    trade.book(env, buyer, balance);
    trade.pay(env, buyer, max_total - total)?;
    Ok(trade.quote)
}

pub fn sell(
    env: &Env,
    creator: Address,
    seller: &Address,
    quantity: u32,
    min_total: i128,
) -> Result<QuoteResponse, Error> {
    let mut trade = Trade::price(env, creator, Some(seller), quantity)?;
    let total = trade.quote.total_amount;
    if total < min_total {
        return Err(Error::SlippageExceeded);
    }
    let balance = holdings::debit(env, &trade.creator, seller, quantity)?;
    trade.book(env, seller, balance);
    trade.pay(env, seller, total)?;
    Ok(trade.quote)
}
