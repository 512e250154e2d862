//! Structs and unions.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::annotations::Component;
use super::build::{Builder, modifiers};
use super::member::Owner;
use super::{Lowering, MAX_PARAMETERS};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::mocca::{DataHeader, UnionCase};
use crate::ir::tree::{
    Annotation, BinaryOp, Case, Class, ClassKind, EnumConstant, Expr, ExprKind, Flags, Member, Method, MethodKind,
    Modifiers, Name, Parameter, Primitive, Stmt, StmtKind, Switch, Type, TypeKind, Wildcard,
};
use crate::syntax::lexer::continues_identifier;

type Fields<'a> = &'a [Parameter<'a>];

/// What the generated methods of one data class need to know.
#[derive(Clone, Copy)]
struct Data<'a> {
    build: Builder<'a>,
    header: &'a DataHeader<'a>,
    /// A union's; a struct has one, named as itself.
    cases: &'a [UnionCase<'a>],
    is_union: bool,
}

impl<'a> Data<'a> {
    /// `wanted`, with as many underscores after it as it takes to differ from every field.
    fn local(self, lowering: &Lowering<'a>, wanted: &'a str) -> &'a str {
        let is_field = self.cases.iter().flat_map(|case| case.fields).any(|field| field.name.text == wanted);
        if is_field { lowering.fresh(wanted) } else { wanted }
    }

    /// Runs the statements that `of` gives for the object's case. They return, and so must `otherwise`.
    fn by_case(self, otherwise: &'a Expr<'a>, mut of: impl FnMut(&UnionCase<'a>) -> Vec<Stmt<'a>>) -> Vec<Stmt<'a>> {
        let build = self.build;
        if !self.is_union {
            return self.cases.iter().flat_map(of).collect();
        }
        let cases = build.list(self.cases.iter().map(|case| Case {
            labels: build.list([*build.path(case.name.text)]),
            body: build.list(of(case)),
            span: build.span,
        }));
        let switch = &build.list([Switch { selector: build.path("tag"), cases, arrows: false }])[0];
        vec![build.stmt(StmtKind::Switch(switch)), build.returns(otherwise)]
    }

    fn inherited(self, method: &'a str, argument: Option<&'a Expr<'a>>) -> &'a Expr<'a> {
        self.build.call(Some(self.build.expr(ExprKind::Super(None))), method, argument)
    }
}

