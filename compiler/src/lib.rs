//! Front ends, the common IR and code generation. Internal to mvm: no stable API.

pub mod codegen;
pub mod contract;
pub mod diagnostic;
pub mod family;
pub mod front_end;
pub mod godiva;
mod godiva_exports;
pub mod ir;
pub mod java;
pub mod library;
pub mod marie_curry;
pub mod moc;
pub mod mocca;
pub mod mozzarella;
pub mod source;
pub mod syntax;
pub mod unit;
