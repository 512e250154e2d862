//! What the heap knows of a class.

use super::object::ELEMENTS_OFFSET;
use crate::Type;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FieldLayout {
    pub offset: u32,
    pub ty: Type,
}

#[derive(Clone, Debug)]
pub struct ClassLayout {
    pub name: Box<str>,
    /// Inherited ones first, then the class's own in the order of their declaration.
    pub fields: Box<[FieldLayout]>,
    pub element: Option<Type>,
    /// The size of an instance without its elements.
    pub bytes: u32,
    /// It never has instances of its own, which compiled code may rely on.
    pub is_abstract: bool,
    /// The offsets of the fields that the collector follows.
    pub(super) pointers: Box<[u32]>,
    pub(super) has_pointer_elements: bool,
    /// It has no pointers at all.
    pub(super) is_leaf: bool,
}

impl ClassLayout {
    pub fn new(name: &str, fields: Box<[FieldLayout]>, element: Option<Type>) -> Self {
        let ends = fields.iter().map(|field| field.offset + field.ty.size());
        Self {
            name: name.into(),
            bytes: ends.fold(ELEMENTS_OFFSET, u32::max).next_multiple_of(8),
            pointers: fields.iter().filter(|field| field.ty.is_pointer()).map(|field| field.offset).collect(),
            has_pointer_elements: element.is_some_and(Type::is_pointer),
            is_leaf: !fields.iter().map(|field| field.ty).chain(element).any(Type::is_pointer),
            is_abstract: false,
            fields,
            element,
        }
    }

    /// The size of an instance with `length` elements.
    #[inline]
    pub fn bytes_with(&self, length: usize) -> usize {
        self.bytes as usize + length * self.element.map_or(0, Type::size) as usize
    }
}
