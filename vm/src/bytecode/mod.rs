//! The one register bytecode that every language compiles to.

mod disassemble;
pub mod file;
mod merge;
mod module;
mod op;
mod operand;
mod verify;

pub use disassemble::Disassembly;
pub use merge::Placement;
pub use module::{Class, Field, Function, Global, Handler, LineEntry, Module, NullMessage, Position, Selector};
pub use mvm_runtime::{ClassId, Hierarchy, HierarchyError, Type};
pub use op::Op;
pub use operand::{
    BinaryOp, Callee, Case, Condition, Const, FieldId, FuncId, GlobalId, Part, Reg, SelectorId, Src, StringId, Target,
    UnaryOp,
};
pub use verify::{VerifyError, verify};
