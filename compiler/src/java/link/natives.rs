//! The library's `native` methods: functions of the runtime, and operations of the machine itself.

use super::functions::unreachable_func;
use crate::ir::typed::{BinaryOp, Condition, Const, Expr, Func, Locals, Type, UnaryOp};
use crate::java::Checker;
use crate::java::body::Mode;
use crate::java::model::{Method, annotation_text};
use crate::source::Span;

/// What the library can ask about a class's number that the machine does not know.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum ClassQuery {
    EnumConstants,
    IsInterface,
}

impl<'a> Checker<'a, '_> {
    pub(crate) fn native_call(&mut self, method: &'a Method<'a>, arguments: &[Expr<'a>], span: Span) -> Expr<'a> {
        let (b, parameters, result) = (self.at(span), self.machine_parameters(method), self.machine_result(method));
        let annotation = |name| annotation_text(&method.tree()?.modifiers, name).filter(|_| method.owner.is_library());
        if let Some(name) = annotation("Native") {
            let is_kept = self.mode == Mode::Lower;
            return b.call(
                if is_kept { self.program.import(&name, &parameters, result) } else { unreachable_func(result) },
                arguments,
            );
        }
        let exact =
            |(&argument, &ty): (&Expr<'a>, &Type)| if ty.is_pointer() { b.cast(argument, ty) } else { argument };
        let arguments: Vec<_> = arguments.iter().zip(&parameters).map(exact).collect();
        annotation("Intrinsic").and_then(|name| self.intrinsic(&name, &arguments, result, span)).unwrap_or_else(|| {
            self.refuse(method.name.span, format!("the `native` method `{}` is not supported", method.name.text)).expr
        })
    }

    fn intrinsic(&mut self, name: &str, arguments: &[Expr<'a>], result: Type, span: Span) -> Option<Expr<'a>> {
        let b = self.at(span);
        Some(match (name, arguments) {
            ("fail", []) => b.fail(),
            ("length", [array]) => b.length(array),
            ("classof", [object]) => b.class_of(object),
            ("convert", [value]) => b.convert(value, result),
            ("cast", [value]) => b.cast(value, result),
            ("element", [array, index]) => b.element(
                array,
                index,
                self.program.module.classes[array.ty.class()?.index()].element.unwrap_or(result),
            ),
            ("enum_constants", _) => b.call(self.class_query(ClassQuery::EnumConstants, result), arguments),
            ("is_interface", _) => b.call(self.class_query(ClassQuery::IsInterface, result), arguments),
            (_, [operand]) => b.unary(UnaryOp::from_name(name)?, operand),
            (_, [first, second]) => b.binary(BinaryOp::from_name(name)?, first, second),
            _ => return None,
        })
    }

    fn class_query(&mut self, query: ClassQuery, result: Type) -> Func {
        if self.mode != Mode::Lower {
            return unreachable_func(result);
        }
        let declare = || self.program.declare(format!("java.lang.Class.<{query:?}>"), &[Type::I32], result);
        *self.link.class_queries.entry(query).or_insert_with(declare)
    }

    /// Defines the queries that are used, for the classes that the program has so far.
    pub(super) fn define_class_queries(&mut self) {
        for (query, func) in self.link.class_queries.clone() {
            let (b, locals) = (self.at(Span::NONE), Locals::new(&[Type::I32]));
            let mut code = Vec::new();
            for (class, id) in self.link.classes.clone() {
                let answer = match query {
                    ClassQuery::IsInterface if class.is_interface() => Some(b.bool(true)),
                    ClassQuery::EnumConstants if class.is_enum() => {
                        Some(self.call_library(class.raw(), "values", &[], &[], Span::NONE))
                    }
                    _ => continue,
                };
                let is_this_one = b.compare(Condition::Eq, b.get(locals.param(0)), b.constant(Const::Class(id)));
                code.push(b.if_then(is_this_one, b.ret(answer)));
            }
            code.push(b.ret(Some(b.zero(func.result))));
            self.program.define(func, locals, b.statements(&code));
            self.program.function_mut(func).hidden = true;
        }
    }
}
