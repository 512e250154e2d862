//! The subclass relation of a table of classes.

use crate::{ClassId, Type};

/// Bounds the memory of the relation, and the depth of every walk up it.
pub const MAX_ANCESTORS: usize = 1024;
const MAX_DIMENSIONS: usize = 255;

/// What the relation needs to know of a class.
pub trait Inherits {
    fn supers(&self) -> &[ClassId];
    fn element(&self) -> Option<Type>;
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HierarchyError {
    pub class: ClassId,
    pub problem: &'static str,
}

#[derive(Clone, Debug, Default)]
pub struct Hierarchy {
    /// For each class: itself, then its declared ancestors depth first from the left, then the root.
    ancestors: Vec<Box<[ClassId]>>,
    elements: Vec<Option<Type>>,
}

impl Hierarchy {
    pub fn new(classes: &[impl Inherits]) -> Result<Self, HierarchyError> {
        let elements = classes.iter().map(Inherits::element).collect();
        let mut hierarchy = Self { ancestors: vec![Box::default(); classes.len()], elements };
        for class in (0..classes.len() as u32).map(ClassId) {
            hierarchy.check_dimensions(class)?;
            hierarchy.collect_ancestors(classes, class, 0)?;
        }
        Ok(hierarchy)
    }

    fn check_dimensions(&self, array: ClassId) -> Result<(), HierarchyError> {
        let mut class = array;
        for _ in 0..=MAX_DIMENSIONS + 1 {
            match self.elements.get(class.index()) {
                None => return Err(HierarchyError { class: array, problem: "has an unknown element class" }),
                Some(&Some(Type::Ref(element))) => class = element,
                Some(_) => return Ok(()),
            }
        }
        Err(HierarchyError { class: array, problem: "has too many dimensions" })
    }

    fn collect_ancestors(
        &mut self,
        classes: &[impl Inherits],
        class: ClassId,
        depth: usize,
    ) -> Result<(), HierarchyError> {
        let error = |problem| Err(HierarchyError { class, problem });
        let Some(declared) = classes.get(class.index()) else { return error("does not exist") };
        if !self.ancestors[class.index()].is_empty() {
            return Ok(());
        }
        if class == ClassId::OBJECT && !declared.supers().is_empty() {
            return error("is the root but has a super");
        }
        // Covariance leads from any array of references to that of objects, so only if all have the same supers is the
        // relation transitive.
        let model =
            classes.get(ClassId::OBJECT_ARRAY.index()).filter(|_| matches!(declared.element(), Some(Type::Ref(_))));
        let mut ancestors = vec![class];
        for (position, &parent) in model.unwrap_or(declared).supers().iter().enumerate() {
            if depth > MAX_ANCESTORS {
                return error("inherits from itself, or from too many classes");
            }
            self.collect_ancestors(classes, parent, depth + 1)?;
            for &ancestor in &self.ancestors[parent.index()] {
                if ancestor != ClassId::OBJECT && (position == 0 || !ancestors.contains(&ancestor)) {
                    ancestors.push(ancestor);
                }
            }
            if ancestors.len() > MAX_ANCESTORS {
                return error("inherits from too many classes");
            }
        }
        if class != ClassId::OBJECT {
            ancestors.push(ClassId::OBJECT);
        }
        self.ancestors[class.index()] = ancestors.into();
        Ok(())
    }

    /// The classes that `class` has its fields and methods from, itself first, in the order of method lookup.
    pub fn ancestors(&self, class: ClassId) -> &[ClassId] {
        &self.ancestors[class.index()]
    }

    pub fn is_subclass(&self, class: ClassId, of: ClassId) -> bool {
        if class == of || of == ClassId::OBJECT {
            return true;
        }
        match (self.elements[class.index()], self.elements[of.index()]) {
            (Some(Type::Ref(element)), Some(Type::Ref(of))) => self.is_subclass(element, of),
            _ => self.ancestors(class).contains(&of),
        }
    }

    /// Whether a value of type `value` may be stored where `place` is declared.
    pub fn fits(&self, value: Type, place: Type) -> bool {
        match (value, place) {
            (Type::Ref(class), Type::Ref(of)) => self.is_subclass(class, of),
            (Type::Ref(_), Type::Any) => true,
            _ => value.widened() == place.widened(),
        }
    }
}
