//! How values are represented: an `int` is an `i64`, the other scalars are `i32`, and every list, pair and function
//! type has a class of its own. The empty list is null.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::Lowering;
use crate::ir::typed::{Builder, ClassId, Const, Expr, Field, Kind, Locals, Place, Selector, Type};
use crate::marie_curry::types::{Shape, Ty};

/// Beyond this a name is abridged, or the names of a deep type's parts would take quadratic room.
const MAX_NAME: usize = 120;

/// A list's node, or a pair.
#[derive(Clone, Copy)]
pub struct Couple {
    pub class: ClassId,
    pub first: Field,
    pub second: Field,
}

#[derive(Clone, Copy)]
pub enum Layout {
    Scalar(Type),
    List(Couple, Ty),
    Pair(Couple, Ty, Ty),
    Function(ClassId, Selector),
}

impl Layout {
    fn machine(self) -> Type {
        match self {
            Self::Scalar(ty) => ty,
            Self::List(Couple { class, .. }, _) | Self::Pair(Couple { class, .. }, ..) | Self::Function(class, _) => {
                Type::Ref(class)
            }
        }
    }
}

/// A variable that closures share.
#[derive(Clone, Copy)]
pub struct CellClass {
    pub class: ClassId,
    pub value: Field,
    pub is_assigned: Option<Field>,
}

impl Lowering<'_, '_> {
    pub(super) fn settle(&mut self, ty: Ty) -> Ty {
        self.checked.types.settle(ty)
    }

    pub(super) fn machine(&mut self, ty: Ty) -> Type {
        self.layout(ty).machine()
    }

    pub(super) fn layout(&mut self, ty: Ty) -> Layout {
        let ty = self.settle(ty);
        if let Some(&layout) = self.layouts.get(&ty) {
            return layout;
        }
        let layout = match self.checked.types.shape(ty) {
            Shape::List(element) => {
                let name = format!("[{}]", self.type_name(element));
                let class = self.type_class(name);
                let head = self.machine(element);
                let first = self.program.field(class, "head", head);
                let second = self.program.field(class, "tail", Type::Ref(class));
                Layout::List(Couple { class, first, second }, element)
            }
            Shape::Pair(left, right) => {
                let name = format!("({}, {})", self.type_name(left), self.type_name(right));
                let class = self.type_class(name);
                let fst = self.machine(left);
                let snd = self.machine(right);
                let first = self.program.field(class, "fst", fst);
                let second = self.program.field(class, "snd", snd);
                Layout::Pair(Couple { class, first, second }, left, right)
            }
            Shape::Function(param, result) => {
                let name = format!("({} -> {})", self.type_name(param), self.type_name(result));
                let class = self.type_class(name);
                let param = self.machine(param);
                let result = self.machine(result);
                Layout::Function(class, self.program.selector("apply", &[Type::Ref(class), param], result))
            }
            Shape::Int => Layout::Scalar(Type::I64),
            _ => Layout::Scalar(Type::I32),
        };
        self.layouts.insert(ty, layout);
        layout
    }

    /// Named after its type, which is how a REPL's modules find one another's classes.
    fn type_class(&mut self, mut name: String) -> ClassId {
        if name.len() > MAX_NAME {
            name = format!("type#{:x}", FxBuildHasher.hash_one(&name));
        }
        self.program.class(name, &[])
    }

    pub(super) fn type_name(&mut self, ty: Ty) -> String {
        match self.machine(ty) {
            Type::Ref(class) => self.program.class_mut(class).name.clone(),
            _ => self.checked.types.text(ty),
        }
    }

    /// `ty` is a list or a pair.
    pub(super) fn couple(&mut self, ty: Ty) -> Couple {
        match self.layout(ty) {
            Layout::List(couple, _) | Layout::Pair(couple, ..) => couple,
            _ => unreachable!("the checker allows only a list or a pair here"),
        }
    }

    /// `ty` is a function.
    pub(super) fn function_class(&mut self, ty: Ty) -> (ClassId, Selector) {
        match self.layout(ty) {
            Layout::Function(class, apply) => (class, apply),
            _ => unreachable!("the checker allows only a function here"),
        }
    }

    pub(super) fn cell_class(&mut self, ty: Type, has_flag: bool) -> CellClass {
        let program = &mut *self.program;
        *self.cells.entry((ty, has_flag)).or_insert_with(|| {
            let content = ty.class().map_or_else(|| format!("{ty:?}"), |class| program.class_mut(class).name.clone());
            let class = program.class(format!("cell {content}{}", if has_flag { "?" } else { "" }), &[]);
            let value = program.field(class, "value", ty);
            CellClass { class, value, is_assigned: has_flag.then(|| program.field(class, "assigned", Type::Bool)) }
        })
    }
}

/// A new object. Its values are computed first, so that it is filled while it is young and stores are not counted.
pub fn construct<'a>(b: Builder<'a>, locals: &mut Locals, class: ClassId, values: &[(Field, Expr<'a>)]) -> Expr<'a> {
    if values.is_empty() {
        return b.new_object(class);
    }
    let object = locals.local(Type::Ref(class));
    let mut code = Vec::new();
    let mut stores = vec![b.set(object, b.new_object(class))];
    for &(field, mut value) in values {
        match value.kind {
            Kind::Const(constant) if constant == Const::zero(field.ty) => continue,
            Kind::Const(_) | Kind::Get(Place::Local(_)) => {}
            _ => {
                let temporary = locals.local(field.ty);
                code.push(b.set(temporary, value));
                value = b.get(temporary);
            }
        }
        stores.push(b.set_field(b.get(object), field, value));
    }
    code.extend(stores);
    code.push(b.get(object));
    b.block(&code)
}

impl Couple {
    pub fn construct<'a>(self, b: Builder<'a>, locals: &mut Locals, first: Expr<'a>, second: Expr<'a>) -> Expr<'a> {
        construct(b, locals, self.class, &[(self.first, first), (self.second, second)])
    }
}
