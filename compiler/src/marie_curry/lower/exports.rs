//! Top-level functions as another language calls them, with values converted from and to `any`.

use mvm_runtime::Any;

use super::expr::list_from_array;
use super::layout::{Couple, Layout};
use super::statement::Body;
use super::{Helper, Lowering};
use crate::contract::Export;
use crate::ir::typed::{BinaryOp, ClassId, Condition, Const, Expr, Local, Locals, Type, UnaryOp};
use crate::marie_curry::checked::{self, ExprKind, VarId};
use crate::marie_curry::types::{Shape, Ty};

const ANY_ARRAY: Type = Type::Ref(ClassId::ANY_ARRAY);
const CODE_POINTS: Type = Type::Ref(ClassId::I32_ARRAY);

impl<'a> Lowering<'_, 'a> {
    /// `None` unless the variable is a function whose arguments and result can cross.
    pub(super) fn export(&mut self, variable: VarId) -> Option<Export<'a>> {
        let declared = self.checked.variables[variable.0];
        let types = &self.checked.types;
        let mut params = Vec::new();
        let mut result = declared.ty;
        while let Shape::Function(param, rest) = types.shape(result) {
            params.push(param);
            result = rest;
        }
        let holds_function = |&ty: &Ty| types.find_leaf(ty, |leaf| matches!(leaf, Shape::Function(..))).is_some();
        if params.is_empty() || params.iter().chain([&result]).any(holds_function) {
            return None;
        }
        let signature = vec![Type::Any; params.iter().filter(|&&param| param != Ty::UNIT).count()];
        let func = self.program.declare(declared.name.text, &signature, Type::Any);
        self.program.function_mut(func).hidden = true;

        let b = self.b;
        let mut body = Body::new(self, &signature);
        let mut args = Vec::new();
        let mut taken = 0;
        for param in params {
            if param == Ty::UNIT {
                args.push(b.i32(0));
            } else {
                args.push(body.lowering.import_value(param, b.get(body.locals.param(taken))));
                taken += 1;
            }
        }
        let kind = ExprKind::Read { variable, is_assigned: !declared.may_be_unassigned };
        let call = body.apply_values(b, &checked::Expr { kind, ty: declared.ty, span: declared.name.span }, args);
        let value = body.lowering.export_value(result, call.value(b));
        let code = body.lowering.throwing_strings(&mut body.locals, Type::Any, value);
        body.define(func, code);
        Some(Export { name: declared.name.text, arity: signature.len(), func })
    }

    fn atom(&self, atom: Any) -> Expr<'a> {
        self.b.constant(atom.as_atom().map_or(Const::Null, Const::Atom))
    }

    fn import_value(&mut self, ty: Ty, value: Expr<'a>) -> Expr<'a> {
        let machine = self.machine(ty);
        self.helper(Helper::Import(ty), &[(Type::Any, value)], machine, |this, locals, params| {
            let (fits, converted) = this.conversion(locals, ty, this.b.get(params[0]));
            let complaint = format!("expected a value of type {}", this.type_name(ty));
            this.b.if_else(machine, fits, converted, this.b.throw(this.string(&complaint)))
        })
    }

    /// Whether `value` can become a `ty`, and what it becomes.
    fn conversion(&mut self, locals: &mut Locals, ty: Ty, value: Expr<'a>) -> (Expr<'a>, Expr<'a>) {
        let b = self.b;
        let is_string = b.instance_of(value, ClassId::STRING);
        let string = b.cast(value, Type::STRING);
        let is_array = b.instance_of(value, ClassId::ANY_ARRAY);
        let array = b.cast(value, ANY_ARRAY);
        let has_length = |array, length| b.compare(Condition::Eq, b.length(array), b.i32(length));
        match (self.layout(ty), ty) {
            (_, Ty::INT) => {
                let is_small = b.unary(UnaryOp::IsSmall, value);
                let fits = self.native("any.is_i64", &[value], Type::I32);
                let large = self.native("any.to_i64", &[value], Type::I64);
                (b.or(is_small, fits), b.if_else(Type::I64, is_small, b.convert(value, Type::I64), large))
            }
            (_, Ty::BOOL) => {
                let [is_true, is_false] =
                    [Any::TRUE, Any::FALSE].map(|it| b.compare(Condition::Eq, value, self.atom(it)));
                (b.or(is_true, is_false), is_true)
            }
            (_, Ty::CHAR) => {
                let points = self.native("code_points.from_text", &[string], CODE_POINTS);
                (b.and(is_string, has_length(points, 1)), b.element(points, b.i32(0), Type::I32))
            }
            (_, Ty::STRING) => (is_string, self.unpack(string)),
            (Layout::List(node, element), _) => {
                let import = |array, index| self.import_value(element, b.element(array, index, Type::Any));
                (is_array, list_from_array(b, locals, node, array, import))
            }
            (Layout::Pair(pair, first, second), _) => {
                let [first, second] = [(first, 0), (second, 1)]
                    .map(|(ty, index)| self.import_value(ty, b.element(array, b.i32(index), Type::Any)));
                (b.and(is_array, has_length(array, 2)), pair.construct(b, locals, first, second))
            }
            _ => (b.bool(true), b.i32(0)),
        }
    }

    fn export_value(&mut self, ty: Ty, value: Expr<'a>) -> Expr<'a> {
        let b = self.b;
        let machine = self.machine(ty);
        self.helper(Helper::Export(ty), &[(machine, value)], Type::Any, |this, locals, params| {
            let value = b.get(params[0]);
            let mut array_of = |class, element, items: &[Expr<'a>]| {
                let array = locals.local(Type::Ref(class));
                let mut code = vec![b.set(array, b.new_array(class, b.i32(items.len() as i32)))];
                code.extend(
                    (0..).zip(items).map(|(index, item)| b.set_element(b.get(array), b.i32(index), element, item)),
                );
                b.block(&[b.statements(&code), b.get(array)])
            };
            match (this.layout(ty), ty) {
                (_, Ty::INT) => this.native("any.from_i64", &[value], Type::Any),
                (_, Ty::BOOL) => b.if_else(Type::Any, value, this.atom(Any::TRUE), this.atom(Any::FALSE)),
                (_, Ty::CHAR) => {
                    let points = array_of(ClassId::I32_ARRAY, Type::I32, &[value]);
                    this.native("code_points.to_text", &[points], Type::STRING)
                }
                (Layout::List(node, Ty::CHAR), _) => {
                    let points = this.array_from_list(locals, node, params[0], b.field(value, node.first));
                    this.native("code_points.to_text", &[points], Type::STRING)
                }
                (Layout::List(node, element), _) => {
                    let element = this.export_value(element, b.field(value, node.first));
                    this.array_from_list(locals, node, params[0], element)
                }
                (Layout::Pair(pair, first, second), _) => {
                    let parts = [(first, pair.first), (second, pair.second)]
                        .map(|(ty, field)| this.export_value(ty, b.field(value, field)));
                    array_of(ClassId::ANY_ARRAY, Type::Any, &parts)
                }
                _ => this.atom(Any::NONE),
            }
        })
    }

    /// An array of the values that `element` has as `list` steps through its nodes.
    fn array_from_list(&mut self, locals: &mut Locals, node: Couple, list: Local, element: Expr<'a>) -> Expr<'a> {
        let b = self.b;
        let class = self.program.array_of(element.ty);
        let start = locals.local(list.ty);
        let array = locals.local(Type::Ref(class));
        let count = locals.local(Type::I32);
        let mut walk = |visit| {
            let next = b.set(count, b.binary(BinaryOp::Add, b.get(count), b.i32(1)));
            let round = b.statements(&[visit, next, b.set(list, b.field(b.get(list), node.second))]);
            let walk = b.while_loop(locals, b.not(b.is_null(b.get(list))), round);
            b.statements(&[b.set(list, b.get(start)), b.set(count, b.i32(0)), walk])
        };
        b.block(&[
            b.set(start, b.get(list)),
            walk(b.nothing()),
            b.set(array, b.new_array(class, b.get(count))),
            walk(b.set_element(b.get(array), b.get(count), element.ty, element)),
            b.get(array),
        ])
    }
}
