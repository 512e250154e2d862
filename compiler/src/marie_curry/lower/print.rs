//! `print`: a generated function for each type. They loop over lists, so they go only as deep as the type.

use super::layout::{Couple, Layout};
use super::statement::Body;
use super::{Helper, Lowering};
use crate::ir::typed::{Expr, Local, Locals, Type};
use crate::marie_curry::checked::{self, ExprKind};
use crate::marie_curry::types::Ty;

impl<'a> Body<'_, '_, 'a> {
    pub(super) fn print(&mut self, value: &checked::Expr<'a>) -> Expr<'a> {
        let code = if let ExprKind::Text(text) = value.kind {
            let text = self.lowering.string(text);
            self.lowering.native("console.write_line", &[text], Type::Void)
        } else {
            let (ty, value) = (self.lowering.settle(value.ty), self.expr(value));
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
            let (b, value) = (this.b, this.b.get(params[0]));
            let mut write = this.write(ty, value);
            if let Layout::List(..) = this.layout(ty) {
                write = b.if_then(b.not(b.is_null(value)), write);
            }
            b.statements(&[write, this.write_char('\n')])
        })
    }

    fn write_char(&mut self, character: char) -> Expr<'a> {
        self.write(Ty::CHAR, self.b.i32(character as i32))
    }

    fn write_string(&mut self, string: Expr<'a>) -> Expr<'a> {
        self.native("console.write", &[string], Type::Void)
    }

    /// `value` has no effects, and is not evaluated if its type tells all.
    fn write(&mut self, ty: Ty, value: Expr<'a>) -> Expr<'a> {
        let (b, machine) = (self.b, self.machine(ty));
        let text = match (self.layout(ty), ty) {
            (Layout::List(node, element), _) => {
                return self.helper(Helper::Write(ty), &[(machine, value)], Type::Void, |this, locals, params| {
                    this.write_list(locals, node, element, params[0])
                });
            }
            (Layout::Pair(pair, first, second), _) => {
                return self.helper(Helper::Write(ty), &[(machine, value)], Type::Void, |this, _, params| {
                    b.statements(&[
                        this.write_char('('),
                        this.write(first, b.field(b.get(params[0]), pair.first)),
                        this.write_char(','),
                        this.write(second, b.field(b.get(params[0]), pair.second)),
                        this.write_char(')'),
                    ])
                });
            }
            (Layout::Function(..), _) => self.string("(closure)"),
            (_, Ty::INT) => return self.native("stream.write_int", &[value], Type::Void),
            (_, Ty::CHAR) => return self.native("stream.write_char", &[value], Type::Void),
            (_, Ty::BOOL) => b.if_else(Type::STRING, value, self.string("True"), self.string("False")),
            (_, Ty::UNIT) => self.string("()"),
            _ => self.string("void"),
        };
        self.write_string(text)
    }

    fn write_list(&mut self, locals: &mut Locals, node: Couple, element: Ty, list: Local) -> Expr<'a> {
        let b = self.b;
        let has_more = b.not(b.is_null(b.get(list)));
        let step =
            [self.write(element, b.field(b.get(list), node.first)), b.set(list, b.field(b.get(list), node.second))];
        if element == Ty::CHAR {
            return b.while_loop(locals, has_more, b.statements(&step));
        }
        let separated = b.statements(&[step[0], step[1], b.if_then(has_more, self.write_char(','))]);
        b.statements(&[self.write_char('['), b.while_loop(locals, has_more, separated), self.write_char(']')])
    }
}
