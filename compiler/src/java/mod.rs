//! The Java front end, in stages. Each uses only those above it in this list:
//!
//! - [`types`] says what holds between symbols.
//! - [`enter`] supplies symbols from source.
//! - [`check`] makes the checked tree of a member, and [`rules`] checks declarations.
//! - [`flow`] follows the ways through checked trees.
//! - [`link`] finds what is reachable and lays it out, and [`lower`] makes its code.
//!
//! [`stages`] runs them in order. [`extension`] lists all that another language can change.
//!
//! All of a user's code is checked, but only what can run is lowered. The library's is parsed only if it can.

pub mod check;
pub mod enter;
pub mod extension;
pub mod flow;
pub mod link;
pub mod log;
pub mod lower;
pub mod rules;
pub mod signatures;
pub mod stages;
pub mod types;
