//! What Mocca adds to Java's tree. Its lowering removes all of these, so no later pass meets one.

use crate::ir::tree::{self, Expr, Method, Modifiers, Name, Parameter, Type, TypeParameter};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Member<'a> {
    pub kind: MemberKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MemberKind<'a> {
    Struct(DataHeader<'a>, &'a [Parameter<'a>]),
    Union(DataHeader<'a>, &'a [UnionCase<'a>]),
    Proc(Proc<'a>),
}

/// What a struct and a union have in common.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DataHeader<'a> {
    pub modifiers: Modifiers<'a>,
    pub name: Name<'a>,
    pub type_parameters: &'a [TypeParameter<'a>],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct UnionCase<'a> {
    pub name: Name<'a>,
    pub fields: &'a [Parameter<'a>],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Proc<'a> {
    /// Without a body it declares a proc type, whose parameters may have empty names.
    pub method: &'a Method<'a>,
    /// One for each of the method's parameters.
    pub passing: &'a [Passing<'a>],
    pub implements: &'a [Type<'a>],
    /// The `where` clause: its members, and its span from `{` to `}`.
    pub locals: Option<(&'a [tree::Member<'a>], Span)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Passing<'a> {
    pub is_var: bool,
    pub default: Option<&'a Expr<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stmt<'a> {
    /// `call p(a, var b);`, with a flag for each argument that tells whether it is marked `var`.
    Call { call: &'a tree::Call<'a>, is_var: &'a [bool] },
}

/// `Seq<T>[elements clauses]`, and the aggregates and folds that are written the same way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Comprehension<'a> {
    /// A collection type, or a word such as `sum` with one type argument.
    pub head: Type<'a>,
    pub elements: &'a [Expr<'a>],
    pub clauses: &'a [Clause<'a>],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Clause<'a> {
    /// A `for`, `while` or `if` whose body is the empty statement.
    Control(tree::Stmt<'a>),
    Let(&'a [tree::Stmt<'a>]),
    Until(&'a Expr<'a>),
}
