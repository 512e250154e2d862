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
            let targets = self.targets(annotation);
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
        let with = |annotations: &[Annotation<'a>]| Parameter {
            modifiers: Modifiers { annotations: self.slice(annotations), ..written.modifiers },
            ..*written
        };
        Component { field: with(&on_field), parameter: with(&on_parameter) }
    }

    /// One whose source is not at hand is taken to be meant for the field.
    fn targets(&mut self, annotation: &Annotation<'a>) -> Targets {
        let declared = self.find_declared(&texts(annotation.name), |file, name| *file.annotations.get(name)?);
        declared.map_or(Targets { field: true, parameter: false }, |(declaration, _)| Targets::of(declaration))
    }
}
