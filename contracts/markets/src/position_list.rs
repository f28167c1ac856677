//! Each user's list of their positions, oldest first. It is kept in sheets, the first of them inside
//! the user's own record, because a new entry costs as much rent as a dozen more positions.

use soroban_sdk::{Address, Env};

use crate::storage::{self, Key, PositionRef, Sheet, User};

const POSITIONS_PER_SHEET: u32 = 32;

/// The caller saves `record`.
pub fn push(env: &Env, user: &Address, record: &mut User, position: &PositionRef) {
    match (record.positions - record.listed_singly) / POSITIONS_PER_SHEET {
        0 => record.first_sheet.push(position),
        number => {
            let key = Key::UserSheet(user.clone(), number);
            let mut sheet = storage::read(env, &key).unwrap_or_else(|| Sheet::new(env));
            sheet.push(position);
            storage::write(env, &key, &sheet);
        }
    }
    record.positions += 1;
}

pub fn get(env: &Env, user: &Address, record: &User, index: u32) -> PositionRef {
    let Some(in_sheets) = index.checked_sub(record.listed_singly) else {
        return storage::require(env, &Key::UserPosition(user.clone(), index));
    };
    let row = in_sheets % POSITIONS_PER_SHEET;
    match in_sheets / POSITIONS_PER_SHEET {
        0 => record.first_sheet.get(row),
        number => storage::require::<Sheet>(env, &Key::UserSheet(user.clone(), number)).get(row),
    }
}
