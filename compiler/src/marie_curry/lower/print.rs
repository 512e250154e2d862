//! `print` and `show`: a generated function for each type. They loop over lists, so they go only as deep as the type.

use super::expr::list_from_array;
use super::layout::{Couple, Layout};
use super::statement::Body;
use super::{Helper, Lowering};
use crate::ir::typed::{ClassId, Expr, Local, Locals, Type};
use crate::marie_curry::checked::{self, ExprKind};
use crate::marie_curry::types::Ty;

/// Where the text of a value goes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Sink {
    Output,
    /// The runtime gathers it for `show`.
    Shown,
}

/// The natives that add each kind of piece to a sink.
struct SinkNatives {
    int: &'static str,
    char: &'static str,
    word: &'static str,
}

impl Sink {
    fn natives(self) -> SinkNatives {
        match self {
            Self::Output => SinkNatives { int: "stream.write_int", char: "stream.write_char", word: "console.write" },
            Self::Shown => SinkNatives { int: "show.add_int", char: "show.add_char", word: "show.add_word" },
        }
    }
}

impl<'a> Body<'_, '_, 'a> {
    pub(super) fn print(&mut self, value: &checked::Expr<'a>) -> Expr<'a> {
        let code = if let ExprKind::Text(text) = value.kind {
            let text = self.lowering.string(text);
            self.lowering.native("console.write_line", &[text], Type::Void)
        } else {
            let ty = self.lowering.settle(value.ty);
            let value = self.expr(value);
            self.lowering.print(ty, value)
        };
        self.b.at(value.span).statements(&[code])
    }
}

impl<'a> Lowering<'_, 'a> {
    fn print(&mut self, ty: Ty, value: Expr<'a>) -> Expr<'a> {
        if ty == Ty::INT {
            return self.native("stream.write_int_line", &[value], Type::Void);
        }
        let machine = self.machine(ty);
        self.helper(Helper::Print(ty), &[(machine, value)], Type::Void, |this, _, params| {
            let write = this.write_whole(Sink::Output, ty, params[0]);
            this.b.statements(&[write, this.write_char(Sink::Output, '\n')])
        })
    }

    pub(super) fn show(&mut self, ty: Ty, value: Expr<'a>) -> Expr<'a> {
        let ty = self.settle(ty);
        if ty == Ty::STRING {
            return value;
        }
        let machine = self.machine(ty);
        let node = self.couple(Ty::STRING);
        self.helper(Helper::Show(ty), &[(machine, value)], Type::Ref(node.class), |this, locals, params| {
            let b = this.b;
            let write = this.write_whole(Sink::Shown, ty, params[0]);
            let points = this.native("show.finish", &[], Type::Ref(ClassId::I32_ARRAY));
            b.block(&[write, list_from_array(b, locals, node, points, |array, at| b.element(array, at, Type::I32))])
        })
    }

    /// An empty list has no brackets unless it is part of something.
    fn write_whole(&mut self, sink: Sink, ty: Ty, value: Local) -> Expr<'a> {
        let b = self.b;
        let write = self.write(sink, ty, b.get(value));
        match self.layout(ty) {
            Layout::List(..) => b.if_then(b.not(b.is_null(b.get(value))), write),
            _ => write,
        }
    }

    fn write_char(&mut self, sink: Sink, character: char) -> Expr<'a> {
        self.write(sink, Ty::CHAR, self.b.i32(character as i32))
    }

    /// `value` has no effects, and is not evaluated if its type tells all.
    fn write(&mut self, sink: Sink, ty: Ty, value: Expr<'a>) -> Expr<'a> {
        let b = self.b;
        let machine = self.machine(ty);
        let text = match (self.layout(ty), ty) {
            (Layout::List(node, element), _) => {
                return self.helper(
                    Helper::Write(sink, ty),
                    &[(machine, value)],
                    Type::Void,
                    |this, locals, params| this.write_list(sink, locals, node, element, params[0]),
                );
            }
            (Layout::Pair(pair, first, second), _) => {
                return self.helper(Helper::Write(sink, ty), &[(machine, value)], Type::Void, |this, _, params| {
                    b.statements(&[
                        this.write_char(sink, '('),
                        this.write(sink, first, b.field(b.get(params[0]), pair.first)),
                        this.write_char(sink, ','),
                        this.write(sink, second, b.field(b.get(params[0]), pair.second)),
                        this.write_char(sink, ')'),
                    ])
                });
            }
            (Layout::Function(..), _) => self.string("(closure)"),
            (_, Ty::INT) => return self.native(sink.natives().int, &[value], Type::Void),
            (_, Ty::CHAR) => return self.native(sink.natives().char, &[value], Type::Void),
            (_, Ty::BOOL) => b.if_else(Type::STRING, value, self.string("True"), self.string("False")),
            (_, Ty::UNIT) => self.string("()"),
            _ => self.string("void"),
        };
        self.native(sink.natives().word, &[text], Type::Void)
    }

    fn write_list(&mut self, sink: Sink, locals: &mut Locals, node: Couple, element: Ty, list: Local) -> Expr<'a> {
        let b = self.b;
        let has_more = b.not(b.is_null(b.get(list)));
        let step = [
            self.write(sink, element, b.field(b.get(list), node.first)),
            b.set(list, b.field(b.get(list), node.second)),
        ];
        if element == Ty::CHAR {
            return b.while_loop(locals, has_more, b.statements(&step));
        }
        let separated = b.statements(&[step[0], step[1], b.if_then(has_more, self.write_char(sink, ','))]);
        b.statements(&[
            self.write_char(sink, '['),
            b.while_loop(locals, has_more, separated),
            self.write_char(sink, ']'),
        ])
    }
}
