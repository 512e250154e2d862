//! The bodies of methods, constructors and initialisers.

use super::calls::Dispatch;
use super::creation::Creation;
use super::invocation::Action;
use super::{Frame, FrameKind, Results, Value, Wanted};
use crate::ir::tree::{self, Flags, Member, MethodKind, StmtKind};
use crate::ir::typed::{Expr, Locals};
use crate::java::Checker;
use crate::java::model::{CONSTRUCTOR, Class, Definition, Field, Method};
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    pub(crate) fn lower_method(&mut self, method: &'a Method<'a>) -> (Locals, Expr<'a>) {
        if let Some(lowered) = self.lower_godiva_method(method) {
            return lowered;
        }
        let frame = self.method_frame(method);
        let (code, frame) = self.function_of(frame, self.world.signature(method).scope, method.name.span, |checker| {
            checker.method_body(method)
        });
        (frame.locals, code)
    }

    pub(crate) fn method_frame(&mut self, method: &'a Method<'a>) -> Frame<'a> {
        let result = self.result_of(method);
        self.frame_with_result(method, result)
    }

    pub(crate) fn frame_with_result(
        &mut self,
        method: &'a Method<'a>,
        result: crate::java::model::Ty<'a>,
    ) -> Frame<'a> {
        let kind = if method.is_constructor() { FrameKind::Constructor } else { FrameKind::Method };
        let mut frame = Frame::new(kind, method.owner, method.is_static(), &self.machine_parameters(method));
        frame.method = Some(method);
        frame.results = Results::new(Wanted::Type(result));
        frame.throws = (!method.owner.is_library()).then(|| self.world.method_throws(method));
        frame
    }

    pub(crate) fn declare_parameters(&mut self, method: &'a Method<'a>) {
        let types = self.world.signature(method).parameters;
        for (index, (written, &ty)) in method.written_parameters().iter().zip(types).enumerate() {
            let local = self.code.frame.locals.param(index + usize::from(!method.is_static()));
            self.declare_in(local, written.name, ty, written.modifiers.flags);
        }
    }

    /// The parameters of the current function, as they are passed.
    pub(crate) fn passed(&self, count: usize, span: Span) -> Vec<Expr<'a>> {
        (0..count).map(|index| self.at(span).get(self.code.frame.locals.param(index))).collect()
    }

    pub(crate) fn parsed(&self, body: tree::Body<'a>) -> Option<tree::Block<'a>> {
        crate::syntax::parse_body(self.world.unit, body).ok()
    }

    pub(crate) fn method_body(&mut self, method: &'a Method<'a>) -> Expr<'a> {
        let (b, span) = (self.at(method.name.span), method.name.span);
        let block = method.tree().and_then(|tree| self.parsed(tree.body?));
        match (method.definition, block) {
            _ if method.is_constructor() => self.constructor_body(method, block),
            (_, Some(block)) => {
                self.declare_parameters(method);
                self.function_block(block)
            }
            (Definition::Written(_), None) if method.flags.has(Flags::NATIVE) => {
                self.native_call(method, &self.passed(method.arity() + usize::from(!method.is_static()), span), span)
            }
            (Definition::Written(_), None) => b.fail(),
            _ => b.ret(Some(self.implicit_method(method))),
        }
    }

    fn constructor_body(&mut self, method: &'a Method<'a>, block: Option<tree::Block<'a>>) -> Expr<'a> {
        let (class, span) = (method.owner, method.name.span);
        let (call, statements) = match block.map_or(&[][..], |block| block.statements) {
            [tree::Stmt { kind: StmtKind::ConstructorCall(call), span }, rest @ ..] => (Some((*call, *span)), rest),
            all => (None, all),
        };
        let b = self.at(span);
        let this = b.get(self.code.frame.locals.param(0));
        // They are checked first, because the parameters must not hide the fields from them.
        let initializers = if call.is_some_and(|(call, _)| !call.is_super) {
            None
        } else if self.inlines_initializers(class) {
            self.declare_blank_fields(class, false);
            Some(self.initializers(class, false))
        } else {
            if !has_block(class, false) {
                self.declare_blank_fields(class, false);
            }
            self.instance_initializer(class).map(|initializer| b.call(initializer, &[this]))
        };
        self.declare_parameters(method);
        let mut code =
            vec![self.constructor_call(this, call.map(|(call, _)| call), call.map_or(span, |(_, span)| span))];
        code.extend(initializers);
        code.push(self.statements(statements, span));
        if class.is_record() && method.tree().is_none_or(|tree| tree.kind == MethodKind::CompactConstructor) {
            let values = self.passed(method.arity() + 1, span);
            for (component, value) in class.tree.components.iter().zip(&values[1..]) {
                let field = self.world.declared_field(class, component.name.text);
                code.extend(field.map(|field| self.store_field(Some(this), field, value, span)));
            }
        }
        b.statements(&code)
    }

    /// Whether the instance initialisers are part of the class's one constructor, rather than a function.
    pub(crate) fn inlines_initializers(&self, class: &'a Class<'a>) -> bool {
        self.world.declared_methods_named(class, CONSTRUCTOR).len() == 1
    }

    /// `this(…)` or `super(…)`, written or implied.
    fn constructor_call(
        &mut self,
        this: Expr<'a>,
        call: Option<&'a tree::ConstructorCall<'a>>,
        span: Span,
    ) -> Expr<'a> {
        let (b, class) = (self.at(span), self.code.frame.class);
        let is_super = call.is_none_or(|call| call.is_super);
        if is_super && (class.is_enum() || class.is_record()) {
            if call.is_some() {
                self.world.error(span, "the constructor of an enum or a record cannot call `super(…)`");
            }
            return b.nothing();
        }
        let target = if is_super { self.world.superclass(class) } else { Some(self.world.this_type(class)) };
        let target = target.filter(|_| !self.world.is_incomplete(class));
        let Some((ty, parent)) = target.and_then(|ty| Some((ty, ty.class()?))) else { return b.nothing() };
        self.code.frame.is_before_super = true;
        let outer = call.and_then(|call| call.outer).map(|outer| b.check_null(self.value(outer).expr));
        let site = match call {
            Some(call) => self.call_site(call.type_arguments, call.arguments, span),
            None => self.site_of(&[], span),
        };
        let mut code: Vec<_> =
            is_super.then(|| self.store_outer(this, parent, outer, true, span)).flatten().into_iter().collect();
        let candidates = self.candidates(ty, CONSTRUCTOR, span);
        let site = if self.in_godiva() { self.adapt_arguments(&candidates, site) } else { site };
        let choice = self.resolve_overload(&candidates, site);
        if let Some(choice) = choice.filter(|choice| !self.does_nothing(choice.candidate.method)) {
            if !is_super {
                self.note_delegation(choice.candidate.method, span);
            }
            let operand = self.apply(choice, Action::Call(Some(Value::new(this, ty)), Dispatch::Direct), site);
            code.push(self.settle(operand, span).expr);
        }
        if is_super {
            code.extend(self.construct_other_superclasses(this, span));
        }
        self.code.frame.is_before_super = false;
        self.or_fail(b.statements(&code))
    }

    fn note_delegation(&mut self, target: &'a Method<'a>, span: Span) {
        let Some(caller) = self.code.frame.method else { return };
        if std::iter::successors(Some(target), |next| self.delegations.get(next).copied()).any(|next| next == caller) {
            return self.world.error(span, "this constructor calls itself");
        }
        self.delegations.insert(caller, target);
    }

    /// Whether a call of the constructor can be left out.
    pub(crate) fn does_nothing(&self, constructor: &'a Method<'a>) -> bool {
        let class = constructor.owner;
        let is_empty = match constructor.tree().and_then(|tree| tree.body) {
            None => true,
            Some(tree::Body::Parsed(block)) => block.statements.is_empty(),
            Some(tree::Body::Skipped(span)) => {
                self.world.unit.sources.text(span).bytes().all(|byte| b"{ \n}".contains(&byte))
            }
        };
        let parent_does_nothing = |parent: &'a Class<'a>| {
            let plain = self.world.declared_methods_named(parent, CONSTRUCTOR).iter().find(|other| other.arity() == 0);
            parent.outer_instance().is_none() && plain.is_some_and(|plain| self.does_nothing(plain))
        };
        let mut parents = self.world.supers(class).iter().filter_map(|parent| parent.class());
        is_empty
            && constructor.arity() == 0
            && !has_initializers(class, false)
            && (class.is_enum() || parents.all(|parent| parent.is_interface() || parent_does_nothing(parent)))
    }

    /// A function that runs the static or the instance initialisers of a class.
    pub(crate) fn lower_initializers(&mut self, class: &'a Class<'a>, is_static: bool) -> (Locals, Expr<'a>) {
        let this = (!is_static).then(|| self.erase(class.raw()));
        let frame = Frame::new(FrameKind::Initializer, class, is_static, this.as_slice());
        let (code, frame) = self.function_of(frame, self.world.body_scope(class), class.tree.name.span, |checker| {
            if is_static {
                checker.declare_blank_fields(class, true);
            }
            checker.initializers(class, is_static)
        });
        (frame.locals, code)
    }

    /// The initialiser of one static field, as a function.
    pub(crate) fn lower_field_initializer(&mut self, field: &'a Field<'a>) -> (Locals, Expr<'a>) {
        let frame = Frame::new(FrameKind::Initializer, field.owner, true, &[]);
        let scope = self.world.member_scope(field.owner, true);
        let (code, frame) = self.in_frame(frame, scope, |checker| checker.initialize_field(field));
        (frame.locals, code.unwrap_or_else(|| self.at(Span::NONE).nothing()))
    }

    fn initializers(&mut self, class: &'a Class<'a>, is_static: bool) -> Expr<'a> {
        let frame = &mut self.code.frame;
        let outside = (std::mem::replace(&mut frame.kind, FrameKind::Initializer), frame.throws);
        if !is_static && !self.inlines_initializers(class) {
            self.code.frame.throws = None;
        }
        let mut code = Vec::new();
        self.scoped(|checker| {
            checker.code.scope = checker.world.member_scope(class, is_static);
            for (constant, ordinal) in class.tree.constants.iter().zip(0..).filter(|_| is_static) {
                code.extend(checker.enum_constant(constant, ordinal));
            }
            for member in class.tree.members {
                checker.member_initializers(member, is_static, &mut code);
            }
        });
        (self.code.frame.kind, self.code.frame.throws) = outside;
        self.at(class.tree.name.span).statements(&code)
    }

    fn member_initializers(&mut self, member: &Member<'a>, is_static: bool, code: &mut Vec<Expr<'a>>) {
        match member {
            Member::Field(variables) => {
                for declarator in variables.declarators {
                    let field = self.world.declared_field(self.code.frame.class, declarator.name.text);
                    code.extend(
                        field
                            .filter(|field| field.is_static() == is_static)
                            .and_then(|field| self.initialize_field(field)),
                    );
                }
            }
            Member::Initializer(initializer) if initializer.is_static == is_static => {
                code.extend(self.parsed(initializer.body).map(|block| self.block(block)));
                if !std::mem::replace(&mut self.code.frame.is_alive, true) {
                    self.world.error(initializer.span, "an initialiser must be able to reach its end");
                }
            }
            _ => {}
        }
    }

    fn initialize_field(&mut self, field: &'a Field<'a>) -> Option<Expr<'a>> {
        let (ty, span) = (self.type_of_field(field), field.name.span);
        let value = if self.in_godiva() {
            self.godiva_field_value(field, ty)?
        } else {
            self.value_as(field.initializer()?, ty)
        };
        if self.field_constant(field).is_some() {
            return None;
        }
        Some(match self.this(span) {
            Some(this) => self.store_field(Some(this), field, value.expr, span),
            None => self.at(span).set(self.global_of(field), value.expr),
        })
    }

    fn enum_constant(&mut self, constant: &'a tree::EnumConstant<'a>, ordinal: i32) -> Option<Expr<'a>> {
        let (class, name) = (self.code.frame.class, constant.name);
        let site = self.call_site(&[], constant.arguments, name.span);
        let body = constant.body.map(|members| (members, std::ptr::from_ref(constant).addr()));
        let operand =
            self.construct(class.raw(), Creation { outer: None, body, constant: Some((name.text, ordinal)) }, site);
        let value = self.settle(operand, name.span);
        let field = self.world.declared_field(class, name.text)?;
        let store = self.at(name.span).set(self.global_of(field), value.expr);
        Some(self.or_skip(store))
    }
}

/// Whether the class has a static, or an instance, initialiser block.
pub(crate) fn has_block(class: &Class<'_>, is_static: bool) -> bool {
    class.tree.members.iter().any(|member| matches!(member, Member::Initializer(block) if block.is_static == is_static))
}

/// Whether the class has a block, or a field with an initialiser, of that kind.
pub(crate) fn has_initializers(class: &Class<'_>, is_static: bool) -> bool {
    class.tree.members.iter().any(|member| match member {
        Member::Initializer(initializer) => initializer.is_static == is_static,
        Member::Field(variables) => {
            (variables.modifiers.flags.has(Flags::STATIC) || class.is_interface()) == is_static
                && variables.declarators.iter().any(|declarator| crate::godiva::has_initial_code(class, declarator))
        }
        _ => false,
    })
}
