//! Values, the counted heap and native functions. Internal to mvm: no stable API.

mod fault;
mod types;

pub use fault::{Fault, FaultKind};
pub use types::{BUILTIN_CLASSES, ClassId, Type};
