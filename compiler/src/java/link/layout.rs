//! The machine's types, classes, fields and globals for Java's.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Linker, OrderedMap};
use crate::ir::checked::Variable;
use crate::ir::symbols::{Annotation, Class, Field, Method, Nesting, Primitive, Ty, find_annotation};
use crate::ir::typed::{self, ClassId, Global, Type};
use crate::library::KnownClass;

#[derive(Default)]
pub(super) struct Layout<'a> {
    pub classes: OrderedMap<&'a Class<'a>, ClassId>,
    fields: FxHashMap<&'a Field<'a>, typed::Field>,
    /// Those that the program does not declare, by name.
    hidden_fields: FxHashMap<(&'a Class<'a>, &'a str, Type), typed::Field>,
    outer_fields: FxHashMap<&'a Class<'a>, typed::Field>,
    has_all_fields: FxHashSet<&'a Class<'a>>,
    globals: OrderedMap<&'a Field<'a>, Global>,
    /// The static fields that something other than their initialiser assigns.
    assigned: FxHashSet<&'a Field<'a>>,
}

pub fn machine_type(primitive: Primitive) -> Type {
    match primitive {
        Primitive::Boolean => Type::Bool,
        Primitive::Byte => Type::I8,
        Primitive::Short => Type::I16,
        Primitive::Char => Type::U16,
        Primitive::Int => Type::I32,
        Primitive::Long => Type::I64,
        Primitive::Float => Type::F32,
        Primitive::Double => Type::F64,
    }
}

