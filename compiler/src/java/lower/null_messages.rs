//! What a `NullPointerException` says: what was being done, and what was null. The words are those of the JVM.

use super::{Code, Lowerer};
use crate::ir::checked::{Call, Expr, ExprKind, VariableKind};
use crate::ir::symbols::{Class, Primitive, Ty, box_class};
use crate::library::KnownClass;
use crate::source::Span;

/// How many links of a chain such as `a.b[i].c` are spelled out.
const MAX_LINKS: usize = 5;

impl<'a> Lowerer<'_, 'a, '_> {
    /// Gives a message to the null check that `expr` itself makes, if it makes one.
    pub(super) fn explain_use(&mut self, expr: &'a Expr<'a>) {
        if self.function.class.is_library() {
            return;
        }
        match expr.kind {
            ExprKind::Field { .. } | ExprKind::Element { .. } => self.explain_access(expr, "read", "load from"),
            ExprKind::Compound { target, .. } | ExprKind::Step { target, .. } => self.explain_use(target),
            ExprKind::Assign { target, .. } => self.explain_access(target, "assign", "store to"),
            ExprKind::Length(array, position) => self.explain(position, "read the array length", array),
            ExprKind::CloneArray(array) => self.explain(expr.span, "clone the array", array),
            ExprKind::Call(call @ &Call { receiver: Some(receiver), invocation, .. })
                if !invocation.method.is_static() && may_be_null(receiver) =>
            {
                self.explain(invocation.position, &format!("invoke \"{}\"", self.method_name(call)), receiver);
            }
            _ => {}
        }
    }

    fn explain_access(&mut self, variable: &'a Expr<'a>, of_field: &str, of_element: &str) {
        match variable.kind {
            ExprKind::Field { object: Some(object), field, name } if !field.is_static() && may_be_null(object) => {
                self.explain(name, &format!("{of_field} field \"{}\"", field.name.text), object);
            }
            ExprKind::Element { array, .. } => {
                let kind = match variable.ty {
                    Ty::Prim(Primitive::Byte | Primitive::Boolean) => "byte/boolean",
                    Ty::Prim(primitive) => primitive.keyword(),
                    _ => "object",
                };
                self.explain(variable.span, &format!("{of_element} {kind} array"), array);
            }
            _ => {}
        }
    }

    /// `code`, which is the value of `operand`, as a `to`.
    pub(super) fn coerce_operand(&mut self, operand: &'a Expr<'a>, code: Code<'a>, to: Ty<'a>) -> Code<'a> {
        if let Ty::Prim(wanted) = to
            && operand.ty.is_reference()
            && !self.function.class.is_library()
        {
            let primitive = self.types.unboxed(operand.ty).unwrap_or(wanted);
            if let Some(class) = self.types.library_class(box_class(primitive)) {
                let action = format!("invoke \"{}.{}Value()\"", class_name(class), primitive.keyword());
                self.explain(code.span.at_start(), &action, operand);
            }
        }
        self.coerce(code, operand.ty, to)
    }

    /// Gives a message to the code at `span`, which cannot do `action` if `operand` is null.
    pub(super) fn explain(&mut self, span: Span, action: &str, operand: &'a Expr<'a>) {
        if self.function.class.is_library() || !may_be_null(operand) {
            return;
        }
        let operand = uncast(operand);
        let message = match (operand.kind, self.path(operand, MAX_LINKS)) {
            (ExprKind::Call(_), Some(method)) => {
                format!("Cannot {action} because the return value of \"{method}\" is null")
            }
            (_, Some(path)) => format!("Cannot {action} because \"{path}\" is null"),
            (_, None) => format!("Cannot {action}"),
        };
        self.link.program.explain_null(span, message);
    }

    /// How a value was reached, unless it was computed.
    fn path(&self, expr: &'a Expr<'a>, links: usize) -> Option<String> {
        let rest = |inner| self.path(inner, links.checked_sub(1)?);
        let or_dots = |inner| rest(inner).unwrap_or_else(|| "...".to_owned());
        let expr = uncast(expr);
        Some(match expr.kind {
            _ if expr.constant.is_some() => expr.int_constant()?.to_string(),
            ExprKind::Literal if expr.ty == Ty::Null => "null".to_owned(),
            ExprKind::This(_) => "this".to_owned(),
            ExprKind::Local(variable) if variable.kind != VariableKind::StandIn => variable.name.text.to_owned(),
            ExprKind::Field { field, .. } if field.is_static() => {
                format!("{}.{}", class_name(field.owner), field.name.text)
            }
            ExprKind::Field { object, field, .. } => match object.and_then(rest) {
                Some(object) => format!("{object}.{}", field.name.text),
                None => field.name.text.to_owned(),
            },
            ExprKind::Element { array, index } => format!("{}[{}]", or_dots(array), or_dots(index)),
            ExprKind::Call(call) => self.method_name(call),
            _ => return None,
        })
    }

    /// With the class of the receiver, as a class file has it.
    fn method_name(&self, call: &Call<'a>) -> String {
        let method = call.invocation.method;
        let receiver = call.receiver.filter(|_| !method.owner.is_object());
        let class = receiver.and_then(|it| self.types.erasure(it.unconverted().ty).class()).unwrap_or(method.owner);
        let parameters = self.types.signature(method).parameters.iter().map(|&ty| type_name(self.types.erasure(ty)));
        format!("{}.{}({})", class_name(class), method.name.text, Vec::from_iter(parameters).join(", "))
    }
}

fn may_be_null(expr: &Expr<'_>) -> bool {
    match expr.kind {
        ExprKind::This(_) | ExprKind::New(_) => false,
        ExprKind::Local(variable) => variable.kind != VariableKind::StandIn,
        _ => expr.constant.is_none(),
    }
}

fn uncast<'a>(mut expr: &'a Expr<'a>) -> &'a Expr<'a> {
    while let ExprKind::Convert(operand) | ExprKind::Cast(operand) = expr.kind {
        expr = operand;
    }
    expr
}

fn class_name(class: &Class<'_>) -> String {
    if class.is_object() || class.is(KnownClass::String) { class.name.text.to_owned() } else { class.binary_name() }
}

fn type_name(erased: Ty<'_>) -> String {
    match erased {
        Ty::Class(class, _) => class_name(class),
        Ty::Array(&element) => type_name(element) + "[]",
        _ => erased.to_string(),
    }
}
