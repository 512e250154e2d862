//! The operands of a node, whatever its kind.

use bumpalo::Bump;

use super::{Catch, Expr, Kind, Place};

impl<'a> Kind<'a> {
    /// In the order of their evaluation.
    pub fn for_each_child(&self, mut visit: impl FnMut(Expr<'a>)) {
        let mut of_place = |place: Place<'a>| match place {
            Place::Local(_) | Place::Global(_) => {}
            Place::Field(object, _) => visit(object),
            Place::Element(array, index, _) => {
                visit(array);
                visit(index);
            }
        };
        match *self {
            Kind::Const(_) | Kind::New(_) | Kind::Label(_) | Kind::Goto(_) | Kind::Fail | Kind::Backtrack => {}
            Kind::Return(None) | Kind::Suspend(None) => {}
            Kind::Get(place) => of_place(place),
            Kind::Set(place, value) => {
                of_place(place);
                visit(value);
            }
            Kind::Unary(_, only)
            | Kind::Convert(only)
            | Kind::Not(only)
            | Kind::NewArray(_, only)
            | Kind::Length(only)
            | Kind::InstanceOf(only, _)
            | Kind::Cast(only)
            | Kind::ClassOf(only)
            | Kind::CheckNull(only)
            | Kind::Throw(only)
            | Kind::Choice(only)
            | Kind::Return(Some(only))
            | Kind::Suspend(Some(only))
            | Kind::Switch { value: only, .. } => visit(only),
            Kind::Binary(_, first, second)
            | Kind::Compare(_, first, second)
            | Kind::SmallBinary(_, first, second, _)
            | Kind::SmallCompare(_, first, second, _)
            | Kind::GetItem([first, second], ..)
            | Kind::And(first, second)
            | Kind::Or(first, second)
            | Kind::Finally(first, second)
            | Kind::First(first, second)
            | Kind::Every(first, second) => {
                visit(first);
                visit(second);
            }
            Kind::SetItem([first, second, third], ..) | Kind::If(first, second, third) => {
                visit(first);
                visit(second);
                visit(third);
            }
            Kind::Call { args: items, .. }
            | Kind::TailCall { args: items, .. }
            | Kind::FallibleCall { args: items, .. }
            | Kind::Block(items)
            | Kind::Alternatives(items) => items.iter().for_each(|item| visit(item)),
            Kind::Try(body, catches) => {
                visit(body);
                catches.iter().for_each(|catch| visit(catch.body));
            }
        }
    }

    /// The same operation on `new`, which stand for its children in order.
    pub fn with_children(self, arena: &'a Bump, new: &[Expr<'a>]) -> Self {
        let place = |old| match old {
            Place::Local(_) | Place::Global(_) => old,
            Place::Field(_, field) => Place::Field(new[0], field),
            Place::Element(_, _, element) => Place::Element(new[0], new[1], element),
        };
        let all = || &*arena.alloc_slice_copy(new);
        match self {
            Kind::Const(_) | Kind::New(_) | Kind::Label(_) | Kind::Goto(_) | Kind::Fail | Kind::Backtrack => self,
            Kind::Get(old) => Kind::Get(place(old)),
            Kind::Set(old, _) => Kind::Set(place(old), new[new.len() - 1]),
            Kind::Unary(op, _) => Kind::Unary(op, new[0]),
            Kind::Convert(_) => Kind::Convert(new[0]),
            Kind::Not(_) => Kind::Not(new[0]),
            Kind::NewArray(class, _) => Kind::NewArray(class, new[0]),
            Kind::Length(_) => Kind::Length(new[0]),
            Kind::InstanceOf(_, class) => Kind::InstanceOf(new[0], class),
            Kind::Cast(_) => Kind::Cast(new[0]),
            Kind::ClassOf(_) => Kind::ClassOf(new[0]),
            Kind::CheckNull(_) => Kind::CheckNull(new[0]),
            Kind::Throw(_) => Kind::Throw(new[0]),
            Kind::Choice(_) => Kind::Choice(new[0]),
            Kind::Switch { cases, default, .. } => Kind::Switch { value: new[0], cases, default },
            Kind::Binary(op, ..) => Kind::Binary(op, new[0], new[1]),
            Kind::Compare(condition, ..) => Kind::Compare(condition, new[0], new[1]),
            Kind::SmallBinary(op, _, _, fallback) => Kind::SmallBinary(op, new[0], new[1], fallback),
            Kind::SmallCompare(condition, _, _, fallback) => Kind::SmallCompare(condition, new[0], new[1], fallback),
            Kind::And(..) => Kind::And(new[0], new[1]),
            Kind::Or(..) => Kind::Or(new[0], new[1]),
            Kind::Finally(..) => Kind::Finally(new[0], new[1]),
            Kind::First(..) => Kind::First(new[0], new[1]),
            Kind::Every(..) => Kind::Every(new[0], new[1]),
            Kind::GetItem(_, items, fallback) => Kind::GetItem([new[0], new[1]], items, fallback),
            Kind::SetItem(_, items, fallback) => Kind::SetItem([new[0], new[1], new[2]], items, fallback),
            Kind::If(..) => Kind::If(new[0], new[1], new[2]),
            Kind::Call { callee, on_fail, .. } => Kind::Call { callee, args: all(), on_fail },
            Kind::TailCall { callee, .. } => Kind::TailCall { callee, args: all() },
            Kind::FallibleCall { callee, .. } => Kind::FallibleCall { callee, args: all() },
            Kind::Block(_) => Kind::Block(all()),
            Kind::Alternatives(_) => Kind::Alternatives(all()),
            Kind::Try(_, catches) => {
                let catches = catches.iter().zip(&new[1..]).map(|(catch, &body)| Catch { body, ..*catch });
                Kind::Try(new[0], arena.alloc_slice_fill_iter(catches))
            }
            Kind::Return(_) => Kind::Return(new.first().copied()),
            Kind::Suspend(_) => Kind::Suspend(new.first().copied()),
        }
    }
}
