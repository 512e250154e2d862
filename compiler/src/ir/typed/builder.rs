//! Makes expressions and works out their types.

use bumpalo::Bump;

use super::{
    Backtracking, BinaryOp, Callee, Catch, ClassId, Condition, Const, Expr, Field, Func, Kind, Label, Local, Locals,
    Node, Place, Type, UnaryOp,
};
use crate::source::Span;

/// An arena, and the span that new nodes get. Code with `Span::NONE` takes the position of the code around it.
#[derive(Clone, Copy)]
pub struct Builder<'a> {
    pub arena: &'a Bump,
    pub span: Span,
}

impl<'a> Builder<'a> {
    pub fn new(arena: &'a Bump) -> Self {
        Self { arena, span: Span::NONE }
    }

    pub fn at(self, span: Span) -> Self {
        Self { span, ..self }
    }

    pub fn node(self, ty: Type, kind: Kind<'a>) -> Expr<'a> {
        self.arena.alloc(Node { kind, ty: ty.widened(), span: self.span, backtracking: Backtracking::of(&kind) })
    }

    pub fn constant(self, constant: Const) -> Expr<'a> {
        self.node(constant.ty(), Kind::Const(constant))
    }

    pub fn bool(self, value: bool) -> Expr<'a> {
        self.i32(value.into())
    }

    pub fn i32(self, value: i32) -> Expr<'a> {
        self.constant(Const::I32(value))
    }

    pub fn i64(self, value: i64) -> Expr<'a> {
        self.constant(Const::I64(value))
    }

    pub fn f32(self, value: f32) -> Expr<'a> {
        self.constant(Const::F32(value.to_bits()))
    }

    pub fn f64(self, value: f64) -> Expr<'a> {
        self.constant(Const::F64(value.to_bits()))
    }

    /// Zero or null.
    pub fn zero(self, ty: Type) -> Expr<'a> {
        self.node(ty, Kind::Const(Const::zero(ty)))
    }

    pub fn get(self, place: impl Into<Place<'a>>) -> Expr<'a> {
        let place = place.into();
        self.node(place.ty(), Kind::Get(place))
    }

    pub fn set(self, place: impl Into<Place<'a>>, value: Expr<'a>) -> Expr<'a> {
        let place = place.into();
        self.node(place.ty(), Kind::Set(place, value))
    }

    pub fn field(self, object: Expr<'a>, field: Field) -> Expr<'a> {
        self.get(Place::Field(object, field))
    }

    pub fn set_field(self, object: Expr<'a>, field: Field, value: Expr<'a>) -> Expr<'a> {
        self.set(Place::Field(object, field), value)
    }

    pub fn element(self, array: Expr<'a>, index: Expr<'a>, element: Type) -> Expr<'a> {
        self.get(Place::Element(array, index, element))
    }

    pub fn set_element(self, array: Expr<'a>, index: Expr<'a>, element: Type, value: Expr<'a>) -> Expr<'a> {
        self.set(Place::Element(array, index, element), value)
    }

    pub fn unary(self, op: UnaryOp, operand: Expr<'a>) -> Expr<'a> {
        self.node(op.result(operand.ty).unwrap_or(operand.ty), Kind::Unary(op, operand))
    }

    pub fn binary(self, op: BinaryOp, a: Expr<'a>, b: Expr<'a>) -> Expr<'a> {
        self.node(a.ty, Kind::Binary(op, a, b))
    }

    /// Between numeric types, narrow ones included, or between `I64` and a small `Any`.
    pub fn convert(self, value: Expr<'a>, to: Type) -> Expr<'a> {
        let wide = if value.ty == to.widened() { value } else { self.node(to, Kind::Convert(value)) };
        match to {
            Type::I8 => self.unary(UnaryOp::ToI8, wide),
            Type::U16 => self.unary(UnaryOp::ToU16, wide),
            Type::I16 => self.unary(UnaryOp::ToI16, wide),
            _ => wide,
        }
    }

    pub fn compare(self, condition: Condition, a: Expr<'a>, b: Expr<'a>) -> Expr<'a> {
        self.node(Type::I32, Kind::Compare(condition, a, b))
    }

    pub fn is_null(self, pointer: Expr<'a>) -> Expr<'a> {
        self.compare(Condition::Eq, pointer, self.constant(Const::Null))
    }

    pub fn small_binary(self, op: BinaryOp, a: Expr<'a>, b: Expr<'a>, fallback: Func) -> Expr<'a> {
        self.node(Type::Any, Kind::SmallBinary(op, a, b, fallback.id))
    }

    pub fn small_compare(self, condition: Condition, a: Expr<'a>, b: Expr<'a>, fallback: Func) -> Expr<'a> {
        self.node(Type::I32, Kind::SmallCompare(condition, a, b, fallback.id))
    }

    pub fn get_item(self, list: Expr<'a>, index: Expr<'a>, items: Field, fallback: Func) -> Expr<'a> {
        self.node(Type::Any, Kind::GetItem([list, index], items.id, fallback.id))
    }

    pub fn set_item(self, list: Expr<'a>, index: Expr<'a>, value: Expr<'a>, items: Field, fallback: Func) -> Expr<'a> {
        self.node(Type::Void, Kind::SetItem([list, index, value], items.id, fallback.id))
    }

    pub fn not(self, condition: Expr<'a>) -> Expr<'a> {
        self.node(Type::I32, Kind::Not(condition))
    }

    pub fn and(self, a: Expr<'a>, b: Expr<'a>) -> Expr<'a> {
        self.node(Type::I32, Kind::And(a, b))
    }

    pub fn or(self, a: Expr<'a>, b: Expr<'a>) -> Expr<'a> {
        self.node(Type::I32, Kind::Or(a, b))
    }

    pub fn new_object(self, class: ClassId) -> Expr<'a> {
        self.node(Type::Ref(class), Kind::New(class))
    }

    pub fn new_array(self, class: ClassId, length: Expr<'a>) -> Expr<'a> {
        self.node(Type::Ref(class), Kind::NewArray(class, length))
    }

    pub fn length(self, array: Expr<'a>) -> Expr<'a> {
        self.node(Type::I32, Kind::Length(array))
    }

    pub fn instance_of(self, value: Expr<'a>, class: ClassId) -> Expr<'a> {
        self.node(Type::I32, Kind::InstanceOf(value, class))
    }

    /// Between pointer types.
    pub fn cast(self, value: Expr<'a>, to: Type) -> Expr<'a> {
        if value.ty == to { value } else { self.node(to, Kind::Cast(value)) }
    }

    pub fn class_of(self, object: Expr<'a>) -> Expr<'a> {
        self.node(Type::I32, Kind::ClassOf(object))
    }

    pub fn check_null(self, object: Expr<'a>) -> Expr<'a> {
        self.node(object.ty, Kind::CheckNull(object))
    }

    /// Calls a `Func`, or a `Selector` on the first argument.
    pub fn call(self, callee: impl Into<(Callee, Type)>, args: &[Expr<'a>]) -> Expr<'a> {
        self.call_or(callee, args, None)
    }

    pub fn call_or(self, callee: impl Into<(Callee, Type)>, args: &[Expr<'a>], on_fail: Option<Label>) -> Expr<'a> {
        let (callee, result) = callee.into();
        self.node(result, Kind::Call { callee, args: self.arena.alloc_slice_copy(args), on_fail })
    }

    pub fn tail_call(self, callee: impl Into<(Callee, Type)>, args: &[Expr<'a>]) -> Expr<'a> {
        self.node(Type::Void, Kind::TailCall { callee: callee.into().0, args: self.arena.alloc_slice_copy(args) })
    }

    /// Has the value of the last.
    pub fn block(self, items: &[Expr<'a>]) -> Expr<'a> {
        self.node(items.last().map_or(Type::Void, |last| last.ty), Kind::Block(self.arena.alloc_slice_copy(items)))
    }

    /// Has no value.
    pub fn statements(self, items: &[Expr<'a>]) -> Expr<'a> {
        self.node(Type::Void, Kind::Block(self.arena.alloc_slice_copy(items)))
    }

    pub fn nothing(self) -> Expr<'a> {
        self.statements(&[])
    }

    /// With `Type::Void`, the branches' values are dropped.
    pub fn if_else(self, ty: Type, condition: Expr<'a>, then: Expr<'a>, otherwise: Expr<'a>) -> Expr<'a> {
        self.node(ty, Kind::If(condition, then, otherwise))
    }

    pub fn if_then(self, condition: Expr<'a>, then: Expr<'a>) -> Expr<'a> {
        self.if_else(Type::Void, condition, then, self.nothing())
    }

    pub fn label(self, label: Label) -> Expr<'a> {
        self.node(Type::Void, Kind::Label(label))
    }

    pub fn goto(self, label: Label) -> Expr<'a> {
        self.node(Type::Void, Kind::Goto(label))
    }

    /// A loop with its test at the bottom, so that a round takes one jump. For `break`, place a label after it; for
    /// `continue`, one at the end of `body`.
    pub fn while_loop(self, locals: &mut Locals, condition: Expr<'a>, body: Expr<'a>) -> Expr<'a> {
        let top = locals.label();
        let test = locals.label();
        let again = self.if_then(condition, self.goto(top));
        self.statements(&[self.goto(test), self.label(top), body, self.label(test), again])
    }

    /// Runs `body` with `index` at each number from `from` up to `limit`.
    pub fn counted_loop(
        self,
        locals: &mut Locals,
        index: Local,
        from: i32,
        limit: Expr<'a>,
        body: Expr<'a>,
    ) -> Expr<'a> {
        let round = self.statements(&[body, self.increment(index)]);
        let repeat = self.while_loop(locals, self.compare(Condition::Lt, self.get(index), limit), round);
        self.statements(&[self.set(index, self.i32(from)), repeat])
    }

    /// Adds 1 to an integer, and gives the sum.
    pub fn increment(self, counter: Local) -> Expr<'a> {
        let one = if counter.ty == Type::I64 { self.i64(1) } else { self.i32(1) };
        self.set(counter, self.binary(BinaryOp::Add, self.get(counter), one))
    }

    pub fn switch(self, value: Expr<'a>, cases: &[(i32, Label)], default: Label) -> Expr<'a> {
        self.node(Type::Void, Kind::Switch { value, cases: self.arena.alloc_slice_copy(cases), default })
    }

    pub fn try_catch(self, ty: Type, body: Expr<'a>, catches: &[Catch<'a>]) -> Expr<'a> {
        self.node(ty, Kind::Try(body, self.arena.alloc_slice_copy(catches)))
    }

    pub fn finally(self, body: Expr<'a>, cleanup: Expr<'a>) -> Expr<'a> {
        self.node(Type::Void, Kind::Finally(body, cleanup))
    }

    pub fn throw(self, exception: Expr<'a>) -> Expr<'a> {
        self.node(Type::Void, Kind::Throw(exception))
    }

    pub fn ret(self, value: Option<Expr<'a>>) -> Expr<'a> {
        self.node(Type::Void, Kind::Return(value))
    }

    pub fn fail(self) -> Expr<'a> {
        self.node(Type::Void, Kind::Fail)
    }

    pub fn suspend(self, value: Option<Expr<'a>>) -> Expr<'a> {
        self.node(Type::Void, Kind::Suspend(value))
    }
}
