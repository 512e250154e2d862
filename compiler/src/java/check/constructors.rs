//! The bodies of constructors, and their calls of other constructors.

use super::{Action, CallSite, Checker, Choice, Value, statement};
use crate::diagnostic::Diagnostic;
use crate::ir::checked::{ConstructorCall, Dispatch, ExprKind, Stmt, StmtKind, sequence_completes};
use crate::ir::symbols::{CONSTRUCTOR, Class, FieldKind, Method, Ty};
use crate::ir::tree::{self, MethodKind};
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    pub(super) fn constructor_code(&mut self, method: &'a Method<'a>, block: Option<tree::Block<'a>>) -> Stmt<'a> {
        let class = method.owner;
        let span = method.name.span;
        let (call, call_span, statements) = match block.map_or(&[][..], |block| block.statements) {
            [tree::Stmt { kind: tree::StmtKind::ConstructorCall(call), span }, rest @ ..] => (Some(*call), *span, rest),
            all => (None, span, all),
        };
        // They are checked first, because the parameters must not hide the fields from them.
        let initializers = call.is_none_or(|call| call.is_super).then(|| self.instance_initializers(class, span));
        self.declare_parameters_of(method);
        let calls = self.constructor_calls(call, call_span);
        let mut code = vec![statement(StmtKind::ConstructorCalls(calls), call_span)];
        code.extend(initializers);
        code.extend(self.statements(statements));
        let is_compact = self.names.method_tree(method).is_none_or(|tree| tree.kind == MethodKind::CompactConstructor);
        if class.is_record() && is_compact && sequence_completes(&code) {
            let components = self.types.fields_of_kind(class, FieldKind::Component).into_iter();
            for (field, parameter) in components.zip(&self.code.frame.parameters) {
                code.push(statement(StmtKind::InitializeField(field, self.local(parameter, span)), span));
            }
        }
        self.sequence(&code, block.map_or(span, |block| block.span))
    }

    fn instance_initializers(&mut self, class: &'a Class<'a>, span: Span) -> Stmt<'a> {
        let is_inlined = self.analysis.inlines_initializers(class);
        // A block that is shared may assign them out of sight.
        if is_inlined || !self.names.has_block(class, false) {
            self.code.frame.blank_fields = self.blank_fields(class, false);
        }
        if is_inlined { self.initializers(class, false) } else { statement(StmtKind::SharedInitializers(class), span) }
    }

    /// `this(…)` or `super(…)`, written or implied.
    fn constructor_calls(
        &mut self,
        call: Option<&'a tree::ConstructorCall<'a>>,
        span: Span,
    ) -> &'a [ConstructorCall<'a>] {
        let class = self.code.frame.class;
        let is_super = call.is_none_or(|call| call.is_super);
        if is_super && (class.is_enum() || class.is_record()) {
            if call.is_some() {
                self.log.error(span, "the constructor of an enum or a record cannot call `super(…)`");
            }
            return &[];
        }
        let target = if is_super { self.types.superclass(class) } else { Some(self.types.this_type(class)) };
        let Some(ty @ Ty::Class(parent, _)) = target.filter(|_| !self.types.is_incomplete(class)) else { return &[] };
        self.code.frame.is_before_super = true;
        let outer = call.and_then(|call| call.outer).map(|outer| self.value(outer));
        let site = match call {
            Some(call) => self.call_site(call.type_arguments, call.arguments, span),
            None => self.site_of(&[], span),
        };
        let outer = is_super.then(|| self.enclosing_instance(parent, outer, true, span)).flatten();
        let candidates = self.candidates(ty, CONSTRUCTOR, span);
        let site = self.language().adapt_arguments(self, &candidates, site);
        let mut calls = Vec::new();
        if let Some(choice) = self.resolve_overload(&candidates, site) {
            if !is_super {
                self.note_delegation(choice.candidate.method, span);
            }
            calls.push(self.constructor_call(ty, outer, choice, site));
        }
        if is_super {
            let others = self.types.supers(class).iter().skip(1);
            calls.extend(others.filter_map(|&other| self.further_superclass(other, span)));
        }
        self.code.frame.is_before_super = false;
        self.types.list(calls)
    }

    /// A superclass after the first gets no arguments.
    fn further_superclass(&mut self, ty: Ty<'a>, span: Span) -> Option<ConstructorCall<'a>> {
        let parent = ty.class().filter(|parent| !parent.is_interface())?;
        let outer = self.enclosing_instance(parent, None, true, span);
        let candidates = self.candidates(ty, CONSTRUCTOR, span);
        let site = self.site_of(&[], span);
        let Ok(choice) = self.choose_overload(&candidates, site) else {
            let error = Diagnostic::error(span, format!("`{parent}` needs a constructor without parameters"));
            self.log.report(error.note("`super(…)` gives arguments only to the first superclass"));
            return None;
        };
        Some(self.constructor_call(ty, outer, choice, site))
    }

    fn constructor_call(
        &mut self,
        ty: Ty<'a>,
        outer: Option<Value<'a>>,
        choice: Choice<'a>,
        site: CallSite<'a>,
    ) -> ConstructorCall<'a> {
        let constructor = choice.candidate.method;
        let this = self.node(ExprKind::This(self.code.frame.class), ty, site.span);
        let operand = self.apply(choice, Action::Call(Some(this), Dispatch::Direct), site);
        let call = self.settle(operand, site.span);
        ConstructorCall { class: constructor.owner, outer, call, is_idle: self.analysis.does_nothing(constructor) }
    }

    fn note_delegation(&self, target: &'a Method<'a>, span: Span) {
        let Some(caller) = self.code.frame.method else { return };
        let mut delegations = self.analysis.delegations.borrow_mut();
        if std::iter::successors(Some(target), |next| delegations.get(next).copied()).any(|next| next == caller) {
            return self.log.error(span, "this constructor calls itself");
        }
        delegations.insert(caller, target);
    }
}
