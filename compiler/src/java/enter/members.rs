//! Declares fields and methods, and resolves their types.

use super::{Resolver, Scope, ScopeEntry};
use crate::ir::symbols::{
    CONSTRUCTOR, Class, Definition, Field, FieldKind, FieldParts, Flags, Handle, Method, MethodParts, Name, Nesting,
    Signature, Ty,
};
use crate::ir::tree::{self, Body, ExprKind, Member, MethodKind, Modifiers, StmtKind, TypeKind};

#[derive(Clone, Copy)]
pub(super) struct MethodDeclaration<'a> {
    /// With its header, unless it is implicit.
    written: Option<(&'a Member<'a>, &'a tree::Method<'a>)>,
    /// For some constructors of a record, these are in the record's header.
    pub parameters: &'a [tree::Parameter<'a>],
    /// That of its body, once its signature is resolved.
    scope: Option<Scope<'a>>,
}

#[derive(Clone, Copy)]
pub(super) enum FieldDeclaration<'a> {
    Variable(&'a Modifiers<'a>, &'a tree::Declarator<'a>),
    Component(&'a tree::Parameter<'a>),
    EnumConstant(&'a tree::EnumConstant<'a>),
}

pub(super) fn is_spelt(ty: &tree::Type<'_>, name: &str) -> bool {
    match ty.kind {
        TypeKind::Primitive(primitive) => primitive.keyword() == name,
        TypeKind::Named([.., last]) => last.name.text == name,
        TypeKind::Array(element) => name.strip_suffix("[]").is_some_and(|name| is_spelt(element, name)),
        _ => false,
    }
}

