//! Where an extension of Java takes part in lowering.

use super::{Code, Lowerer};
use crate::ir::checked::{Expr, Member, Stmt};
use crate::ir::symbols::Ty;
use crate::ir::typed::Func;
use crate::java::link::Linker;

/// An extension calls back into the lowerer for Java's nodes below its own.
pub trait Lowering<'a> {
    /// An expression that is one of the extension's nodes.
    fn expression(&self, java: &mut Lowerer<'_, 'a, '_>, expr: &'a Expr<'a>) -> Code<'a>;

    /// A statement that is one of the extension's nodes.
    fn statement(&self, java: &mut Lowerer<'_, 'a, '_>, statement: &'a Stmt<'a>) -> Code<'a>;

    /// `operand` as a `to`, if that is a conversion that Java does not have. This is asked in any user's file.
    fn conversion(
        &self,
        java: &mut Lowerer<'_, 'a, '_>,
        operand: &'a Expr<'a>,
        to: Ty<'a>,
        is_cast: bool,
    ) -> Option<Code<'a>>;

    /// Defines `func` for a member of an extended file, if lowering its body is not enough. Tells whether it has.
    fn define(&self, link: &mut Linker<'a, '_>, member: &'a Member<'a>, func: Func) -> bool;

    /// Adds the code that depends on which classes are instantiated. That may make more reachable, and is then asked
    /// for again.
    fn extend_program(&self, link: &mut Linker<'a, '_>);
}
