//! The bodies of methods and initialisers.

use super::analysis::SyntaxId;
use super::{Checker, Creation, Frame, FrameKind, Results, Value, Wanted, statement};
use crate::ir::checked::{Body, Member, Routine, Stmt, StmtKind};
use crate::ir::symbols::{Class, Field, FieldKind, Method};
use crate::ir::tree;
use crate::syntax;

impl<'a> Checker<'a, '_> {
    /// Checks a routine and records it. Gives `None` for a method that has no code in source.
    pub(super) fn check_routine(&mut self, routine: Routine<'a>) -> Option<&'a Member<'a>> {
        let class = routine.class();
        let (body, frame) = match routine {
            Routine::Method(method) if !self.has_code(method) => return None,
            Routine::Method(method) => {
                let result = self.result_of(method);
                self.method_body(method, Wanted::Type(result))
            }
            Routine::StaticInitializers(_) => self.initializer_body(routine, |checker| {
                checker.code.frame.blank_fields = checker.blank_fields(class, true);
                checker.initializers(class, true)
            }),
            Routine::InstanceInitializers(_) => {
                self.initializer_body(routine, |checker| checker.initializers(class, false))
            }
            Routine::FieldInitializer(field) => self.initializer_body(routine, |checker| {
                checker.initialize_field(field).unwrap_or(statement(StmtKind::Empty, field.name.span))
            }),
        };
        let member = &*self.types.arena.alloc(Member { routine, body, blank_fields: frame.blank_fields });
        self.analysis.members.borrow_mut().insert(routine, member);
        Some(member)
    }

    fn has_code(&self, method: &'a Method<'a>) -> bool {
        match self.names.method_member(method) {
            Some(tree::Member::Method(written)) => written.body.is_some(),
            Some(_) => true,
            None => method.is_constructor(),
        }
    }

    pub fn method_body(&mut self, method: &'a Method<'a>, wanted: Wanted<'a>) -> (Body<'a>, Frame<'a>) {
        let kind = if method.is_constructor() { FrameKind::Constructor } else { FrameKind::Method };
        let mut frame = Frame::new(kind, method.owner, method.is_static());
        frame.method = Some(method);
        frame.results = Results::new(wanted);
        frame.throws = (!method.owner.is_library()).then(|| self.types.method_throws(method));
        self.body(frame, self.names.method_scope(method), |checker| checker.language().method_code(checker, method))
    }

    pub fn java_method_code(&mut self, method: &'a Method<'a>) -> Stmt<'a> {
        let block = self.names.method_tree(method).and_then(|tree| self.parsed(tree.body?));
        if method.is_constructor() {
            return self.constructor_code(method, block);
        }
        self.declare_parameters_of(method);
        block.map_or(statement(StmtKind::Error, method.name.span), |block| self.block(block))
    }

    pub fn declare_parameters_of(&mut self, method: &'a Method<'a>) {
        self.declare_parameters(self.names.written_parameters(method), self.types.signature(method).parameters);
    }

    fn parsed(&self, body: tree::Body<'a>) -> Option<tree::Block<'a>> {
        syntax::parse_body(self.names.unit(), body).ok()
    }

    fn initializer_body(
        &mut self,
        routine: Routine<'a>,
        check: impl FnOnce(&mut Self) -> Stmt<'a>,
    ) -> (Body<'a>, Frame<'a>) {
        let mut frame = Frame::new(FrameKind::Initializer, routine.class(), routine.is_static());
        // What instance initialisers throw is for the constructors to declare, and is not followed there.
        frame.throws = routine.is_static().then_some(&[]);
        self.body(frame, self.names.member_scope(routine.class(), routine.is_static()), check)
    }

    /// The static or the instance fields that are final and have no initialiser.
    pub(super) fn blank_fields(&self, class: &'a Class<'a>, is_static: bool) -> &'a [&'a Field<'a>] {
        let is_blank = |field: &&'a Field<'a>| {
            field.is_final()
                && field.is_static() == is_static
                && !field.has_initializer
                && field.kind != FieldKind::EnumConstant
        };
        self.types.list(self.types.declared_fields(class).iter().copied().filter(is_blank))
    }

    pub(super) fn initializers(&mut self, class: &'a Class<'a>, is_static: bool) -> Stmt<'a> {
        let tree = self.names.declaration(class).tree;
        let outside = std::mem::replace(&mut self.code.frame.kind, FrameKind::Initializer);
        let mut code = Vec::new();
        self.scoped(|checker| {
            checker.code.scope = checker.names.member_scope(class, is_static);
            if is_static {
                code.extend(tree.constants.iter().filter_map(|constant| checker.enum_constant(constant)));
            }
            for member in tree.members {
                checker.member_initializers(member, is_static, &mut code);
            }
        });
        self.code.frame.kind = outside;
        statement(StmtKind::Initializers(self.types.arena.alloc_slice_copy(&code)), class.name.span)
    }

    fn member_initializers(&mut self, member: &tree::Member<'a>, is_static: bool, code: &mut Vec<Stmt<'a>>) {
        match member {
            tree::Member::Field(variables) => {
                for declarator in variables.declarators {
                    let field = self.types.declared_field(self.code.frame.class, declarator.name.text);
                    let field = field.filter(|field| field.is_static() == is_static);
                    code.extend(field.and_then(|field| self.initialize_field(field)));
                }
            }
            tree::Member::Initializer(initializer) if initializer.is_static == is_static => {
                let block = self.parsed(initializer.body).map(|block| self.block(block));
                code.extend(block.map(|block| Stmt { span: initializer.span, ..block }));
            }
            _ => {}
        }
    }

    fn initialize_field(&mut self, field: &'a Field<'a>) -> Option<Stmt<'a>> {
        let value = self.language().field_value(self, field)?;
        Some(self.field_initialization(field, value))
    }

    pub fn field_initialization(&mut self, field: &'a Field<'a>, value: Value<'a>) -> Stmt<'a> {
        // Later, the local constants that the initialiser may name would be out of scope.
        self.constant_of(field);
        statement(StmtKind::InitializeField(field, value), field.name.span)
    }

    pub fn java_field_value(&mut self, field: &'a Field<'a>) -> Option<Value<'a>> {
        let ty = self.type_of_field(field);
        let declarator = self.names.declarator(field)?;
        Some(self.language().initial_value(self, declarator, declarator.initializer?, Some(ty)))
    }

    fn enum_constant(&mut self, constant: &'a tree::EnumConstant<'a>) -> Option<Stmt<'a>> {
        let class = self.code.frame.class;
        let span = constant.name.span;
        let field = self.types.declared_field(class, constant.name.text)?;
        let site = self.call_site(&[], constant.arguments, span);
        let body = constant.body.map(|members| (members, SyntaxId::of(constant)));
        let operand = self.construct(class.raw(), Creation { outer: None, body, constant: Some(field) }, site);
        Some(statement(StmtKind::InitializeField(field, self.settle(operand, span)), span))
    }
}
