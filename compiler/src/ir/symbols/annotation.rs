//! Annotations, with their elements evaluated.

use super::{Class, Constant, Field, Name, Ty};

#[derive(Clone, Copy)]
pub struct Annotation<'a> {
    /// The last part of its name.
    pub name: Name<'a>,
    /// `None` if there is no such class. The annotations by which the library speaks to the compiler have none.
    pub class: Option<&'a Class<'a>>,
    /// Those that are written and have a valid value.
    pub elements: &'a [(&'a str, AnnotationValue<'a>)],
}

#[derive(Clone, Copy)]
pub enum AnnotationValue<'a> {
    Constant(Constant<'a>, Ty<'a>),
    EnumConstant(&'a Field<'a>),
    Class(Ty<'a>),
    Annotation(&'a Annotation<'a>),
    Array(&'a [AnnotationValue<'a>]),
}

impl Annotation<'_> {
    /// The string of `@Name("…")`.
    pub fn text(&self) -> Option<String> {
        match self.elements {
            [("value", AnnotationValue::Constant(Constant::String(text), _))] => Some(String::from_utf16_lossy(text)),
            _ => None,
        }
    }
}

pub fn find_annotation<'a>(annotations: &'a [Annotation<'a>], name: &str) -> Option<&'a Annotation<'a>> {
    annotations.iter().find(|annotation| annotation.name.text == name)
}
