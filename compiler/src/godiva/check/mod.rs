//! Checks Godiva's constructs. The Java checker comes here through [`extension`], and this calls back for whatever
//! means the same in both languages.
//!
//! - [`expressions`] and [`statements`] are the walks. The modules that they call are named for what they check.
//! - [`inference`] and [`fallibility`] work out what a method's header does not say.

mod aggregates;
mod arithmetic;
mod assignments;
mod calls;
mod collections;
mod comparisons;
mod conditions;
mod conversions;
mod declarations;
mod dynamic_members;
mod expressions;
mod extension;
mod fallibility;
mod generation;
mod inference;
mod matching;
mod overloads;
mod statements;
mod subscripts;
mod top_level;

use std::cell::{Cell, RefCell};

pub use dynamic_members::{MemberUse, Use};

use super::imports::Imports;
use super::methods::{Methods, Survey};
use super::types::Sort;
use crate::contract::Goal;
use crate::ir::checked::godiva::{self, Construct, Expansion};
use crate::ir::checked::{Binding, Effects, Expr, ExprKind, StmtKind};
use crate::ir::symbols::{Class, Ty};
use crate::java::check::{self as java, Value};
use crate::java::enter::Source;
use crate::java::types::Types;
use crate::library::KnownClass;
use crate::source::Span;

/// What checking keeps for a whole compilation.
pub struct State<'a> {
    pub goal: Goal,
    /// The script that the program starts in, unless it is interactive.
    pub main_script: Cell<Option<&'a Class<'a>>>,
    /// The inputs of an interactive session.
    pub inputs: RefCell<Vec<&'a Source<'a>>>,
    pub imports: Imports<'a>,
    pub survey: Survey<'a>,
    /// Whether Godiva code handles an array, which must then print readably.
    pub has_arrays: Cell<bool>,
    inference: RefCell<inference::Inference<'a>>,
    fallibility: RefCell<fallibility::Findings<'a>>,
    loop_head: RefCell<Option<assignments::LoopHead<'a>>>,
}

impl<'a> State<'a> {
    pub fn new(goal: Goal) -> Self {
        Self {
            goal,
            main_script: Cell::new(None),
            inputs: RefCell::default(),
            imports: Imports::default(),
            survey: Survey::default(),
            has_arrays: Cell::new(false),
            inference: RefCell::default(),
            fallibility: RefCell::default(),
            loop_head: RefCell::default(),
        }
    }

    fn is_input(&self, source: &'a Source<'a>) -> bool {
        self.inputs.borrow().contains(&source)
    }

    fn over<'c, 'u>(&'c self, java: &'c mut java::Checker<'a, 'u>) -> Checker<'c, 'a, 'u> {
        Checker { types: java.types, java, state: self }
    }
}

/// The Java checker, where it stands in Godiva's code.
struct Checker<'c, 'a, 'u> {
    java: &'c mut java::Checker<'a, 'u>,
    types: &'u Types<'a, 'u>,
    state: &'c State<'a>,
}

impl<'a, 'u> Checker<'_, 'a, 'u> {
    fn methods(&self) -> Methods<'_, 'a> {
        Methods { survey: &self.state.survey, names: self.java.names }
    }

    fn sort(&self, ty: Ty<'a>) -> Sort {
        Sort::of(self.types, ty)
    }

    fn own_type(&self, class: KnownClass) -> Ty<'a> {
        self.types.library_type(class)
    }

    fn dynamic(&self) -> Ty<'a> {
        self.own_type(KnownClass::Dynamic)
    }

    fn on_trial<T>(&mut self, check: impl FnOnce(&mut Checker<'_, 'a, 'u>) -> T) -> T {
        self.java.on_trial(|java| check(&mut self.state.over(java)))
    }

    fn scoped<T>(&mut self, check: impl FnOnce(&mut Checker<'_, 'a, 'u>) -> T) -> T {
        self.java.scoped(|java| check(&mut self.state.over(java)))
    }

    /// One of Godiva's nodes, with these effects besides those of its operands.
    fn node(&self, node: godiva::Expr<'a>, ty: Ty<'a>, span: Span, effects: Effects) -> Value<'a> {
        self.node_with(node, ty, span, |of_operands| of_operands | effects)
    }

    /// One whose effects are what `effects` makes of those of its operands.
    fn node_with(
        &self,
        node: godiva::Expr<'a>,
        ty: Ty<'a>,
        span: Span,
        effects: impl FnOnce(Effects) -> Effects,
    ) -> Value<'a> {
        let expr = self.java.expr(ExprKind::Extension(self.types.arena.alloc(node)), ty, span);
        self.types.arena.alloc(Expr { effects: effects(expr.effects), ..expr })
    }

    fn expansion(
        &self,
        of: Construct,
        bindings: &[Binding<'a>],
        change: Option<Value<'a>>,
        result: Value<'a>,
        span: Span,
    ) -> Value<'a> {
        let expansion = Expansion { of, bindings: self.types.arena.alloc_slice_copy(bindings), change, result };
        self.node(godiva::Expr::Expansion(expansion), result.ty, span, Effects::NONE)
    }

    fn own_statement(&self, node: godiva::Stmt<'a>) -> StmtKind<'a> {
        StmtKind::Extension(self.types.arena.alloc(node))
    }
}
