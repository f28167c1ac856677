//! The one paging rule of every list.

use core::ops::Range;

pub const MAX_PAGE_SIZE: u32 = 50;

/// The positions that a page covers; its `end` is the next cursor. A cursor past the end gives an
/// empty range that ends where it began, so the cursor goes back as it came.
pub fn page(cursor: u32, limit: u32, total_count: u32) -> Range<u32> {
    let remaining = total_count.saturating_sub(cursor);
    cursor..cursor + limit.min(MAX_PAGE_SIZE).min(remaining)
}
