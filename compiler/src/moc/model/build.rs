//! From declarations of the tree IR to nodes.

use rustc_hash::{FxHashMap, FxHashSet};

use super::constants::{Constants, ScopeId};
use super::program::{Candidate, Outline};
use super::{BuiltIn, Class, Kind, Model, NodeId, Position, Symbol, Type};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{
    self, ClassKind, Declarator, Expr, ExprKind, Literal, Member, MethodKind, Modifiers, Name, Primitive, TypeKind,
    UnaryOp,
};
use crate::moc::positions::Positions;
use crate::moc::syntax::{Declaration, TypeDeclaration};
use crate::source::Span;

const FIRST_TYPE_CODE: u32 = 1000;
/// Wording an error may search every name, so there is a bound on how many are worded.
const MAX_ERRORS: usize = 100;

/// A Moc model declares every name before it uses it. A program need not, and may name what is in no model at all.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Model,
    Program,
}

/// What a name in a declaration must stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Wanted {
    Class,
    Type,
    Either,
}

pub struct Builder<'u, 'a> {
    pub positions: Positions<'u, 'a>,
    pub(super) model: Model,
    pub(super) origin: Origin,
    /// The classes of programs, whose members wait until every name is known.
    pub(super) outlines: Vec<(NodeId, Outline<'a>)>,
    pub(super) constants: Constants<'a>,
    pub(super) candidates: Vec<Candidate<'a>>,
    /// The names of declarations that have a syntax error, and so are not unknown.
    faulty_names: FxHashSet<&'a str>,
    /// Stand-ins for what programs name and no model declares.
    foreign: FxHashMap<(String, bool), NodeId>,
    constant_names: FxHashSet<&'a str>,
    /// Where each class or struct declares each of its properties, and the names of them all.
    properties: FxHashMap<(NodeId, &'a str), Span>,
    property_names: FxHashSet<&'a str>,
    /// Most nodes are in the same file as the one before.
    last_file: (&'a str, Symbol),
    errors: usize,
}

impl<'u, 'a> Builder<'u, 'a> {
    pub fn new(positions: Positions<'u, 'a>) -> Self {
        Self {
            positions,
            model: Model::new(),
            origin: Origin::Model,
            outlines: Vec::new(),
            constants: Constants::default(),
            candidates: Vec::new(),
            faulty_names: FxHashSet::default(),
            foreign: FxHashMap::default(),
            constant_names: FxHashSet::default(),
            properties: FxHashMap::default(),
            property_names: FxHashSet::default(),
            last_file: ("", Symbol::EMPTY),
            errors: 0,
        }
    }

    pub fn finish(mut self) -> Model {
        self.origin = Origin::Program;
        self.evaluate_candidates();
        for (node, outline) in std::mem::take(&mut self.outlines) {
            self.fill_outline(node, &outline);
        }
        self.assign_type_codes();
        self.model
    }

    fn error(&mut self, word: impl FnOnce(&Self) -> Diagnostic) {
        self.errors += 1;
        if self.errors <= MAX_ERRORS {
            self.positions.report(word(self));
        }
    }

    pub(super) fn position(&mut self, span: Span) -> Position {
        let (file, line) = self.positions.of(span);
        if !std::ptr::eq(file, self.last_file.0) {
            self.last_file = (file, self.model.intern(file.as_bytes()));
        }
        Position { file: self.last_file.1, line }
    }

    pub(super) fn add(&mut self, name: Name<'_>, kind: Kind) -> NodeId {
        let position = self.position(name.span);
        self.model.add(name.text.as_bytes(), position, kind)
    }

    /// Gives the module's name.
    pub fn add_module<'p>(&mut self, path: &'p str) -> &'p str {
        let file_name = path.rsplit('/').next().unwrap_or(path);
        let name = file_name.split('.').next().unwrap_or(file_name);
        let position = Position { file: self.model.intern(path.as_bytes()), line: 0 };
        let module = self.model.add(name.as_bytes(), position, Kind::Pair(path.as_bytes().into()));
        self.model.modules.push(module);
        name
    }

    pub fn add_declaration(&mut self, declaration: Declaration<'a>) {
        match declaration {
            Declaration::Class(class) => {
                let parents = self.parents(None, class.extends.iter());
                let node = self.declare(class.kind, class.name);
                self.set_parents(node, parents);
                self.fill(node, &class, None);
            }
            Declaration::Type(TypeDeclaration { class, header, target }) => {
                let node = self.declare_type(class.kind, class.name);
                let target = target.map(|target| self.model.intern(target.text.as_bytes()));
                if let Kind::Type(ty) = &mut self.model[node].kind {
                    ty.header = header;
                    ty.target = target;
                }
                self.fill(node, &class, None);
            }
            Declaration::Constant(name, value) => {
                let is_type = self.model.type_named(name.text.as_bytes()).is_some();
                if !self.constant_names.insert(name.text) || is_type {
                    let earlier = if is_type { "type" } else { "constant" };
                    self.error(|_| Diagnostic::error(name.span, format!("`{}` is already a {earlier}", name.text)));
                }
                self.add_constant(name, value.to_string().as_bytes());
            }
            Declaration::Code(block) => {
                let value = self.annotation_value(&block);
                let position = self.position(block.span);
                self.model.replace(Model::CODE_BLOCKS, block.name[0].text.as_bytes(), &value, position);
            }
            Declaration::Error(name) => self.faulty_names.extend(name.map(|name| name.text)),
        }
    }

    pub(super) fn add_constant(&mut self, name: Name<'a>, value: &[u8]) -> NodeId {
        let constant = self.add(name, Kind::Pair(value.into()));
        self.model.constants.push(constant);
        constant
    }

    pub(super) fn declare(&mut self, kind: ClassKind, name: Name<'a>) -> NodeId {
        let is_interface = matches!(kind, ClassKind::Interface | ClassKind::Annotation);
        let node = self.add(name, Kind::Class(Box::new(Class { is_interface, ..Class::default() })));
        self.model.list_by_kind(node);
        node
    }

    pub(super) fn declare_type(&mut self, kind: ClassKind, name: Name<'a>) -> NodeId {
        let entries = (kind == ClassKind::Enum).then(Vec::new);
        let node = self.add(name, Kind::Type(Box::new(Type { entries, ..Type::default() })));
        self.model.list_by_kind(node);
        node
    }

    /// `child` is the class itself, if it is declared already and so could be among its own ancestors.
    pub(super) fn parents<'t>(
        &mut self,
        child: Option<NodeId>,
        types: impl Iterator<Item = &'t tree::Type<'a>>,
    ) -> Vec<NodeId>
    where
        'a: 't,
    {
        let mut parents = Vec::new();
        for ty in types {
            let Some(parent) = self.resolve(ty, Wanted::Class) else { continue };
            if child.is_some_and(|child| parent == child || self.model.ancestors(parent).any(|it| it == child)) {
                self.error(|this| Diagnostic::error(ty.span, format!("`{}` inherits from itself", this.written(ty))));
            } else {
                parents.push(parent);
            }
        }
        parents
    }

