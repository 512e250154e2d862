//! Godiva's types, and calls into its library.

use crate::ir::tree::Name;
use crate::ir::typed::{Expr, Type, UnaryOp};
use crate::java::Checker;
use crate::java::body::{Dispatch, Value};
use crate::java::model::{CONSTRUCTOR, Class, Method, Primitive, Ty, World};
use crate::source::Span;

pub(super) const PACKAGE: &str = "godiva";

/// What decides the meaning of an operator on a type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sort {
    Boolean,
    /// A primitive number or its box.
    Number(Primitive),
    Bigint,
    /// Godiva's `string`.
    Text,
    JavaString,
    List,
    Set,
    Table,
    Array,
    JavaList,
    Dynamic,
    Other,
}

impl Sort {
    pub fn is_godiva(self) -> bool {
        matches!(self, Self::Bigint | Self::Text | Self::List | Self::Set | Self::Table | Self::Dynamic)
    }

    pub fn is_string(self) -> bool {
        matches!(self, Self::Text | Self::JavaString)
    }

    pub fn is_aggregate(self) -> bool {
        matches!(self, Self::List | Self::Table | Self::Array | Self::JavaList)
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Number(_) | Self::Bigint)
    }
}

/// The sort of one of Godiva's own types. Asking loads nothing.
pub(super) fn own_sort(ty: Ty<'_>) -> Option<Sort> {
    let class = ty.class().filter(|class| class.source().package == PACKAGE && class.is_library())?;
    Some(match class.name() {
        "bigint" => Sort::Bigint,
        "string" => Sort::Text,
        "list" => Sort::List,
        "set" => Sort::Set,
        "table" => Sort::Table,
        "dynamic" => Sort::Dynamic,
        _ => return None,
    })
}

pub(super) fn is_dynamic(ty: Ty<'_>) -> bool {
    own_sort(ty) == Some(Sort::Dynamic)
}

pub(crate) fn is_type_keyword(name: &str) -> bool {
    matches!(name, "list" | "set" | "table" | "string" | "bigint")
}

/// The class that a simple name means in Godiva when nothing else has that name.
pub(crate) fn implicit_class<'a>(world: &World<'a, '_>, name: &'a str) -> Option<&'a Class<'a>> {
    (is_type_keyword(name) || name == "Match").then(|| world.find_class(PACKAGE, name))?
}

