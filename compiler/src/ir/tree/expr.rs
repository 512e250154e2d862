//! Expressions.

use super::{BinaryOp, Block, Member, Name, Parameter, StepOp, Switch, Type, UnaryOp, godiva, mocca};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Expr<'a> {
    pub kind: ExprKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ExprKind<'a> {
    Literal(Literal<'a>),
    /// A variable, or the start of a type's or package's name.
    Name(&'a str),
    /// `this` or `Outer.this`.
    This(Option<&'a Type<'a>>),
    /// `super` or `Interface.super`: only as the target of a field, call or method reference.
    Super(Option<&'a Type<'a>>),
    Parenthesized(&'a Expr<'a>),
    /// `target.name`, where the target may turn out to be a type or package. A name that is missing is empty.
    Field {
        target: &'a Expr<'a>,
        name: Name<'a>,
    },
    Index {
        target: &'a Expr<'a>,
        index: &'a Expr<'a>,
    },
    Call(&'a Call<'a>),
    New(&'a New<'a>),
    NewArray(&'a NewArray<'a>),
    /// `{a, b}`: in Java only as an initialiser, in Godiva anywhere.
    Braces(&'a [Expr<'a>]),
    Unary {
        op: UnaryOp,
        operand: &'a Expr<'a>,
    },
    /// `++` or `--`.
    Step {
        op: StepOp,
        prefix: bool,
        target: &'a Expr<'a>,
    },
    Binary {
        op: BinaryOp,
        left: &'a Expr<'a>,
        right: &'a Expr<'a>,
    },
    /// `target = value`, or `target op= value`.
    Assign {
        op: Option<BinaryOp>,
        target: &'a Expr<'a>,
        value: &'a Expr<'a>,
    },
    Conditional {
        condition: &'a Expr<'a>,
        then: &'a Expr<'a>,
        otherwise: &'a Expr<'a>,
    },
    /// There are several types in `(A & B) operand`.
    Cast {
        types: &'a [Type<'a>],
        operand: &'a Expr<'a>,
    },
    InstanceOf {
        operand: &'a Expr<'a>,
        ty: &'a Type<'a>,
        binding: Option<&'a Parameter<'a>>,
    },
    ClassLiteral(&'a Type<'a>),
    Lambda(&'a Lambda<'a>),
    MethodReference(&'a MethodReference<'a>),
    Switch(&'a Switch<'a>),
    Godiva(&'a godiva::Expr<'a>),
    Mocca(&'a mocca::Comprehension<'a>),
    /// An operand that is missing, which has been reported.
    Error,
}

/// Within its type's range. `-2147483648` is the negation of `Int(i32::MIN)`, which wraps to itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Literal<'a> {
    Null,
    Boolean(bool),
    Char(u16),
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    /// UTF-16, with escapes and a text block's indentation processed.
    String(&'a [u16]),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Call<'a> {
    pub target: Option<&'a Expr<'a>>,
    pub type_arguments: &'a [Type<'a>],
    pub name: Name<'a>,
    pub arguments: &'a [Expr<'a>],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct New<'a> {
    /// As in `outer.new Inner()`.
    pub outer: Option<&'a Expr<'a>>,
    /// The constructor's own: `new <T> C()`.
    pub type_arguments: &'a [Type<'a>],
    pub ty: Type<'a>,
    pub arguments: &'a [Expr<'a>],
    /// An anonymous class's.
    pub body: Option<&'a [Member<'a>]>,
}

/// It has either lengths or an initialiser.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NewArray<'a> {
    /// The type of the whole: `int[][]` for `new int[3][]`.
    pub ty: Type<'a>,
    pub lengths: &'a [Expr<'a>],
    /// `Braces`.
    pub initializer: Option<&'a Expr<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lambda<'a> {
    pub parameters: &'a [Parameter<'a>],
    pub body: LambdaBody<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum LambdaBody<'a> {
    Expr(&'a Expr<'a>),
    Block(Block<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MethodReference<'a> {
    pub target: ReferenceTarget<'a>,
    pub type_arguments: &'a [Type<'a>],
    /// `new` for a constructor.
    pub name: Name<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ReferenceTarget<'a> {
    /// A name such as `String` may turn out to be a type.
    Expr(&'a Expr<'a>),
    /// What can only be a type: `int[]`, `List<T>`, and whatever stands before `::new`.
    Type(&'a Type<'a>),
}

impl<'a> Expr<'a> {
    /// Without the parentheses around it.
    pub fn unparenthesized(&self) -> &Self {
        let mut expr = self;
        while let ExprKind::Parenthesized(inner) = expr.kind {
            expr = inner;
        }
        expr
    }

    /// The names of `a.b.c`, if the expression is no more than that.
    pub fn as_path(&self) -> Option<Vec<Name<'a>>> {
        let mut names = Vec::new();
        let mut expr = self;
        while let ExprKind::Field { target, name } = expr.kind {
            names.push(name);
            expr = target;
        }
        let ExprKind::Name(text) = expr.kind else { return None };
        names.push(Name { text, span: expr.span });
        names.reverse();
        Some(names)
    }

    /// The first operand of a chain of `+`, and the others from the last, each with the span of the sum up to it.
    pub fn addends(&'a self) -> (&'a Self, Vec<(&'a Self, Span)>) {
        let mut first = self;
        let mut rest = Vec::new();
        while let ExprKind::Binary { op: BinaryOp::Add, left, right } = first.kind {
            rest.push((right, first.span));
            first = left;
        }
        (first, rest)
    }

    /// Whether it is of a form that Java does not have.
    pub fn is_extension(&self) -> bool {
        matches!(self.kind, ExprKind::Godiva(_) | ExprKind::Mocca(_))
    }

    /// Whether Java lets it stand as a statement.
    pub fn is_statement(&self) -> bool {
        matches!(self.kind, ExprKind::Assign { .. } | ExprKind::Step { .. } | ExprKind::Call(_) | ExprKind::New(_))
    }
}
