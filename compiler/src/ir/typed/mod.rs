//! The typed IR: trees of expressions over the machine's own types, with labels and jumps for control.
//!
//! A front end declares things in a [`Program`], makes expressions with a [`Builder`], and hands each function's
//! [`Locals`] and body to [`Program::define`]. Code generation guarantees:
//!
//! - Operands are evaluated from left to right, and one keeps its value when a later one assigns the local it read.
//! - Where a pointer flows to a narrower class (an argument, a store, a result, a receiver), a checked cast is added,
//!   so erased generics need none. Numbers are never converted implicitly.
//! - A `Void` expression that cannot complete (a jump, a throw) may stand wherever a value is wanted.
//! - Locals start as zero or null, once per call. A condition is any `I32`, true unless 0.
//! - A jump may go anywhere in its function, but a jump *into* an expression leaves its pending operands undefined:
//!   keep those in locals. A jump or return out of a `Finally` runs its cleanup.
//! - A node may be used more than once unless it places a label.
//! - An operand to the left of a choice keeps its value when that is resumed. A body that backtracks outside any bound
//!   fails.

mod backtracking;
mod builder;
mod children;
mod expr;
mod program;

pub use backtracking::Backtracking;
pub use builder::Builder;
pub use expr::{Catch, Expr, Kind, Label, Local, LocalName, Locals, Node, Place};
pub use mvm_vm::bytecode::{BinaryOp, Callee, ClassId, Condition, Const, Type, UnaryOp};
pub use program::{Body, Field, Frame, Func, Function, Global, Program, Selector};