impl<'a> Lowering<'a> {
    pub(super) fn structure(&mut self, header: &'a DataHeader<'a>, fields: Fields<'a>, owner: Owner) -> Member<'a> {
        self.check_fields(fields);
        let build = self.at(header.name.span);
        let this = || build.expr(ExprKind::This(None));
        let assignments =
            fields.iter().map(|it| build.assign(build.field(this(), it.name.text), build.path(it.name.text)));
        let components = self.each(fields, Self::component);
        let parameters = build.list(components.iter().map(|component| component.parameter));
        let constructor = build.method(build.ty(TypeKind::Void), header.name.text, parameters, assignments);
        let mut members: Vec<_> = components.iter().map(|component| self.public_field(&component.field)).collect();
        members.push(Member::Method(self.alloc(Method { kind: MethodKind::Constructor, ..constructor })));
        let cases = self.slice(&[UnionCase { name: header.name, fields }]);
        self.data_class(Data { build, header, cases, is_union: false }, members, owner)
    }

    pub(super) fn union(&mut self, header: &'a DataHeader<'a>, cases: &'a [UnionCase<'a>], owner: Owner) -> Member<'a> {
        let build = self.at(header.name.span);
        let data = Data { build, header, cases, is_union: true };
        self.refuse_duplicates("case", cases.iter().map(|case| case.name));
        let tag_type = self.tag_type(header, cases);
        let constants = build.list(cases.iter().map(|&UnionCase { name, .. }| EnumConstant {
            modifiers: Modifiers::default(),
            name,
            arguments: &[],
            body: None,
            span: self.at(name.span).span,
        }));
        let tags = build.class(ClassKind::Enum, modifiers(Flags::PUBLIC | Flags::STATIC), build.name(tag_type), &[]);
        let mut members = vec![
            Member::Class(self.alloc(Class { constants, ..tags })),
            self.public_field(&build.parameter(build.named(tag_type, []), "tag")),
        ];
        cases.iter().for_each(|case| self.check_fields(case.fields));
        let components = self.each(cases, |this, case| this.each(case.fields, Self::component));
        members.extend(self.collapse(components).values().map(|field| self.public_field(field)));
        let result = data.local(self, "result");
        for (case, components) in cases.iter().zip(components) {
            let fields = build.list(components.iter().map(|component| component.parameter));
            members.push(self.factory(header, &UnionCase { fields, ..*case }, tag_type, result));
        }
        self.data_class(data, members, owner)
    }

    /// The name for the enum of cases: `Tag`, unless the union needs that name for something of the user's.
    fn tag_type(&self, header: &DataHeader<'a>, cases: &[UnionCase<'a>]) -> &'a str {
        let needs_name = |field: &Parameter<'a>| {
            let has_users_type = self.words.is_type("Tag")
                && field.ty.to_string().split(|c| !continues_identifier(c)).any(|word| word == "Tag");
            has_users_type || field.name.text == "Tag"
        };
        let is_needed = header.name.text == "Tag" || cases.iter().flat_map(|case| case.fields).any(needs_name);
        if is_needed { self.fresh("Tag") } else { "Tag" }
    }

    /// The fields of all cases, each name once, with the annotations that any case gives it.
    fn collapse(&mut self, cases: &[&'a [Component<'a>]]) -> IndexMap<&'a str, Parameter<'a>> {
        let mut fields = IndexMap::new();
        for Component { field, .. } in cases.iter().copied().flatten() {
            let name = field.name;
            let shared: &mut Parameter<'a> = fields.entry(name.text).or_insert(*field);
            let ty = field.ty.to_string();
            let first_ty = shared.ty.to_string();
            if ty != first_ty {
                let error = Diagnostic::error(name.span, format!("the field `{}` has two types", name.text))
                    .label(format!("`{ty}` here"))
                    .also(shared.name.span, format!("`{first_ty}` here"))
                    .note("the cases of a union share the fields that have one name");
                self.report(error);
            } else if name.text == "tag" {
                self.error(name.span, "a union has a field `tag` of its own, which tells its case");
            }
            let earlier = shared.modifiers;
            let is_new =
                |it: &&Annotation<'a>| it.name.last().is_some_and(|last| earlier.annotation(last.text).is_none());
            let annotations = earlier.annotations.iter().chain(field.modifiers.annotations.iter().filter(is_new));
            shared.modifiers.annotations = self.at(name.span).list(annotations.copied());
        }
        fields
    }

    fn check_fields(&mut self, fields: Fields<'a>) {
        self.refuse_duplicates("field", fields.iter().map(|field| field.name));
        if let Some(excess) = fields.get(MAX_PARAMETERS) {
            self.error(
                excess.name.span,
                format!("a struct, or a case of a union, has at most {MAX_PARAMETERS} fields"),
            );
        }
        for field in fields.iter().filter(|field| matches!(field.ty.kind, TypeKind::Inferred | TypeKind::Void)) {
            self.error(field.ty.span, format!("the field `{}` needs a type", field.name.text));
        }
    }

    pub(super) fn refuse_duplicates(&mut self, what: &str, names: impl Iterator<Item = Name<'a>>) {
        let mut seen = FxHashMap::default();
        for Name { text, span } in names {
            if let Some(first) = seen.insert(text, span) {
                self.report(
                    Diagnostic::error(span, format!("there are two {what}s named `{text}`")).also(first, "the first"),
                );
            }
        }
    }

    fn public_field(&self, field: &Parameter<'a>) -> Member<'a> {
        let modifiers = Modifiers { flags: field.modifiers.flags | Flags::PUBLIC, ..field.modifiers };
        self.at(field.name.span).member_variable(modifiers, field.ty, field.name)
    }

    fn factory(&self, header: &DataHeader<'a>, case: &UnionCase<'a>, tag_type: &'a str, result: &'a str) -> Member<'a> {
        let build = self.at(case.name.span);
        let ty = build.named(header.name.text, header.type_parameters.iter().map(|it| build.named(it.name.text, [])));
        let set = |field, value| build.assign(build.field(build.path(result), field), value);
        let mut body = vec![
            build.local(ty, result, build.create(None, ty)),
            set("tag", build.field(build.path(tag_type), case.name.text)),
        ];
        body.extend(case.fields.iter().map(|field| set(field.name.text, build.path(field.name.text))));
        body.push(build.returns(build.path(result)));
        Member::Method(self.alloc(Method {
            modifiers: modifiers(Flags::PUBLIC | Flags::STATIC),
            type_parameters: header.type_parameters,
            ..build.method(ty, case.name.text, case.fields, body)
        }))
    }

    fn data_class(&mut self, data: Data<'a>, mut members: Vec<Member<'a>>, owner: Owner) -> Member<'a> {
        let methods = [self.equals(data), self.hash_code(data), self.to_string(data)];
        members.extend(methods.map(|method| Member::Method(self.alloc(method))));
        let DataHeader { mut modifiers, name, type_parameters } = *data.header;
        modifiers.flags = owner.allowed(modifiers.flags | Flags::STATIC);
        let class = data.build.class(ClassKind::Class, modifiers, name, &members);
        Member::Class(self.alloc(Class { type_parameters, ..class }))
    }

    fn equals(&mut self, data: Data<'a>) -> Method<'a> {
        let Data { build, header, .. } = data;
        let object = data.local(self, "obj");
        let other = data.local(self, "other");
        let wildcards = header.type_parameters.iter().map(|_| build.ty(TypeKind::Wildcard(Wildcard::Unbounded)));
        let ty = self.alloc(build.named(header.name.text, wildcards));
        let unequal_if = |condition| build.when(condition, vec![build.returns(build.boolean(false))]);
        let theirs = |field| build.field(build.path(other), field);
        let mut body = vec![
            unequal_if(build.not(build.expr(ExprKind::InstanceOf { operand: build.path(object), ty, binding: None }))),
            build.local(*ty, other, build.cast(*ty, build.path(object))),
        ];
        if data.is_union {
            body.push(unequal_if(build.binary(theirs("tag"), BinaryOp::NotEqual, build.path("tag"))));
        }
        body.extend(data.by_case(data.inherited("equals", Some(build.path(object))), |case| {
            let tests = case.fields.iter().map(|field| {
                let theirs = theirs(field.name.text);
                let ours = build.path(field.name.text);
                match field.ty.kind {
                    TypeKind::Primitive(_) => build.binary(theirs, BinaryOp::Equal, ours),
                    _ => build.call(Some(build.path(self.java_util_objects())), "equals", [theirs, ours]),
                }
            });
            let all = tests.reduce(|left, right| build.binary(left, BinaryOp::And, right));
            vec![build.returns(all.unwrap_or(build.boolean(true)))]
        }));
        let parameter = build.parameter(build.named(self.java_lang("Object"), []), object);
        build.method(build.primitive(Primitive::Boolean), "equals", build.list([parameter]), body)
    }

    fn hash_code(&mut self, data: Data<'a>) -> Method<'a> {
        let build = data.build;
        let int = build.primitive(Primitive::Int);
        let hash = data.local(self, "hash");
        let start = if data.is_union { build.call(Some(build.path("tag")), "ordinal", []) } else { build.int(1) };
        let mut body = vec![build.local(int, hash, start)];
        body.extend(data.by_case(build.path(hash), |case| {
            let steps = case.fields.iter().map(|field| {
                let scaled = build.binary(build.int(31), BinaryOp::Multiply, build.path(hash));
                let of_field = self.hash_of(build, field.ty, build.path(field.name.text));
                build.assign(build.path(hash), build.binary(scaled, BinaryOp::Add, of_field))
            });
            steps.chain([build.returns(build.path(hash))]).collect()
        }));
        build.method(int, "hashCode", &[], body)
    }

    fn hash_of(&mut self, build: Builder<'a>, ty: Type<'a>, value: &'a Expr<'a>) -> &'a Expr<'a> {
        // `==` takes -0.0 for 0.0, and adding zero turns the one into the other.
        let unsigned_zero = || build.binary(value, BinaryOp::Add, build.int(0));
        let (class, value) = match ty.kind {
            TypeKind::Primitive(Primitive::Boolean) => (self.java_lang("Boolean"), value),
            TypeKind::Primitive(Primitive::Long) => (self.java_lang("Long"), value),
            TypeKind::Primitive(Primitive::Float) => (self.java_lang("Float"), unsigned_zero()),
            TypeKind::Primitive(Primitive::Double) => (self.java_lang("Double"), unsigned_zero()),
            TypeKind::Primitive(_) => return value,
            _ => (self.java_util_objects(), value),
        };
        build.call(Some(build.path(class)), "hashCode", [value])
    }

    fn to_string(&self, data: Data<'a>) -> Method<'a> {
        let build = data.build;
        let body =
            data.by_case(data.inherited("toString", None), |case| {
                let qualifier = if data.is_union { format!("{}.", data.header.name.text) } else { String::new() };
                let opening = format!("{qualifier}{}(", case.name.text);
                if case.fields.is_empty() {
                    return vec![build.returns(build.string(&(opening + ")")))];
                }
                let parts = case.fields.iter().enumerate().flat_map(|(index, field)| {
                    [build.path(field.name.text), build.string(if index + 1 == case.fields.len() { ")" } else { ", " })]
                });
                vec![build.returns(
                    parts.fold(build.string(&opening), |left, right| build.binary(left, BinaryOp::Add, right)),
                )]
            });
        build.method(build.named(self.java_lang("String"), []), "toString", &[], body)
    }
}
