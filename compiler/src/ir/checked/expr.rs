//! Expressions.

use super::{BinaryOp, Binding, Body, Effects, LocalClass, StepOp, Switch, UnaryOp, Variable, godiva};
use crate::ir::symbols::{Class, Constant, Field, Method, Primitive, Ty, is_integral, promoted};
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct Expr<'a> {
    pub kind: ExprKind<'a>,
    /// With its type arguments, written or inferred.
    pub ty: Ty<'a>,
    pub span: Span,
    /// Its value, if it is a constant expression in Java's sense.
    pub constant: Option<Constant<'a>>,
    /// With those of its operands.
    pub effects: Effects,
}

/// An operand has the type that its place asks for, unless its node says how it is converted.
#[derive(Clone, Copy)]
pub enum ExprKind<'a> {
    /// Has been reported.
    Error(&'a [&'a Expr<'a>]),
    /// The node's constant, or without one, null or zero.
    Literal,
    Local(&'a Variable<'a>),
    /// The instance of this class, which the code is in or is nested in. As `super`, the node has a supertype.
    This(&'a Class<'a>),
    Field {
        /// That of a static field, if one is written, is only evaluated.
        object: Option<&'a Expr<'a>>,
        field: &'a Field<'a>,
        name: Span,
    },
    Element {
        array: &'a Expr<'a>,
        index: &'a Expr<'a>,
    },
    /// Of an array or a string, with the place of a fault.
    Length(&'a Expr<'a>, Span),
    Call(&'a Call<'a>),
    New(&'a New<'a>),
    NewArray {
        lengths: &'a [&'a Expr<'a>],
        /// Evaluated for each element of the last dimension that has a length.
        fill: Option<&'a Expr<'a>>,
    },
    ArrayOf(&'a [&'a Expr<'a>]),
    CloneArray(&'a Expr<'a>),
    /// The operand is converted to the node's type.
    Unary(UnaryOp, &'a Expr<'a>),
    Binary(Operation, &'a Expr<'a>, &'a Expr<'a>),
    /// Of operands of any types.
    Concatenation(&'a [&'a Expr<'a>]),
    Assign {
        target: &'a Expr<'a>,
        value: &'a Expr<'a>,
    },
    /// `target op= operand`. The result is cast to the target's type.
    Compound {
        operation: Operation,
        target: &'a Expr<'a>,
        operand: &'a Expr<'a>,
    },
    Step {
        op: StepOp,
        target: &'a Expr<'a>,
        gives_old: bool,
    },
    /// The branches are converted to the node's type.
    Conditional {
        condition: &'a Expr<'a>,
        then: &'a Expr<'a>,
        otherwise: &'a Expr<'a>,
    },
    /// To the node's type, where no cast is written.
    Convert(&'a Expr<'a>),
    Cast(&'a Expr<'a>),
    InstanceOf {
        operand: &'a Expr<'a>,
        tested: &'a Ty<'a>,
        binding: Option<&'a Variable<'a>>,
    },
    ClassLiteral(&'a Ty<'a>),
    Lambda(&'a Lambda<'a>),
    /// What it yields is converted to the node's type.
    Switch(&'a Switch<'a>),
    Extension(&'a godiva::Expr<'a>),
}

/// A binary operator on particular types.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Operation {
    pub op: BinaryOp,
    /// What the operands are converted to, but for a shift's count. Without one, `+` concatenates, and `==` and `!=`
    /// compare objects.
    pub operands: Option<Primitive>,
}

impl Operation {
    /// What `op` is on two primitive types, if it takes them.
    pub fn on(op: BinaryOp, left: Primitive, right: Primitive) -> Option<Self> {
        let booleans = (left == Primitive::Boolean && right == Primitive::Boolean).then_some(Primitive::Boolean);
        let numbers = (left != Primitive::Boolean && right != Primitive::Boolean).then(|| promoted(left, right));
        let integers = numbers.filter(|&ty| is_integral(ty));
        let operands = match op {
            BinaryOp::And | BinaryOp::Or => booleans,
            BinaryOp::Equal | BinaryOp::NotEqual => numbers.or(booleans),
            _ if op.is_bitwise() => integers.or(booleans),
            _ if op.is_shift() => integers.map(|_| promoted(left, left)),
            _ => numbers,
        };
        operands.map(|ty| Self { op, operands: Some(ty) })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dispatch {
    /// By the receiver's class, unless only one method is possible.
    Virtual,
    /// The receiver's class is known, but it may be null.
    Final,
    /// This very method, on a receiver that is not null.
    Direct,
}

/// What a call and a creation have in common.
#[derive(Clone, Copy)]
pub struct Invocation<'a> {
    pub method: &'a Method<'a>,
    /// For the method's own type parameters.
    pub type_arguments: &'a [Ty<'a>],
    /// One for each parameter, so those of a variadic one are in an array.
    pub arguments: &'a [&'a Expr<'a>],
    /// The exceptions that it declares, as they are for these type arguments.
    pub thrown: &'a [Ty<'a>],
    /// Whether it declares one more, whose type nothing determines.
    pub has_unknown_throws: bool,
    /// How the method itself can fail.
    pub failure: Effects,
    /// Where its errors are shown, and what a stack trace points at.
    pub position: Span,
    /// Of the method's name; `None` if the language implies the call.
    pub name: Option<Span>,
}

