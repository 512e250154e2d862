//! The library's `native` methods: functions of the runtime, and operations of the machine itself.

use super::calls::Manner;
use super::{Code, Function, Lowerer, Lowering};
use crate::ir::symbols::{Annotation, Class, Definition, Method, find_annotation};
use crate::ir::typed::{BinaryOp, Condition, Const, Type, UnaryOp};
use crate::java::link::{ClassQuery, Linker};
use crate::source::Span;

impl<'a> Lowerer<'_, 'a, '_> {
    pub(super) fn native_call(&mut self, method: &'a Method<'a>, operands: &[Code<'a>], span: Span) -> Code<'a> {
        let b = self.at(span);
        let parameters = self.link.machine_parameters(method);
        let result = self.link.machine_result(method);
        let annotations = self.link.analysis.method_annotations(method);
        let annotation = |name| find_annotation(annotations, name).and_then(Annotation::text);
        if let Some(name) = annotation("Native") {
            return b.call(self.link.program.import(&name, &parameters, result), operands);
        }
        let exact = |(&operand, &ty): (&Code<'a>, &Type)| if ty.is_pointer() { b.cast(operand, ty) } else { operand };
        let operands: Vec<_> = operands.iter().zip(&parameters).map(exact).collect();
        annotation("Intrinsic").and_then(|name| self.intrinsic(&name, &operands, result, span)).unwrap_or_else(|| {
            self.types.log.error(method.name.span, "the library names an operation that the machine lacks");
            b.zero(result)
        })
    }

    fn intrinsic(&mut self, name: &str, operands: &[Code<'a>], result: Type, span: Span) -> Option<Code<'a>> {
        let b = self.at(span);
        Some(match (name, operands) {
            ("fail", []) => b.fail(),
            ("length", [array]) => b.length(array),
            ("classof", [object]) => b.class_of(object),
            ("convert", [value]) => b.convert(value, result),
            ("cast", [value]) => b.cast(value, result),
            ("element", [array, index]) => {
                let element = self.link.program.module.classes[array.ty.class()?.index()].element;
                b.element(array, index, element.unwrap_or(result))
            }
            ("enum_constants", _) => b.call(self.link.class_query(ClassQuery::EnumConstants, result), operands),
            ("is_interface", _) => b.call(self.link.class_query(ClassQuery::IsInterface, result), operands),
            (_, [operand]) => b.unary(UnaryOp::from_name(name)?, operand),
            (_, [first, second]) => b.binary(BinaryOp::from_name(name)?, first, second),
            _ => return None,
        })
    }

    /// `None` if the answer is zero or null.
    fn answer(&mut self, query: ClassQuery, class: &'a Class<'a>) -> Option<Code<'a>> {
        match query {
            ClassQuery::IsInterface => class.is_interface().then(|| self.at(Span::NONE).bool(true)),
            ClassQuery::EnumConstants if class.is_enum() => {
                let namesakes = self.types.declared_methods_named(class, "values");
                let values = namesakes.iter().find(|method| method.definition == Definition::EnumValues)?;
                Some(self.emit_call(values, Vec::new(), Manner::DIRECT, Span::NONE))
            }
            ClassQuery::EnumConstants => None,
        }
    }
}

/// Defines the queries that are used, for the classes that the program has so far.
pub(super) fn define_class_queries<'a>(link: &mut Linker<'a, '_>, extension: &dyn Lowering<'a>) {
    let Some(root) = link.types.object().class() else { return };
    for (query, func) in link.class_queries() {
        let mut lowerer = Lowerer::new(link, extension, Function::new(root, true, &[Type::I32]));
        let b = lowerer.at(Span::NONE);
        let number = b.get(lowerer.function.locals.param(0));
        let mut code = Vec::new();
        for (class, id) in lowerer.link.classes() {
            let Some(answer) = lowerer.answer(query, class) else { continue };
            code.push(b.if_then(b.compare(Condition::Eq, number, b.constant(Const::Class(id))), b.ret(Some(answer))));
        }
        code.push(b.ret(Some(b.zero(func.result))));
        lowerer.define(func, b.statements(&code));
    }
}
