//! The values of annotations, enum entries and constants, as templates see them.

use super::build::Builder;
use super::constants::{ScopeId, Value};
use super::{Kind, NodeId};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{
    Annotation, AnnotationValue, Class, Expr, ExprKind, Literal, Member, MethodKind, Modifiers, Primitive, TypeKind,
    UnaryOp,
};
use crate::moc::text::from_utf16;
use crate::source::Span;

/// The literal that an expression is, less any sign.
fn literal<'a>(expr: &Expr<'a>) -> Option<Literal<'a>> {
    match expr.kind {
        ExprKind::Literal(literal) => Some(literal),
        ExprKind::Unary { op: UnaryOp::Minus, operand: &Expr { kind: ExprKind::Literal(literal), .. } } => {
            Some(literal)
        }
        _ => None,
    }
}

/// Whether each of an enum's constructors with one parameter takes an integer, and there is such a constructor.
fn takes_integer(class: &Class<'_>) -> bool {
    use Primitive::{Byte, Int, Long, Short};
    let types = class.members.iter().filter_map(|member| match member {
        Member::Method(method) if method.kind == MethodKind::Constructor && method.parameters.len() == 1 => {
            Some(method.parameters[0].ty.kind)
        }
        _ => None,
    });
    let types: Vec<TypeKind<'_>> = types.collect();
    !types.is_empty() && types.iter().all(|ty| matches!(ty, TypeKind::Primitive(Byte | Short | Int | Long)))
}

impl<'a> Builder<'_, 'a> {
    /// `scope` is that of a program's enum, whose entries count in 64 bits from a `long` on.
    pub(super) fn add_entries(&mut self, node: NodeId, class: &Class<'a>, scope: Option<ScopeId>) {
        let takes_integer = takes_integer(class);
        let mut next = 0_i64;
        let mut is_long = false;
        for constant in class.constants {
            let argument = if let [only] = constant.arguments { Some(only) } else { None };
            let value = argument.and_then(|argument| self.constants.evaluate(argument, scope));
            is_long |= matches!(value, Some(Value::Long(_)));
            let given = match value {
                Some(Value::Int(number)) => Some(i64::from(number)),
                Some(Value::Long(number)) => Some(number),
                Some(Value::Char(code)) if takes_integer => Some(i64::from(code)),
                _ => None,
            };
            if let Some(argument) = argument.filter(|_| given.is_none() && takes_integer) {
                let message = format!("the value of `{}` is not a constant that Moc knows", constant.name.text);
                let warning = Diagnostic::warning(argument.span, message)
                    .label(format!("so its `CalculatedValue` is {next}"))
                    .help("if it comes from another file, make that a model too");
                self.positions.report(warning);
            }
            let number = given.unwrap_or(next);
            next = if is_long { number.wrapping_add(1) } else { i64::from((number as i32).wrapping_add(1)) };
            let text = given.map_or(String::new(), |number| format!("= {number}"));
            let entry = self.add(constant.name, Kind::Pair(text.into_bytes().into()));
            self.model.annotate(entry, b"CalculatedValue", number.to_string().as_bytes(), self.model[entry].position);
            self.modify(entry, constant.modifiers);
            if let Kind::Type(ty) = &mut self.model[node].kind {
                ty.entries.get_or_insert_default().push(entry);
            }
        }
    }

    /// `None` unless the static final field is initialised by a constant expression or `null`.
    pub(super) fn constant_text(&mut self, scope: ScopeId, name: &'a str, initializer: &Expr<'a>) -> Option<Vec<u8>> {
        match literal(initializer) {
            Some(_) => Some(self.expression_text(initializer)),
            None => self.constants.field(scope, name)?.text(),
        }
    }

    pub(super) fn annotate(&mut self, node: NodeId, modifiers: Modifiers<'a>) {
        for annotation in modifiers.annotations {
            let key = annotation.name.last().map_or("", |last| last.text);
            let value = self.annotation_value(annotation);
            let position = self.position(annotation.span);
            let pair = self.model.annotate(node, key.as_bytes(), &value, position);
            for (name, value) in annotation.arguments.iter().filter(|(name, _)| name.text != "value") {
                let value = self.value_text(value);
                self.model.annotate(pair, name.text.as_bytes(), &value, position);
            }
        }
    }

    /// One without a `value` has 1, so that it `exists`.
    pub(super) fn annotation_value(&mut self, annotation: &Annotation<'a>) -> Vec<u8> {
        let value = annotation.arguments.iter().find(|(name, _)| name.text == "value");
        value.map_or_else(|| b"1".to_vec(), |(_, value)| self.value_text(value))
    }

    fn value_text(&mut self, value: &AnnotationValue<'a>) -> Vec<u8> {
        match value {
            AnnotationValue::Expr(expr) => self.expression_text(expr),
            AnnotationValue::Annotation(inner) => self.source_text(inner.span).into(),
            AnnotationValue::Array(items) => {
                items.iter().map(|item| self.value_text(item)).collect::<Vec<_>>().join(&b", "[..])
            }
        }
    }

    /// What has a name in it stays as it is written, and so does a character or a real that C would read.
    fn expression_text(&mut self, expr: &Expr<'a>) -> Vec<u8> {
        if let ExprKind::Literal(Literal::String(units)) = expr.kind {
            return from_utf16(units);
        }
        let written = self.source_text(expr.span);
        let is_portable = match literal(expr) {
            Some(Literal::Char(_)) => true,
            Some(Literal::Double(_)) => written.bytes().all(|byte| byte.is_ascii_digit() || b".eE+-".contains(&byte)),
            _ => false,
        };
        let value = if is_portable { None } else { self.constants.evaluate(expr, None) };
        value.and_then(|value| value.text()).unwrap_or_else(|| written.into())
    }

    fn source_text(&self, span: Span) -> &'a str {
        self.positions.unit.sources.text(span)
    }
}