impl<'a> Resolver<'a, '_> {
    pub(super) fn declare_fields(&self, owner: &'a Class<'a>) -> Vec<&'a Field<'a>> {
        let tree = self.declaration(owner).tree;
        let constant_flags = Flags::PUBLIC | Flags::STATIC | Flags::FINAL;
        let mut declared = self.sources.declarations.fields.borrow_mut();
        let mut fields = Vec::new();
        let mut add = |name, flags, declaration| {
            let (kind, has_initializer) = match declaration {
                FieldDeclaration::Variable(_, declarator) => (FieldKind::Variable, declarator.initializer.is_some()),
                FieldDeclaration::Component(_) => (FieldKind::Component, false),
                FieldDeclaration::EnumConstant(_) => (FieldKind::EnumConstant, false),
            };
            let handle = Handle(declared.len() as u32);
            declared.push(declaration);
            let position = fields.len() as u32;
            let parts = FieldParts::default();
            fields.push(&*self.arena.alloc(Field {
                name,
                owner,
                flags,
                kind,
                position,
                has_initializer,
                handle,
                parts,
            }));
        };
        for constant in tree.constants {
            add(constant.name, constant_flags, FieldDeclaration::EnumConstant(constant));
        }
        for component in tree.components {
            add(component.name, Flags::PRIVATE | Flags::FINAL, FieldDeclaration::Component(component));
        }
        for member in tree.members {
            let Member::Field(variables) = member else { continue };
            let flags = variables.modifiers.flags | if owner.is_interface() { constant_flags } else { Flags::NONE };
            for declarator in variables.declarators {
                add(declarator.name, flags, FieldDeclaration::Variable(&variables.modifiers, declarator));
            }
        }
        fields
    }

    fn field_declaration(&self, field: &Field<'a>) -> Option<FieldDeclaration<'a>> {
        self.sources.declarations.fields.borrow().get(field.handle.index()).copied()
    }

    /// That of a plain field from source.
    pub fn declarator(&self, field: &Field<'a>) -> Option<&'a tree::Declarator<'a>> {
        match self.field_declaration(field)? {
            FieldDeclaration::Variable(_, declarator) => Some(declarator),
            _ => None,
        }
    }

    pub fn field_modifiers(&self, field: &Field<'a>) -> Option<&'a Modifiers<'a>> {
        Some(match self.field_declaration(field)? {
            FieldDeclaration::Variable(modifiers, _) => modifiers,
            FieldDeclaration::Component(component) => &component.modifiers,
            FieldDeclaration::EnumConstant(constant) => &constant.modifiers,
        })
    }

    /// Whether its class's initialisers may give it a value.
    pub fn has_initial_code(&self, field: &Field<'a>) -> bool {
        self.declarator(field).is_some_and(|declarator| {
            let class = self.declaration(field.owner);
            class.around.source.dialect.has_initial_code(class.tree, declarator)
        })
    }

    pub(super) fn resolve_field_type(&self, field: &'a Field<'a>) -> Ty<'a> {
        let scope = self.member_scope(field.owner, field.is_static());
        match self.field_declaration(field) {
            Some(FieldDeclaration::Variable(_, declarator)) => self.declared_type(declarator, scope),
            Some(FieldDeclaration::Component(component)) => self.resolve_variable_type(&component.ty, scope),
            Some(FieldDeclaration::EnumConstant(_)) | None => field.owner.raw(),
        }
    }

    pub(super) fn declare_methods(&self, class: &'a Class<'a>) -> Vec<&'a Method<'a>> {
        let declared = self.declaration(class);
        let mut methods = Vec::new();
        for member in declared.tree.members {
            let header = match *member {
                Member::Method(method) => Some(method),
                _ => declared.around.source.dialect.method_header(member),
            };
            methods.extend(header.map(|header| self.written_method(class, member, header)));
        }
        self.add_implicit_methods(class, &mut methods);
        methods
    }

    fn written_method(
        &self,
        owner: &'a Class<'a>,
        member: &'a Member<'a>,
        tree: &'a tree::Method<'a>,
    ) -> &'a Method<'a> {
        let mut flags = tree.modifiers.flags;
        if owner.is_interface() && !flags.has(Flags::PRIVATE) {
            flags = flags | Flags::PUBLIC;
            if !flags.has(Flags::STATIC | Flags::DEFAULT) {
                flags = flags | Flags::ABSTRACT;
            }
        }
        let (text, parameters) = match tree.kind {
            MethodKind::Method => (tree.name.text, tree.parameters),
            MethodKind::Constructor => (CONSTRUCTOR, tree.parameters),
            MethodKind::CompactConstructor => (CONSTRUCTOR, self.declaration(owner).tree.components),
        };
        let declaration = MethodDeclaration { written: Some((member, tree)), parameters, scope: None };
        self.new_method(owner, Name { text, span: tree.name.span }, flags, Definition::Declared, declaration)
    }

    fn new_method(
        &self,
        owner: &'a Class<'a>,
        name: Name<'a>,
        flags: Flags,
        definition: Definition<'a>,
        declaration: MethodDeclaration<'a>,
    ) -> &'a Method<'a> {
        let mut declared = self.sources.declarations.methods.borrow_mut();
        let handle = Handle(declared.len() as u32);
        declared.push(declaration);
        let arity = match definition {
            Definition::RecordEquals | Definition::EnumValueOf => 1,
            _ => declaration.parameters.len(),
        };
        let is_variadic = matches!(declaration.parameters, [.., last] if last.variadic);
        let parts = MethodParts::default();
        self.arena.alloc(Method { name, owner, flags, definition, arity, is_variadic, handle, parts })
    }

    fn add_implicit_methods(&self, class: &'a Class<'a>, methods: &mut Vec<&'a Method<'a>>) {
        let tree = self.declaration(class).tree;
        let implicit = |text, flags, definition| {
            let parameters = if definition == Definition::ImplicitConstructor { tree.components } else { &[] };
            let declaration = MethodDeclaration { written: None, parameters, scope: None };
            self.new_method(class, Name { text, span: class.name.span }, Flags::PUBLIC | flags, definition, declaration)
        };
        // A class that only lends a type to another's objects has none of its own.
        let is_a_view = class.is_library() && tree.modifiers.annotation("Representation").is_some();
        let has_constructor = is_a_view || methods.iter().any(|method| method.is_constructor());
        if class.is_enum() {
            methods.push(implicit("values", Flags::STATIC, Definition::EnumValues));
            methods.push(implicit("valueOf", Flags::STATIC, Definition::EnumValueOf));
        }
        if class.is_record() {
            let components = self.fields_of_kind(class, FieldKind::Component);
            let accessors = components.into_iter().map(|field| (field.name.text, Definition::Accessor(field)));
            let others = [
                (CONSTRUCTOR, Definition::ImplicitConstructor),
                ("equals", Definition::RecordEquals),
                ("hashCode", Definition::RecordHashCode),
                ("toString", Definition::RecordToString),
            ];
            let written = methods.len();
            for (name, definition) in accessors.chain(others) {
                let method = implicit(name, Flags::NONE, definition);
                if !methods[..written].iter().any(|&own| own.name.text == name && self.same_erasure(own, method)) {
                    methods.push(method);
                }
            }
        } else if !has_constructor && !class.is_interface() && class.nesting != Nesting::Anonymous {
            methods.push(implicit(CONSTRUCTOR, Flags::NONE, Definition::ImplicitConstructor));
        }
    }

    fn method_declaration(&self, method: &Method<'a>) -> Option<MethodDeclaration<'a>> {
        self.sources.declarations.methods.borrow().get(method.handle.index()).copied()
    }

    /// `None` for a method that is not written in source.
    pub fn method_tree(&self, method: &Method<'a>) -> Option<&'a tree::Method<'a>> {
        Some(self.method_declaration(method)?.written?.1)
    }

    /// The member that declares it, which may be one of its dialect's own.
    pub fn method_member(&self, method: &Method<'a>) -> Option<&'a Member<'a>> {
        Some(self.method_declaration(method)?.written?.0)
    }

    pub fn written_parameters(&self, method: &Method<'a>) -> &'a [tree::Parameter<'a>] {
        self.method_declaration(method).map_or(&[], |declared| declared.parameters)
    }

    /// The scope of the body of a method from source.
    pub fn method_scope(&self, method: &'a Method<'a>) -> Scope<'a> {
        self.signature(method);
        let known = self.method_declaration(method).and_then(|declared| declared.scope);
        known.unwrap_or_else(|| self.member_scope(method.owner, method.is_static()))
    }

    pub(super) fn resolve_signature(&self, method: &'a Method<'a>) -> Signature<'a> {
        let mut scope = self.member_scope(method.owner, method.is_static());
        let written = self.method_tree(method).map_or(&[][..], |tree| tree.type_parameters);
        let type_parameters = self.declare_type_variables(written, scope);
        if !type_parameters.is_empty() {
            scope = self.extend_scope(scope, ScopeEntry::TypeParameters(type_parameters));
            self.set_scope_of_bounds(type_parameters, scope);
        }
        self.sources.declarations.methods.borrow_mut()[method.handle.index()].scope = Some(scope);
        let written = self.written_parameters(method);
        let parameters = match method.definition {
            Definition::RecordEquals => self.list([self.object()]),
            Definition::EnumValueOf => self.list([self.string()]),
            _ => self.list(written.iter().map(|parameter| self.resolve_variable_type(&parameter.ty, scope))),
        };
        let parameter_names = self.arena.alloc_slice_fill_with(written.len(), |index| written[index].name);
        Signature { type_parameters, parameters, parameter_names }
    }

    pub(super) fn resolve_result(&self, method: &'a Method<'a>) -> Option<Ty<'a>> {
        Some(match method.definition {
            Definition::Declared => {
                let written = &self.method_tree(method).filter(|tree| tree.result.kind != TypeKind::Inferred)?.result;
                self.resolve(written, self.method_scope(method))
            }
            Definition::ImplicitConstructor => Ty::Void,
            Definition::Accessor(field) => self.field_type(field),
            Definition::RecordEquals => Ty::BOOLEAN,
            Definition::RecordHashCode => Ty::INT,
            Definition::RecordToString => self.string(),
            Definition::EnumValues => self.array_of(method.owner.raw()),
            Definition::EnumValueOf => method.owner.raw(),
        })
    }

    pub(super) fn resolve_throws(&self, method: &'a Method<'a>) -> &'a [Ty<'a>] {
        let written = self.method_tree(method).map_or(&[][..], |tree| tree.throws);
        self.list(written.iter().map(|ty| self.resolve_reference(ty, self.method_scope(method))))
    }

    /// Whether a method has no statements. This parses nothing.
    pub fn has_empty_body(&self, method: &Method<'a>) -> bool {
        match self.method_tree(method).and_then(|tree| tree.body) {
            None => self.method_declaration(method).is_some(),
            Some(Body::Parsed(block)) => block.statements.is_empty(),
            Some(Body::Skipped(span)) => self.unit().sources.text(span).bytes().all(|byte| b"{ \n}".contains(&byte)),
        }
    }

    /// The `x` of a method whose whole body is `return x;`. This parses nothing.
    pub fn only_returned_name(&self, method: &Method<'a>) -> Option<&'a str> {
        match self.method_tree(method)?.body? {
            Body::Parsed(block) => match block.statements {
                [tree::Stmt { kind: StmtKind::Return(Some(tree::Expr { kind: ExprKind::Name(name), .. })), .. }] => {
                    Some(name)
                }
                _ => None,
            },
            // Whatever else this text may hold is the name of no field.
            Body::Skipped(span) => {
                let statement = self.unit().sources.text(span).strip_prefix('{')?.strip_suffix('}')?.trim();
                statement.strip_prefix("return ")?.strip_suffix(';')
            }
        }
    }
}
