//! Evaluates the annotations of symbols from source, when they are first asked for.

use super::{Analysis, Checker};
use crate::ir::checked::ExprKind;
use crate::ir::symbols::{Annotation, AnnotationValue, Class, Constant, Field, FieldKind, Method, Ty};
use crate::ir::tree;
use crate::java::enter::PathMeaning;

impl<'a> Analysis<'a, '_> {
    pub fn class_annotations(&self, class: &'a Class<'a>) -> &'a [Annotation<'a>] {
        class.parts.annotations.get_or_init(|| self.evaluate(class, &self.names.declaration(class).tree.modifiers))
    }

    pub fn method_annotations(&self, method: &'a Method<'a>) -> &'a [Annotation<'a>] {
        let evaluate = |tree: &tree::Method<'a>| self.evaluate(method.owner, &tree.modifiers);
        method.parts.annotations.get_or_init(|| self.names.method_tree(method).map_or(&[], evaluate))
    }

    /// One list for each parameter that is written.
    pub fn parameter_annotations(&self, method: &'a Method<'a>) -> &'a [&'a [Annotation<'a>]] {
        method.parts.parameter_annotations.get_or_init(|| {
            let parameters = self.names.written_parameters(method).iter();
            self.names.list(parameters.map(|parameter| self.evaluate(method.owner, &parameter.modifiers)))
        })
    }

    pub fn field_annotations(&self, field: &'a Field<'a>) -> &'a [Annotation<'a>] {
        let evaluate = |modifiers| self.evaluate(field.owner, modifiers);
        field.parts.annotations.get_or_init(|| self.names.field_modifiers(field).map_or(&[], evaluate))
    }

    /// Annotations are not held to javac's rules, so what is invalid in one is left out without a word.
    fn evaluate(&self, class: &'a Class<'a>, modifiers: &tree::Modifiers<'a>) -> &'a [Annotation<'a>] {
        if modifiers.annotations.is_empty() {
            return &[];
        }
        self.checker(class)
            .on_trial(|checker| self.names.list(modifiers.annotations.iter().filter_map(|it| checker.annotation(it))))
    }
}

impl<'a> Checker<'a, '_> {
    fn annotation(&mut self, written: &tree::Annotation<'a>) -> Option<Annotation<'a>> {
        let class = self.annotation_class(written.name);
        let mut elements = Vec::new();
        for &(name, value) in written.arguments {
            let element = class.and_then(|class| self.types.declared_methods_named(class, name.text).first());
            let ty = element.map(|element| self.types.method_result(element));
            elements.extend(self.annotation_value(value, ty).map(|value| (name.text, value)));
        }
        Some(Annotation { name: *written.name.last()?, class, elements: self.types.list(elements) })
    }

    /// The library's own annotations only speak to the compiler, and looking for their classes would slow start-up.
    fn annotation_class(&self, path: tree::Path<'a>) -> Option<&'a Class<'a>> {
        if self.in_library() {
            return None;
        }
        let extend = |prefix, &name| Some(self.names.extend_path(prefix, name, self.code.scope));
        match path.iter().fold(None, extend)? {
            PathMeaning::Type(ty) => ty.class(),
            PathMeaning::Package(_) => None,
        }
    }

    /// `ty` is the element's type, if that is known.
    fn annotation_value(
        &mut self,
        written: tree::AnnotationValue<'a>,
        ty: Option<Ty<'a>>,
    ) -> Option<AnnotationValue<'a>> {
        let element = ty.and_then(|ty| ty.parts().first().copied().filter(|_| ty.rank() > 0));
        match written {
            tree::AnnotationValue::Array(values) => {
                let values: Option<Vec<_>> =
                    values.iter().map(|&value| self.annotation_value(value, element)).collect();
                Some(AnnotationValue::Array(self.types.list(values?)))
            }
            _ if element.is_some() => {
                Some(AnnotationValue::Array(self.types.list([self.annotation_value(written, element)?])))
            }
            tree::AnnotationValue::Annotation(inner) => {
                Some(AnnotationValue::Annotation(self.types.arena.alloc(self.annotation(inner)?)))
            }
            tree::AnnotationValue::Expr(&tree::Expr {
                kind: tree::ExprKind::Literal(tree::Literal::String(text)),
                ..
            }) => Some(AnnotationValue::Constant(Constant::String(text), self.types.string())),
            tree::AnnotationValue::Expr(expr) => {
                let value = self.value(expr);
                match value.kind {
                    ExprKind::ClassLiteral(&ty) => Some(AnnotationValue::Class(ty)),
                    ExprKind::Field { field, .. } if field.kind == FieldKind::EnumConstant => {
                        Some(AnnotationValue::EnumConstant(field))
                    }
                    _ => {
                        let value = ty.map_or(value, |ty| self.assign_convert(value, ty, expr.span));
                        Some(AnnotationValue::Constant(value.constant?, value.ty))
                    }
                }
            }
        }
    }
}
