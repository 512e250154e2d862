//! What linking works out about classes: where their fields lie, and who inherits from whom.

use mvm_runtime::BUILTIN_CLASSES;
use mvm_runtime::heap::{ClassLayout, ELEMENTS_OFFSET, FIELDS_OFFSET, FieldLayout, SPARE_OFFSET};

use super::LoadError;
use crate::bytecode::{ClassId, Const, FieldId, Hierarchy, Module, Op, Part, Src, Type};

/// Keeps every offset and size well inside 32 bits.
const MAX_INSTANCE_BYTES: u32 = 1 << 20;

#[derive(Clone, Default)]
pub struct Classes {
    /// For each class, itself and those that have it as an ancestor, in ascending order.
    descendants: Vec<Vec<ClassId>>,
    field_offsets: Vec<u32>,
    /// For each class, where its last field ends.
    ends: Vec<u32>,
}

impl Classes {
    pub fn offset(&self, field: FieldId) -> u32 {
        self.field_offsets[field.index()]
    }

    /// Every class whose instances are instances of `class`.
    pub fn subclasses(&self, class: ClassId, module: &Module, hierarchy: &Hierarchy) -> Vec<ClassId> {
        if !matches!(module.classes[class.index()].element, Some(Type::Ref(_))) {
            return self.descendants[class.index()].clone();
        }
        (0..module.classes.len() as u32).map(ClassId).filter(|&other| hierarchy.is_subclass(other, class)).collect()
    }

    /// Whether no other class of the module is a subclass of `class`.
    pub fn is_leaf(&self, class: ClassId, module: &Module) -> bool {
        match module.classes[class.index()].element {
            Some(Type::Ref(element)) => self.is_leaf(element, module),
            _ => self.descendants[class.index()].len() == 1,
        }
    }

    /// Takes in the classes and fields that `module` has gained, and gives the layout of every class.
    pub fn extend(&mut self, module: &Module, hierarchy: &Hierarchy) -> Result<Vec<ClassLayout>, LoadError> {
        let ids = || (0..module.classes.len() as u32).map(ClassId);
        self.descendants = vec![Vec::new(); module.classes.len()];
        for class in ids() {
            hierarchy.ancestors(class).iter().for_each(|ancestor| self.descendants[ancestor.index()].push(class));
        }
        let known = self.ends.len();
        for class in ids().skip(known) {
            let start = if module.classes[class.index()].element.is_some() { SPARE_OFFSET } else { FIELDS_OFFSET };
            let inherited = hierarchy.ancestors(class).iter().filter(|ancestor| ancestor.index() < known);
            self.ends.push(inherited.map(|ancestor| self.ends[ancestor.index()]).fold(start, u32::max));
        }
        let mut own_fields = vec![Vec::new(); module.classes.len()];
        for (field, id) in module.fields.iter().zip(0..) {
            own_fields[field.owner.index()].push(FieldId(id));
        }
        self.place_new_fields(module, hierarchy, &own_fields, known)?;
        ids().map(|class| self.layout(class, module, hierarchy, &own_fields)).collect()
    }

    /// A field's offset must be free in every descendant of its owner, which is all that multiple inheritance takes.
    fn place_new_fields(
        &mut self,
        module: &Module,
        hierarchy: &Hierarchy,
        own_fields: &[Vec<FieldId>],
        known_classes: usize,
    ) -> Result<(), LoadError> {
        let known_fields = self.field_offsets.len();
        self.field_offsets.resize(module.fields.len(), 0);
        let mut owners: Vec<ClassId> = module.fields[known_fields..].iter().map(|field| field.owner).collect();
        owners.sort_by_key(|&owner| (hierarchy.ancestors(owner).len(), owner));
        owners.dedup();
        for owner in owners {
            let class = &module.classes[owner.index()];
            let descendants = &self.descendants[owner.index()];
            let size = |field: &FieldId| module.fields[field.index()].ty.size();
            let mut waiting = own_fields[owner.index()].clone();
            waiting.retain(|field| field.index() >= known_fields);
            waiting.sort_by_key(|field| (size(field), std::cmp::Reverse(*field)));
            let mut end = descendants.iter().map(|class| self.ends[class.index()]).fold(0, u32::max);
            while !waiting.is_empty() {
                // The largest that needs no padding.
                let aligned = waiting.partition_point(|field| end.is_multiple_of(size(field)));
                let field = waiting.remove(aligned.saturating_sub(1));
                self.field_offsets[field.index()] = end.next_multiple_of(size(&field));
                end = self.field_offsets[field.index()] + size(&field);
                if end > MAX_INSTANCE_BYTES || owner.index() < known_classes && class.element.is_none() {
                    return Err(LoadError::Layout { class: class.name.clone() });
                }
            }
            descendants.iter().for_each(|class| self.ends[class.index()] = end);
        }
        Ok(())
    }

    fn layout(
        &self,
        id: ClassId,
        module: &Module,
        hierarchy: &Hierarchy,
        own_fields: &[Vec<FieldId>],
    ) -> Result<ClassLayout, LoadError> {
        let class = &module.classes[id.index()];
        let fields = hierarchy.ancestors(id).iter().rev().flat_map(|ancestor| &own_fields[ancestor.index()]);
        let fields: Box<[FieldLayout]> = fields
            .map(|&field| FieldLayout { offset: self.offset(field), ty: module.fields[field.index()].ty })
            .collect();
        // Only a class that joins two supers from an earlier module can fail this.
        let mut sorted = fields.to_vec();
        sorted.sort_by_key(|field| field.offset);
        let overlap = sorted.windows(2).any(|pair| pair[0].offset + pair[0].ty.size() > pair[1].offset);
        let spare =
            |field: &FieldLayout| field.offset >= SPARE_OFFSET && field.offset + field.ty.size() <= ELEMENTS_OFFSET;
        if overlap || class.element.is_some() && !fields.iter().all(spare) {
            return Err(LoadError::Layout { class: class.name.clone() });
        }
        Ok(ClassLayout::new(&class.name, fields, class.element))
    }
}

/// Marks the classes that no instruction makes, and that no native can have been told to make.
pub fn mark_abstract(layouts: &mut [ClassLayout], module: &Module) {
    for layout in &mut layouts[BUILTIN_CLASSES.len()..] {
        layout.is_abstract = layout.element.is_none();
    }
    for op in module.functions.iter().flat_map(|function| &function.code) {
        match op {
            Op::InstanceOf { value: Src::Reg(_) | Src::Const(Const::Null), .. } => {}
            _ => op.parts(|part| {
                if let Part::Class(class) = part {
                    layouts[class.index()].is_abstract = false;
                }
            }),
        }
    }
}