impl<'a> Checker<'a, '_> {
    pub(super) fn sort(&self, ty: Ty<'a>) -> Sort {
        let ty = self.world.without_variables(ty);
        match (own_sort(ty), self.world.unboxed(ty), ty) {
            (Some(sort), ..) => sort,
            (_, Some(Primitive::Boolean), _) => Sort::Boolean,
            (_, Some(primitive), _) => Sort::Number(primitive),
            (.., Ty::Array(_)) => Sort::Array,
            _ if ty == self.world.string() => Sort::JavaString,
            _ if self.inherits(ty, "java.util", "List") => Sort::JavaList,
            _ => Sort::Other,
        }
    }

    /// Whether `ty` is a subtype of a library class, which this does not load.
    pub(super) fn inherits(&self, ty: Ty<'a>, package: &str, name: &str) -> bool {
        let mut classes = self.world.member_owners(ty).into_iter().filter_map(Ty::class);
        classes.any(|class| self.world.ancestor_classes(class).any(|ancestor| ancestor.is(package, name)))
    }

    /// A class of the package `godiva`.
    pub(super) fn own_type(&self, name: &'a str) -> Ty<'a> {
        self.world.find_class(PACKAGE, name).map_or(Ty::Error, Class::raw)
    }

    pub(super) fn dynamic(&self, expr: Expr<'a>) -> Value<'a> {
        Value::new(expr, self.own_type("dynamic"))
    }

    /// The method `Class.name` that takes that many values, counting its receiver.
    pub(super) fn runtime_method(&self, path: &'a str, count: usize) -> Option<&'a Method<'a>> {
        let (class, name) = path.split_once('.')?;
        let mut owners = self.world.ancestor_classes(self.world.find_class(PACKAGE, class)?);
        let fits = |method: &&'a Method<'a>| method.arity() + usize::from(!method.is_static()) == count;
        let found = owners.find_map(|owner| self.world.declared_methods_named(owner, name).iter().copied().find(fits));
        if found.is_none() {
            self.world.error(Span::NONE, format!("the library lacks `{path}`"));
        }
        found
    }

    /// Calls `Class.name` of the library. A receiver is the first argument.
    pub(super) fn runtime(&mut self, path: &'a str, arguments: &[Expr<'a>], span: Span) -> Expr<'a> {
        self.runtime_by(Dispatch::Virtual, path, arguments, span)
    }

    /// Like [`Self::runtime`], on an object that is of exactly that class.
    pub(super) fn runtime_direct(&mut self, path: &'a str, arguments: &[Expr<'a>], span: Span) -> Expr<'a> {
        self.runtime_by(Dispatch::Direct, path, arguments, span)
    }

    fn runtime_by(&mut self, dispatch: Dispatch, path: &'a str, arguments: &[Expr<'a>], span: Span) -> Expr<'a> {
        match self.runtime_method(path, arguments.len()) {
            Some(method) => self.emit_call(method, arguments.to_vec(), dispatch, span),
            None => self.error_value().expr,
        }
    }

    /// A new object, made by the first constructor with that many parameters.
    pub(super) fn runtime_new(&mut self, class: &'a str, arguments: &[Expr<'a>], span: Span) -> Value<'a> {
        let Some(class) = self.world.find_class(PACKAGE, class) else { return self.error_value() };
        let mut steps = Vec::new();
        let object = self.allocate(class, &mut steps, span);
        let mut constructors = self.world.declared_methods_named(class, CONSTRUCTOR).iter();
        if let Some(constructor) = constructors.find(|constructor| constructor.arity() == arguments.len()) {
            steps.push(self.emit_call(constructor, [&[object], arguments].concat(), Dispatch::Direct, span));
        }
        Value::new(self.after(steps, object), class.raw())
    }

    /// Reads the instance field `Class.name`.
    pub(super) fn runtime_field(&mut self, path: &'a str, object: Expr<'a>, span: Span) -> Expr<'a> {
        let field =
            path.split_once('.').and_then(|(class, name)| self.world.find_field(self.own_type(class).class()?, name));
        match field {
            Some(field) => self.at(span).field(object, self.machine_field(field)),
            None => self.refuse(span, format!("the library lacks `{path}`")).expr,
        }
    }

    pub(super) fn runtime_constant(&mut self, class: &'a str, name: &str, span: Span) -> Expr<'a> {
        let field = self.own_type(class).class().and_then(|class| self.world.declared_field(class, name));
        match field.and_then(|field| self.field_constant(field)?.constant()) {
            Some(constant) => self.at(span).constant(constant),
            None => self.refuse(span, format!("the library lacks `{class}.{name}`")).expr,
        }
    }

    /// Whether a dynamic value is an `int`.
    pub(super) fn is_int(&self, value: Expr<'a>) -> Expr<'a> {
        self.at(value.span).unary(UnaryOp::IsSmall, value)
    }

    /// The `int` that a dynamic value is known to be.
    pub(super) fn int_of(&self, value: Expr<'a>) -> Value<'a> {
        let b = self.at(value.span);
        Value::new(b.convert(b.convert(value, Type::I64), Type::I32), Ty::INT)
    }

    /// `value`, kept by code that is added to `prelude`.
    pub(super) fn hold(&mut self, value: Value<'a>, prelude: &mut Vec<Expr<'a>>) -> Value<'a> {
        if value.expr.ty == Type::Void {
            prelude.push(value.expr);
            return Value::new(self.at(value.expr.span).nothing(), value.ty);
        }
        let exact = if value.ty == Ty::Null { value.expr } else { self.exact(value) };
        Value { expr: self.keep(exact, prelude), ..value }
    }

    /// `value`, after the effects in `prelude`.
    pub(super) fn value_after(&self, prelude: Vec<Expr<'a>>, value: Value<'a>) -> Value<'a> {
        if prelude.is_empty() { value } else { Value::new(self.after(prelude, value.expr), value.ty) }
    }

    /// Makes `Printing.array` the `toString` of every array class.
    pub(super) fn connect_array_printing(&mut self) {
        let root = self.world.object().class().filter(|_| self.godiva.has_arrays);
        let Some(to_string) = root.and_then(|root| self.world.library_method(root, "toString", &[])) else { return };
        let Some(printer) = self.runtime_method("Printing.array", 1) else { return };
        let entry = (self.selector_of(to_string).id, self.func_of(printer).id);
        let classes = self.program.module.classes.iter_mut();
        for array in classes.filter(|class| class.name.starts_with('[') && !class.methods.contains(&entry)) {
            array.methods.push(entry);
        }
    }
}

pub(super) fn name_at(text: &str, span: Span) -> Name<'_> {
    Name { text, span }
}