    pub(super) fn set_parents(&mut self, node: NodeId, parents: Vec<NodeId>) {
        if let Kind::Class(class) = &mut self.model[node].kind {
            class.parents = parents;
        }
    }

    /// Adds everything but the parents.
    pub(super) fn fill(&mut self, node: NodeId, class: &tree::Class<'a>, scope: Option<ScopeId>) {
        self.modify(node, class.modifiers);
        for component in class.components {
            let declarator = Declarator { ty: component.ty, name: component.name, initializer: None };
            self.add_property(node, component.modifiers, &declarator);
        }
        self.add_entries(node, class, scope);
        self.add_members(node, class.members);
    }

    pub(super) fn add_members(&mut self, node: NodeId, members: &[Member<'a>]) {
        for member in members {
            match member {
                Member::Field(fields) => {
                    fields.declarators.iter().for_each(|field| self.add_property(node, fields.modifiers, field));
                }
                Member::Method(method) if method.kind == MethodKind::Method => self.add_method(node, method),
                _ => {}
            }
        }
    }

    fn add_property(&mut self, owner: NodeId, modifiers: Modifiers<'a>, field: &Declarator<'a>) {
        let sized = match (field.ty.kind, field.initializer.map(|value| value.kind)) {
            (TypeKind::Array(element), Some(ExprKind::NewArray(new))) => {
                Some(element).zip(new.lengths.first().and_then(integer))
            }
            _ => None,
        };
        let (ty, length) = sized.unwrap_or((&field.ty, 0));
        let ty = self.resolve(ty, if self.origin == Origin::Model { Wanted::Type } else { Wanted::Either });
        self.check_is_new(owner, field.name);
        let property = self.add(field.name, Kind::Property { ty, length });
        self.modify(property, modifiers);
        match &mut self.model[owner].kind {
            Kind::Class(class) => class.properties.push(property),
            Kind::Type(ty) => ty.properties.push(property),
            _ => {}
        }
    }

    fn check_is_new(&mut self, owner: NodeId, name: Name<'a>) {
        if !self.property_names.insert(name.text) && self.origin == Origin::Model {
            let declares = |holder| Some((holder, *self.properties.get(&(holder, name.text))?));
            let earlier = std::iter::once(owner).chain(self.model.ancestors(owner)).find_map(declares);
            if let Some((holder, earlier)) = earlier {
                self.error(|this| {
                    let holder = String::from_utf8_lossy(this.model.name(holder));
                    Diagnostic::error(name.span, format!("`{holder}` already has a property `{}`", name.text))
                        .also(earlier, "declared here")
                });
            }
        }
        self.properties.entry((owner, name.text)).or_insert(name.span);
    }

    pub(super) fn add_method(&mut self, owner: NodeId, method: &tree::Method<'a>) {
        let mut arguments = Vec::with_capacity(method.parameters.len());
        for parameter in method.parameters {
            let ty = self.resolve(&parameter.ty, Wanted::Either);
            let argument = self.add(parameter.name, Kind::Argument { ty });
            self.modify(argument, parameter.modifiers);
            arguments.push(argument);
        }
        let exceptions = method.throws.iter().map(|thrown| {
            let ty = self.resolve(thrown, Wanted::Either);
            self.add(Name { text: &self.written(thrown), span: thrown.span }, Kind::Argument { ty })
        });
        let kind = Kind::Method { exceptions: exceptions.collect(), arguments: arguments.into() };
        let node = self.add(method.name, kind);
        let position =
            self.position(if method.result.kind == TypeKind::Inferred { method.name.span } else { method.result.span });
        self.model.annotate(node, b"ReturnType", self.result_name(&method.result).as_bytes(), position);
        self.modify(node, method.modifiers);
        if let Kind::Class(class) = &mut self.model[owner].kind {
            class.methods.push(node);
        }
    }

    fn result_name(&self, ty: &tree::Type<'a>) -> String {
        match (ty.kind, self.built_in(ty)) {
            (_, Some(built_in)) => built_in.type_string().to_owned(),
            (TypeKind::Array(element), _) => self.result_name(element) + "_ARRAY",
            _ => self.written(ty),
        }
    }

    /// The type's name without its package, and with its arguments.
    pub(super) fn written(&self, ty: &tree::Type<'a>) -> String {
        match ty.kind {
            TypeKind::Void => "void".to_owned(),
            TypeKind::Inferred => "var".to_owned(),
            TypeKind::Primitive(primitive) => primitive.keyword().to_owned(),
            TypeKind::Array(element) => self.written(element) + "[]",
            TypeKind::Named([.., last]) => match last.arguments {
                None => last.name.text.to_owned(),
                Some(arguments) => {
                    let arguments: Vec<String> = arguments.iter().map(|argument| self.written(argument)).collect();
                    format!("{}<{}>", last.name.text, arguments.join(", "))
                }
            },
            TypeKind::Named([]) | TypeKind::Wildcard(_) => self.positions.unit.sources.text(ty.span).to_owned(),
        }
    }

    fn built_in(&self, ty: &tree::Type<'a>) -> Option<BuiltIn> {
        match ty.kind {
            TypeKind::Primitive(Primitive::Int) => Some(BuiltIn::Integer),
            TypeKind::Primitive(Primitive::Boolean) => Some(BuiltIn::Boolean),
            TypeKind::Primitive(Primitive::Double) => Some(BuiltIn::Real),
            TypeKind::Named([.., last]) => match (last.name.text, self.origin) {
                ("string", _) | ("String", Origin::Program) => Some(BuiltIn::String),
                _ => None,
            },
            _ => None,
        }
    }

    fn resolve(&mut self, ty: &tree::Type<'a>, wanted: Wanted) -> Option<NodeId> {
        let name = match ty.kind {
            TypeKind::Named([.., last]) => last.name.text,
            TypeKind::Primitive(primitive) => primitive.keyword(),
            _ => "",
        };
        let model = &self.model;
        let declared = match wanted {
            Wanted::Class => model.class_named(name.as_bytes()),
            Wanted::Type => model.type_named(name.as_bytes()),
            Wanted::Either => model.type_or_class_named(name.as_bytes()),
        };
        // Moc's own words for the built-in types always mean them, but a model may say what a program's types are.
        if let Some(built_in) = self.built_in(ty).filter(|_| wanted != Wanted::Class)
            && (self.origin == Origin::Model || declared.is_none())
        {
            return Some(model.types[built_in as usize]);
        }
        if declared.is_none() && self.origin == Origin::Program {
            let is_class = wanted == Wanted::Class;
            return Some(self.stand_in(if is_class { name.to_owned() } else { self.written(ty) }, is_class));
        }
        if declared.is_none() && !self.faulty_names.contains(name) {
            self.error(|this| this.unknown(Name { text: name, span: ty.span }, wanted));
        }
        declared
    }

    fn stand_in(&mut self, name: String, is_class: bool) -> NodeId {
        let model = &mut self.model;
        *self.foreign.entry((name, is_class)).or_insert_with_key(|(name, _)| {
            let kind = if is_class { Kind::Class(Box::default()) } else { Kind::Type(Box::default()) };
            model.add(name.as_bytes(), Position::NOWHERE, kind)
        })
    }

    fn unknown(&self, Name { text, span }: Name<'a>, wanted: Wanted) -> Diagnostic {
        let model = &self.model;
        let error = |message| Diagnostic::error(span, message);
        match (model.type_or_class_named(text.as_bytes()), wanted) {
            (Some(_), Wanted::Class) => error(format!("`{text}` is a type, and a parent must be a class or interface")),
            (Some(_), _) => error(format!("`{text}` is a class, and a property must have a type"))
                .help(format!("declare `typedef {text} {text}Ref;` and use that")),
            (None, _) => {
                let (what, names): (_, Vec<&Symbol>) = match wanted {
                    Wanted::Class => ("class", model.class_names.keys().collect()),
                    Wanted::Type => ("type", model.type_names.keys().collect()),
                    Wanted::Either => {
                        ("type or class", model.type_names.keys().chain(model.class_names.keys()).collect())
                    }
                };
                let names = names.into_iter().filter_map(|&name| str::from_utf8(model.text(name)).ok());
                let built_in = ["string", "integer", "boolean", "real"].into_iter().filter(|_| wanted != Wanted::Class);
                error(format!("unknown {what} `{text}`")).note("a name must be declared before it is used").suggest(
                    text,
                    names.filter(|name| !BuiltIn::ALL.iter().any(|it| it.name() == *name)).chain(built_in),
                )
            }
        }
    }

    pub(super) fn modify(&mut self, node: NodeId, modifiers: Modifiers<'a>) {
        self.model[node].modifiers = (self.origin == Origin::Program).then_some(modifiers.flags);
        self.annotate(node, modifiers);
    }

    fn assign_type_codes(&mut self) {
        let model = &mut self.model;
        let mut order = Vec::new();
        for (&node, class) in model.classes.iter().filter_map(|node| Some((node, model.class(*node)?))) {
            order.push(node);
            order.extend(&class.methods);
            for &property in &class.properties {
                order.push(property);
                if let Kind::Property { ty: Some(ty), .. } = model[property].kind
                    && matches!(&model[ty].kind, Kind::Type(ty) if ty.built_in.is_none())
                {
                    order.push(ty);
                }
            }
        }
        let mut codes = FIRST_TYPE_CODE..;
        for node in order {
            model[node].type_code = model[node].type_code.or_else(|| codes.next());
        }
    }
}

/// The value of an `int` literal, which may be negated.
fn integer(expr: &Expr<'_>) -> Option<i32> {
    match expr.kind {
        ExprKind::Literal(Literal::Int(value)) => Some(value),
        ExprKind::Unary { op: UnaryOp::Minus, operand } => integer(operand).map(i32::wrapping_neg),
        _ => None,
    }
}
