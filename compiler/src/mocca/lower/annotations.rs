//! Where the annotations on a field of a struct or union go. As with a record's component, that is wherever they apply.

use super::Lowering;
use super::declarations::texts;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{Annotation, AnnotationValue, Class, Modifiers, Parameter, dotted};

/// Which of the two things that a field becomes an annotation applies to.
#[derive(Clone, Copy)]
struct Targets {
    field: bool,
    parameter: bool,
}

impl Targets {
    fn of(declaration: &Class<'_>) -> Self {
        let Some(Annotation { arguments: [(_, value)], .. }) = declaration.modifiers.annotation("Target") else {
            return Self { field: true, parameter: true };
        };
        let elements =
            if let AnnotationValue::Array(elements) = value { elements } else { std::slice::from_ref(value) };
        let has = |target: &str| {
            elements.iter().any(|element| match element {
                AnnotationValue::Expr(expr) => {
                    expr.as_path().is_some_and(|path| path.last().is_some_and(|last| last.text == target))
                }
                _ => false,
            })
        };
        Self { field: has("FIELD") || has("TYPE_USE"), parameter: has("PARAMETER") || has("TYPE_USE") }
    }
}

/// A field as it is written, divided into the two things that it becomes.
#[derive(Clone, Copy)]
pub(super) struct Component<'a> {
    pub field: Parameter<'a>,
    /// Of the constructor or the factory.
    pub parameter: Parameter<'a>,
}

impl<'a> Lowering<'a> {
    pub(super) fn component(&mut self, written: &Parameter<'a>) -> Component<'a> {
        let mut on_field = Vec::new();
        let mut on_parameter = Vec::new();
        for annotation in written.modifiers.annotations {
            // One whose source is not at hand is taken to be meant for the field.
            let targets = self.targets(annotation).unwrap_or(Targets { field: true, parameter: false });
            if targets.field {
                on_field.push(*annotation);
            }
            if targets.parameter {
                on_parameter.push(*annotation);
            }
            if !targets.field && !targets.parameter {
                let message = format!("`@{}` applies neither to a field nor to a parameter", dotted(annotation.name));
                self.report(Diagnostic::warning(annotation.span, message).label("so it is left out"));
            }
        }
        self.divided(written, &on_field, &on_parameter)
    }

    /// A proc's parameter is a field too. That gets the annotations which are known to apply to it alone.
    pub(super) fn proc_parameter(&mut self, written: &Parameter<'a>) -> Component<'a> {
        let is_for_field =
            |it: &Annotation<'a>| self.targets(it).is_some_and(|targets| targets.field && !targets.parameter);
        let (on_field, on_parameter): (Vec<_>, Vec<_>) =
            written.modifiers.annotations.iter().copied().partition(is_for_field);
        self.divided(written, &on_field, &on_parameter)
    }

    fn divided(
        &self,
        written: &Parameter<'a>,
        on_field: &[Annotation<'a>],
        on_parameter: &[Annotation<'a>],
    ) -> Component<'a> {
        let with = |annotations: &[Annotation<'a>]| Parameter {
            modifiers: Modifiers { annotations: self.slice(annotations), ..written.modifiers },
            ..*written
        };
        Component { field: with(on_field), parameter: with(on_parameter) }
    }

    fn targets(&mut self, annotation: &Annotation<'a>) -> Option<Targets> {
        let declared = self.find_declared(&texts(annotation.name), |file, name| *file.annotations.get(name)?);
        declared.map(|(declaration, _)| Targets::of(declaration))
    }
}
