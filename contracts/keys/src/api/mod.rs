//! The entry points: they check who is calling, and leave the work to the modules above.

mod admin;
mod creator_reads;
mod list_reads;
mod protocol_reads;
mod writes;
