//! The machine's types, classes, fields and globals for Java's.

use crate::ir::typed::{self, ClassId, Global, Type};
use crate::java::Checker;
use crate::java::body::Mode;
use crate::java::model::{Class, Field, Method, Primitive, Ty, annotation_text};

pub(crate) fn machine_type(primitive: Primitive) -> Type {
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

/// A library class may ask to be the machine's `any`, or to share the class of its `super`.
fn representation(class: &Class<'_>) -> Option<String> {
    annotation_text(&class.tree.modifiers, "Representation").filter(|_| class.is_library())
}

impl<'a> Checker<'a, '_> {
    /// How a value of the type is stored.
    pub(crate) fn erase(&mut self, ty: Ty<'a>) -> Type {
        match ty {
            Ty::Void => Type::Void,
            Ty::Prim(primitive) => machine_type(primitive),
            Ty::Null | Ty::Error => Type::OBJECT,
            Ty::Class(class, _) if representation(class).is_some_and(|kind| kind == "any") => Type::Any,
            Ty::Class(class, _) => Type::Ref(self.class_id(class)),
            Ty::Array(&element) => {
                let element = self.erase(element);
                Type::Ref(self.program.array_of(element))
            }
            _ => self.erase(self.world.erasure(ty)),
        }
    }

    pub(crate) fn erased_class(&mut self, ty: Ty<'a>) -> ClassId {
        self.erase(ty).class().unwrap_or(ClassId::OBJECT)
    }

    pub(crate) fn class_id(&mut self, class: &'a Class<'a>) -> ClassId {
        if let Some(&id) = self.link.classes.get(class) {
            return id;
        }
        let parents = self.world.supers(class).iter().filter_map(|parent| parent.class());
        let supers: Vec<_> = parents.filter(|parent| !parent.is_object()).map(|parent| self.class_id(parent)).collect();
        let builtin = [
            ("java.lang", "Object", ClassId::OBJECT),
            ("java.lang", "String", ClassId::STRING),
            ("mvm", "BigValue", ClassId::BIGINT),
        ];
        let builtin = builtin.into_iter().find(|(package, name, _)| class.is(package, name)).map(|(_, _, id)| id);
        let id = match builtin {
            Some(id) => {
                self.program.class_mut(id).supers = supers;
                id
            }
            None if representation(class).is_some() => supers.first().copied().unwrap_or(ClassId::OBJECT),
            None => self.program.class(class.binary_name(), &supers),
        };
        self.link.classes.insert(class, id);
        id
    }

    /// With the receiver first, if it has one.
    pub(crate) fn machine_parameters(&mut self, method: &'a Method<'a>) -> Vec<Type> {
        let receiver = (!method.is_static()).then(|| method.owner.raw());
        receiver.iter().chain(self.world.signature(method).parameters).map(|&ty| self.erase(ty)).collect()
    }

    pub(crate) fn machine_result(&mut self, method: &'a Method<'a>) -> Type {
        let result = self.result_of(method);
        self.erase(result).widened()
    }

    /// An instance field. One that no code uses takes no room.
    pub(crate) fn machine_field(&mut self, field: &'a Field<'a>) -> typed::Field {
        self.complete_fields(field.owner);
        if let Some(&known) = self.link.fields.get(field) {
            return known;
        }
        let ty = self.type_of_field(field);
        let (owner, ty) = (self.class_id(field.owner), self.erase(ty));
        let declared = self.program.field(owner, field.name.text, ty);
        self.link.fields.insert(field, declared);
        declared
    }

    /// A field that the program does not declare.
    pub(crate) fn hidden_field(&mut self, class: &'a Class<'a>, name: &'a str, ty: Type) -> typed::Field {
        self.complete_fields(class);
        let owner = self.class_id(class);
        let declare = || self.program.field(owner, format!("val${name}"), ty);
        *self.link.hidden_fields.entry((class, name, ty)).or_insert_with(declare)
    }

    /// The field that holds the enclosing instance, if the class has one.
    pub(crate) fn outer_field(&mut self, class: &'a Class<'a>) -> Option<typed::Field> {
        self.complete_fields(class);
        let (outer, owner) = (self.erase(class.outer_instance()?.raw()), self.class_id(class));
        let field = *self.link.outer_fields.entry(class).or_insert_with(|| self.program.field(owner, "this$0", outer));
        self.link.holds_outer.insert(field);
        Some(field)
    }

    /// Whether any code so far reads the enclosing instance.
    pub(crate) fn uses_outer(&self, class: &'a Class<'a>) -> bool {
        self.link.outer_fields.contains_key(class)
    }

    pub(crate) fn is_outer_field(&self, field: typed::Field) -> bool {
        self.link.holds_outer.contains(&field)
    }

    pub(crate) fn global_of(&mut self, field: &'a Field<'a>) -> Global {
        if let Some(&known) = self.link.globals.get(field) {
            return known;
        }
        let ty = self.type_of_field(field);
        let ty = self.erase(ty);
        let global = self.program.global(format!("{}.{}", field.owner.binary_name(), field.name.text), ty);
        self.link.globals.insert(field, global);
        global
    }

    /// Records that a static field may change after its initialiser has set it.
    pub(crate) fn note_assigned(&mut self, field: &'a Field<'a>) {
        if self.mode == Mode::Lower && !field.is_final() {
            self.link.assigned.insert(field);
        }
    }

    pub(super) fn mark_stable_globals(&mut self) {
        for (_, &global) in self
            .link
            .globals
            .iter()
            .filter(|(field, _)| !self.link.assigned.contains(*field) && (!self.link.is_open || field.is_final()))
        {
            self.program.mark_stable(global);
        }
    }

    /// A later module has the same class only if it has the same fields in the same order, whichever of them it uses.
    fn complete_fields(&mut self, class: &'a Class<'a>) {
        if !self.link.is_open || !self.link.has_all_fields.insert(class) {
            return;
        }
        for &field in self.world.declared_fields(class).iter().filter(|field| !field.is_static()) {
            self.machine_field(field);
        }
        if class.nesting == crate::java::model::Nesting::Member {
            self.outer_field(class);
        }
        self.reserve_godiva_fields(class);
    }

    pub(super) fn complete_all_fields(&mut self) {
        for index in 0.. {
            let Some((&class, _)) = self.link.classes.get_index(index) else { break };
            self.complete_fields(class);
        }
    }

    /// Every array is `Cloneable` and `Serializable`, if the program knows of these.
    pub(super) fn give_arrays_supers(&mut self) {
        let is_array_super =
            |class: &Class<'a>| class.is("java.lang", "Cloneable") || class.is("java.io", "Serializable");
        let supers: Vec<_> =
            self.link.classes.iter().filter(|(class, _)| is_array_super(class)).map(|(_, &id)| id).collect();
        for class in self.program.module.classes.iter_mut().filter(|class| class.name.starts_with('[')) {
            class.supers.clone_from(&supers);
        }
    }
}