#[derive(Clone, Copy)]
pub struct Call<'a> {
    /// That of a static method, if one is written, is only evaluated.
    pub receiver: Option<&'a Expr<'a>>,
    pub dispatch: Dispatch,
    pub invocation: Invocation<'a>,
}

#[derive(Clone, Copy)]
pub struct New<'a> {
    /// The class after `new`.
    pub named: &'a Class<'a>,
    /// The anonymous class below it, if there is one.
    pub body: Option<LocalClass<'a>>,
    /// The enclosing instance that `named` needs.
    pub outer: Option<&'a Expr<'a>>,
    /// The locals that the object takes a copy of, as far as they are known here.
    pub captures: &'a [&'a Variable<'a>],
    /// The enum constant that the object is.
    pub constant: Option<&'a Field<'a>>,
    /// For an interface, the constructor is that of `Object`.
    pub invocation: Invocation<'a>,
}

/// A lambda, or a method reference as the lambda that passes its parameters on.
#[derive(Clone, Copy)]
pub struct Lambda<'a> {
    pub interface: &'a Class<'a>,
    /// The method that it implements.
    pub method: &'a Method<'a>,
    /// The object before `::`.
    pub receiver: Option<Binding<'a>>,
    pub body: Body<'a>,
    pub is_reference: bool,
}

impl<'a> Expr<'a> {
    /// The value of a constant of type `int` or narrower, `boolean` included.
    pub fn int_constant(&self) -> Option<i32> {
        match self.constant {
            Some(Constant::Int(number)) => Some(number),
            _ => None,
        }
    }

    /// Whether it is the constant `true`, or `false`.
    pub fn is_always(&self, truth: bool) -> bool {
        self.int_constant() == Some(truth.into())
    }

    /// The part of it that a message or a stack trace points at.
    pub fn position(&self) -> Span {
        match self.kind {
            ExprKind::Field { name, .. } | ExprKind::Length(_, name) => name,
            ExprKind::Call(call) => call.invocation.position,
            ExprKind::Convert(operand) => operand.position(),
            _ => self.span,
        }
    }

    /// Without the conversions that are implied around it.
    pub fn unconverted(&'a self) -> &'a Self {
        let mut expr = self;
        while let ExprKind::Convert(operand) = expr.kind {
            expr = operand;
        }
        expr
    }

    /// The variables, fields and elements that this very node assigns.
    pub fn assigned(&'a self) -> &'a [&'a Self] {
        match &self.kind {
            ExprKind::Assign { target, .. } | ExprKind::Compound { target, .. } | ExprKind::Step { target, .. } => {
                std::slice::from_ref(target)
            }
            ExprKind::Extension(node) => node.assigned(),
            _ => &[],
        }
    }

    /// The pattern variables that are matched when this condition has the value `when`.
    pub fn matched_when(&'a self, when: bool) -> Vec<&'a Variable<'a>> {
        let mut found = Vec::new();
        let mut pending = vec![(self, when)];
        while let Some((expr, when)) = pending.pop() {
            let operands = match (expr.kind, when) {
                (ExprKind::InstanceOf { binding, .. }, true) => {
                    found.extend(binding);
                    continue;
                }
                (ExprKind::Unary(UnaryOp::Not, operand), _) => {
                    pending.push((operand, !when));
                    continue;
                }
                (ExprKind::Convert(operand), _) => &[operand][..],
                (ExprKind::Binary(Operation { op: BinaryOp::And, .. }, left, right), true)
                | (ExprKind::Binary(Operation { op: BinaryOp::Or, .. }, left, right), false) => &[left, right],
                (ExprKind::Error(operands), _) => operands,
                (ExprKind::Extension(node), _) => node.deciding_operands(when),
                _ => &[],
            };
            pending.extend(operands.iter().rev().map(|&operand| (operand, when)));
        }
        found
    }
}

impl Call<'_> {
    /// Whether the method that runs depends on the receiver's class.
    pub fn is_virtual(&self) -> bool {
        self.dispatch == Dispatch::Virtual && self.invocation.method.is_overridable()
    }
}

impl<'a> New<'a> {
    /// The class of the object.
    pub fn class(&self) -> &'a Class<'a> {
        self.body.map_or(self.named, |body| body.class)
    }
}