impl<'a> Linker<'a, '_> {
    /// A library class may ask to be the machine's `any`, or to share the class of its `super`.
    fn representation(&self, class: &'a Class<'a>) -> Option<String> {
        let annotations = if class.is_library() { self.analysis.class_annotations(class) } else { &[] };
        find_annotation(annotations, "Representation").and_then(Annotation::text)
    }

    /// How a value of the type is stored.
    pub fn erase(&mut self, ty: Ty<'a>) -> Type {
        match ty {
            Ty::Void => Type::Void,
            Ty::Prim(primitive) => machine_type(primitive),
            Ty::Null | Ty::Error => Type::OBJECT,
            Ty::Class(class, _) if self.representation(class).is_some_and(|kind| kind == "any") => Type::Any,
            Ty::Class(class, _) => Type::Ref(self.class_id(class)),
            Ty::Array(&element) => {
                let element = self.erase(element);
                Type::Ref(self.program.array_of(element))
            }
            _ => self.erase(self.types.erasure(ty)),
        }
    }

    pub fn erased_class(&mut self, ty: Ty<'a>) -> ClassId {
        self.erase(ty).class().unwrap_or(ClassId::OBJECT)
    }

    pub fn class_id(&mut self, class: &'a Class<'a>) -> ClassId {
        if let Some(&id) = self.layout.classes.get(class) {
            return id;
        }
        let parents = self.types.parents(class).filter(|parent| !parent.is_object());
        let supers: Vec<_> = parents.map(|parent| self.class_id(parent)).collect();
        let builtin = match class.known {
            Some(KnownClass::Object) => Some(ClassId::OBJECT),
            Some(KnownClass::String) => Some(ClassId::STRING),
            Some(KnownClass::BigValue) => Some(ClassId::BIGINT),
            _ => None,
        };
        let id = match builtin {
            Some(id) => {
                self.program.class_mut(id).supers = supers;
                id
            }
            None if self.representation(class).is_some() => supers.first().copied().unwrap_or(ClassId::OBJECT),
            None => self.program.class(class.binary_name(), &supers),
        };
        self.layout.classes.insert(class, id);
        id
    }

    /// The classes that the program has so far.
    pub fn classes(&self) -> Vec<(&'a Class<'a>, ClassId)> {
        self.layout.classes.iter().map(|(&class, &id)| (class, id)).collect()
    }

    /// With the receiver first, if it has one.
    pub fn machine_parameters(&mut self, method: &'a Method<'a>) -> Vec<Type> {
        let receiver = (!method.is_static()).then(|| method.owner.raw());
        receiver.iter().chain(self.types.signature(method).parameters).map(|&ty| self.erase(ty)).collect()
    }

    pub fn machine_result(&mut self, method: &'a Method<'a>) -> Type {
        self.erase(self.analysis.result_of(method)).widened()
    }

    /// An instance field. One that no code uses takes no room.
    pub fn machine_field(&mut self, field: &'a Field<'a>) -> typed::Field {
        self.complete_fields(field.owner);
        if let Some(&known) = self.layout.fields.get(field) {
            return known;
        }
        let owner = self.class_id(field.owner);
        let ty = self.erase(self.analysis.type_of_field(field));
        let declared = self.program.field(owner, field.name.text, ty);
        self.layout.fields.insert(field, declared);
        declared
    }

    /// A field that the program does not declare.
    pub(super) fn hidden_field(&mut self, class: &'a Class<'a>, name: &'a str, ty: Type) -> typed::Field {
        self.complete_fields(class);
        let owner = self.class_id(class);
        let declare = || self.program.field(owner, format!("val${name}"), ty);
        *self.layout.hidden_fields.entry((class, name, ty)).or_insert_with(declare)
    }

    /// The field in which a class in code keeps its copy of a local.
    pub fn capture_field(&mut self, class: &'a Class<'a>, variable: &Variable<'a>) -> typed::Field {
        let ty = self.erase(variable.ty).widened();
        self.hidden_field(class, variable.name.text, ty)
    }

    /// The field that holds the enclosing instance, if the class has one.
    pub fn outer_field(&mut self, class: &'a Class<'a>) -> Option<typed::Field> {
        self.complete_fields(class);
        let outer = self.erase(class.outer_instance()?.raw());
        let owner = self.class_id(class);
        Some(*self.layout.outer_fields.entry(class).or_insert_with(|| self.program.field(owner, "this$0", outer)))
    }

    pub fn global_of(&mut self, field: &'a Field<'a>) -> Global {
        if let Some(&known) = self.layout.globals.get(field) {
            return known;
        }
        let ty = self.erase(self.analysis.type_of_field(field));
        let global = self.program.global(format!("{}.{}", field.owner.binary_name(), field.name.text), ty);
        self.layout.globals.insert(field, global);
        global
    }

    /// Records that a static field may change after its initialiser has set it.
    pub fn note_assigned(&mut self, field: &'a Field<'a>) {
        if !field.is_final() {
            self.layout.assigned.insert(field);
        }
    }

    pub(super) fn mark_stable_globals(&mut self) {
        for (field, &global) in &self.layout.globals {
            if !self.layout.assigned.contains(field) && (!self.is_open || field.is_final()) {
                self.program.mark_stable(global);
            }
        }
    }

    /// A later module has the same class only if it has the same fields in the same order, whichever of them it uses.
    fn complete_fields(&mut self, class: &'a Class<'a>) {
        if !self.is_open || !self.layout.has_all_fields.insert(class) {
            return;
        }
        for &field in self.types.declared_fields(class).iter().filter(|field| !field.is_static()) {
            self.machine_field(field);
        }
        let captures = self.analysis.captures(class);
        if class.nesting != Nesting::Anonymous || captures.uses_outer {
            self.outer_field(class);
        }
        for variable in captures.variables {
            self.capture_field(class, variable);
        }
        // A later input may reach it twice.
        if !class.is_library() && !class.is_interface() {
            self.constructed_flag(class);
        }
    }

    pub(super) fn complete_all_fields(&mut self) {
        let mut next = 0;
        while let Some((&class, _)) = self.layout.classes.get_index(next) {
            self.complete_fields(class);
            next += 1;
        }
    }

    /// Every array is `Cloneable` and `Serializable`, if the program knows of these.
    pub(super) fn give_arrays_supers(&mut self) {
        let above = self.layout.classes.iter().filter(|(class, _)| class.is_above_arrays() && !class.is_object());
        let supers: Vec<_> = above.map(|(_, &id)| id).collect();
        for class in self.program.module.classes.iter_mut().filter(|class| class.name.starts_with('[')) {
            class.supers.clone_from(&supers);
        }
    }
}
