//! Expressions, and the locals and labels that they name.

use mvm_vm::bytecode::{FieldId, FuncId};

use super::{Backtracking, BinaryOp, Callee, ClassId, Condition, Const, Field, Global, Type, UnaryOp};
use crate::source::Span;

pub type Expr<'a> = &'a Node<'a>;

#[derive(Clone, Copy, Debug)]
pub struct Node<'a> {
    pub kind: Kind<'a>,
    /// Already widened.
    pub ty: Type,
    pub span: Span,
    pub backtracking: Backtracking,
}

/// The operations mean what the instructions of the same names do.
#[derive(Clone, Copy, Debug)]
pub enum Kind<'a> {
    Const(Const),
    Get(Place<'a>),
    /// Evaluates the place's operands, then the value, then checks and stores. Gives the value.
    Set(Place<'a>, Expr<'a>),
    Unary(UnaryOp, Expr<'a>),
    Binary(BinaryOp, Expr<'a>, Expr<'a>),
    Convert(Expr<'a>),
    Compare(Condition, Expr<'a>, Expr<'a>),
    SmallBinary(BinaryOp, Expr<'a>, Expr<'a>, FuncId),
    SmallCompare(Condition, Expr<'a>, Expr<'a>, FuncId),
    /// A list and an index, then the list's field of items and the fallback.
    GetItem([Expr<'a>; 2], FieldId, FuncId),
    /// A list, an index and a value. Has no value itself.
    SetItem([Expr<'a>; 3], FieldId, FuncId),
    /// These three give 0 or 1; `And` and `Or` short-circuit.
    Not(Expr<'a>),
    And(Expr<'a>, Expr<'a>),
    Or(Expr<'a>, Expr<'a>),
    New(ClassId),
    NewArray(ClassId, Expr<'a>),
    Length(Expr<'a>),
    InstanceOf(Expr<'a>, ClassId),
    /// To the node's type. Costs nothing when the operand fits already.
    Cast(Expr<'a>),
    ClassOf(Expr<'a>),
    /// Gives its operand.
    CheckNull(Expr<'a>),
    Call {
        callee: Callee,
        args: &'a [Expr<'a>],
        on_fail: Option<Label>,
    },
    /// An ordinary call and return where a `Try` or `Finally` encloses it.
    TailCall {
        callee: Callee,
        args: &'a [Expr<'a>],
    },
    /// Gives the last value, unless the node is `Void`.
    Block(&'a [Expr<'a>]),
    If(Expr<'a>, Expr<'a>, Expr<'a>),
    Label(Label),
    Goto(Label),
    /// The keys are distinct, in any order.
    Switch {
        value: Expr<'a>,
        cases: &'a [(i32, Label)],
        default: Label,
    },
    Try(Expr<'a>, &'a [Catch<'a>]),
    /// A body and its cleanup, which also runs when an exception passes.
    Finally(Expr<'a>, Expr<'a>),
    Throw(Expr<'a>),
    /// In a generator, its last result.
    Return(Option<Expr<'a>>),
    /// In a generator, its end.
    Fail,
    /// A generator's next result. Goes on from here when the frame is resumed; cleanups do not run meanwhile.
    Suspend(Option<Expr<'a>>),
    /// Resumes the latest choice of the bound around it, or ends that bound if none is left.
    Backtrack,
    /// A call that backtracks if it fails.
    FallibleCall {
        callee: Callee,
        args: &'a [Expr<'a>],
    },
    /// From here on, backtracking runs this code. It jumps back to a label, or completes to backtrack further.
    Choice(Expr<'a>),
    /// Completes once for each time that each of these does, in turn.
    Alternatives(&'a [Expr<'a>]),
    /// A bound: the first result of the one, whose choices are then dropped, or else the other.
    First(Expr<'a>, Expr<'a>),
    /// A bound: runs the second after each result of the first.
    Every(Expr<'a>, Expr<'a>),
}

#[derive(Clone, Copy, Debug)]
pub enum Place<'a> {
    Local(Local),
    Global(Global),
    Field(Expr<'a>, Field),
    /// An array or string, an index, and the type of the elements.
    Element(Expr<'a>, Expr<'a>, Type),
}

impl Place<'_> {
    pub fn ty(&self) -> Type {
        match *self {
            Self::Local(local) => local.ty,
            Self::Global(global) => global.ty,
            Self::Field(_, field) => field.ty.widened(),
            Self::Element(_, _, element) => element.widened(),
        }
    }
}

impl From<Local> for Place<'_> {
    fn from(local: Local) -> Self {
        Self::Local(local)
    }
}

impl From<Global> for Place<'_> {
    fn from(global: Global) -> Self {
        Self::Global(global)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Catch<'a> {
    /// An instance of any of these is caught.
    pub classes: &'a [ClassId],
    pub exception: Local,
    pub body: Expr<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Local {
    pub index: u32,
    pub ty: Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(pub u32);

/// The locals and labels of one function. Its parameters are its first locals.
#[derive(Clone, Debug, Default)]
pub struct Locals {
    pub types: Vec<Type>,
    pub label_count: u32,
    /// For those that are a program's variables.
    pub names: Vec<LocalName>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LocalName {
    pub local: Local,
    pub name: Box<str>,
    /// Of the name in its declaration.
    pub span: Span,
}

impl Locals {
    pub fn new(params: &[Type]) -> Self {
        Self { types: params.iter().map(|ty| ty.widened()).collect(), ..Self::default() }
    }

    pub fn param(&self, index: usize) -> Local {
        Local { index: index as u32, ty: self.types[index] }
    }

    pub fn local(&mut self, ty: Type) -> Local {
        self.types.push(ty.widened());
        self.param(self.types.len() - 1)
    }

    /// Records that `local` holds the program's variable of that name.
    pub fn name(&mut self, local: Local, name: &str, span: Span) {
        self.names.push(LocalName { local, name: name.into(), span });
    }

    pub fn label(&mut self) -> Label {
        self.label_count += 1;
        Label(self.label_count - 1)
    }
}
