//! Local variables, `this`, and how lambdas and classes in a method reach those of the code around them.

use super::{FrameKind, LocalVariable, Value, VariableId};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, BinaryOp, ClassKind, ExprKind, Flags, Name, UnaryOp};
use crate::ir::typed::{Expr, Local, Type};
use crate::java::Checker;
use crate::java::model::{Class, Ty};
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    pub(crate) fn declare_local(&mut self, name: Name<'a>, ty: Ty<'a>, flags: Flags) -> VariableId {
        let machine = self.erase(ty);
        let local = self.temporary(machine);
        self.declare_in(local, name, ty, flags)
    }

    /// Declares a variable that lives in `local`.
    pub(crate) fn declare_in(&mut self, local: Local, name: Name<'a>, ty: Ty<'a>, flags: Flags) -> VariableId {
        let variable = self.new_variable(local, name, ty, flags);
        self.bring_into_scope(variable);
        variable
    }

    /// A variable that is not in scope yet.
    pub(crate) fn new_variable(&mut self, local: Local, name: Name<'a>, ty: Ty<'a>, flags: Flags) -> VariableId {
        self.code.variables.push(LocalVariable {
            name,
            ty,
            local,
            depth: self.code.outer_frames.len(),
            class: self.code.frame.class,
            is_final: flags.has(Flags::FINAL),
            is_blank: false,
            is_read: false,
            constant: None,
            reassigned_at: None,
            captured_at: None,
            rethrows: None,
        });
        VariableId(self.code.variables.len() - 1)
    }

    pub(crate) fn bring_into_scope(&mut self, variable: VariableId) {
        let name = self.code.variables[variable.0].name;
        let hidden = self.code.visible.insert(name.text, variable);
        self.code.declared.push((name.text, hidden));
        let earlier = hidden.filter(|&hidden| hidden != variable).map(|hidden| &self.code.variables[hidden.0]);
        if let Some(earlier) = earlier.filter(|earlier| earlier.class == self.code.frame.class) {
            let error = Diagnostic::error(name.span, format!("the variable `{}` is already declared", name.text));
            self.world.report(error.also(earlier.name.span, "first declared here"));
        }
    }

    pub(crate) fn local_of(&self, variable: VariableId) -> Local {
        self.code.variables[variable.0].local
    }

    pub(crate) fn read_local(&mut self, id: VariableId, span: Span) -> Value<'a> {
        let b = self.at(span);
        let variable = &mut self.code.variables[id.0];
        let (ty, local) = (variable.ty, variable.local);
        variable.is_read = true;
        if let Some(constant) = variable.constant {
            return Value { expr: b.node(constant.expr.ty, constant.expr.kind), ..constant };
        }
        if variable.depth == self.code.outer_frames.len() {
            return Value::new(b.get(local), ty);
        }
        variable.captured_at.get_or_insert(span);
        self.check_effectively_final(id);
        if self.code.frame.kind == FrameKind::Lambda {
            return Value::new(b.get(self.captured(Some(id), local.ty)), ty);
        }
        let variable = &self.code.variables[id.0];
        let name = variable.name.text;
        // A local record, enum or interface is static, and so captures nothing.
        let holder = self.code.frame.class.enclosing().find(|class| class.is_declared_in_code());
        let holder = holder.filter(|holder| holder.tree.kind == ClassKind::Class);
        let Some((holder, this)) = holder.and_then(|holder| Some((holder, self.enclosing_this(holder, span)?))) else {
            return self.refuse(span, format!("the local variable `{name}` cannot be used in a static context"));
        };
        let field = self.hidden_field(holder, name, local.ty);
        let captures = self.code.captures.entry(holder).or_default();
        if !captures.contains(&(id, field)) {
            captures.push((id, field));
        }
        Value::new(b.field(this, field), ty)
    }

    pub(super) fn note_reassignment(&mut self, variable: VariableId, span: Span) {
        self.code.variables[variable.0].reassigned_at.get_or_insert(span);
        self.check_effectively_final(variable);
    }

    fn check_effectively_final(&self, variable: VariableId) {
        let variable = &self.code.variables[variable.0];
        if let (Some(captured), Some(reassigned)) = (variable.captured_at, variable.reassigned_at) {
            let name = variable.name.text;
            let message = format!("`{name}` is used in a lambda or inner class, so it must be effectively final");
            self.world.report(Diagnostic::error(captured, message).also(reassigned, "it is assigned here"));
        }
    }

    /// The local in which the current lambda holds a variable, or `this`, of the code around it.
    fn captured(&mut self, variable: Option<VariableId>, ty: Type) -> Local {
        if let Some(&(_, local)) = self.code.frame.captured.iter().find(|(known, _)| *known == variable) {
            return local;
        }
        let local = self.temporary(ty);
        self.code.frame.captured.push((variable, local));
        local
    }

    /// `None` in a static context.
    pub(crate) fn this(&mut self, span: Span) -> Option<Expr<'a>> {
        let frame = &self.code.frame;
        let local = match frame.kind {
            _ if frame.is_static => return None,
            FrameKind::Lambda => {
                let ty = self.erase(self.code.frame.class.raw());
                self.captured(None, ty)
            }
            _ => frame.locals.param(0),
        };
        Some(self.at(span).get(local))
    }

    /// `Outer.this`, for a class that the current one is or is nested in.
    pub(crate) fn enclosing_this(&mut self, outer: &'a Class<'a>, span: Span) -> Option<Expr<'a>> {
        let (mut class, mut object) = (self.code.frame.class, self.this(span)?);
        while class != outer {
            object = self.at(span).field(object, self.outer_field(class)?);
            class = class.outer?;
        }
        Some(object)
    }

    /// The instance of `class` through which the program names `what`. It is an error if there is none.
    pub(crate) fn instance_for(&mut self, class: &'a Class<'a>, what: &str, span: Span) -> Value<'a> {
        if self.code.frame.is_before_super && class == self.code.frame.class {
            return self.refuse(span, format!("`{what}` cannot be used before the superclass constructor has run"));
        }
        match self.enclosing_this(class, span) {
            Some(object) => Value::new(object, self.world.this_type(class)),
            None => {
                let error = Diagnostic::error(span, format!("`{what}` cannot be used in a static context"));
                self.refuse_with(error.label(format!("this needs an instance of `{class}`")))
            }
        }
    }

    /// The pattern variables that are matched when `condition` has the value `when`.
    pub(crate) fn patterns_of(&self, condition: &tree::Expr<'a>, when: bool) -> Vec<VariableId> {
        let mut found = Vec::new();
        let mut pending = if self.code.patterns.is_empty() { Vec::new() } else { vec![(condition, when)] };
        while let Some((expr, when)) = pending.pop() {
            match (expr.kind, when) {
                (ExprKind::Parenthesized(inner), _) => pending.push((inner, when)),
                (ExprKind::Unary { op: UnaryOp::Not, operand }, _) => pending.push((operand, !when)),
                (ExprKind::Binary { op: BinaryOp::And, left, right }, true)
                | (ExprKind::Binary { op: BinaryOp::Or, left, right }, false) => {
                    pending.extend([(right, when), (left, when)])
                }
                (ExprKind::InstanceOf { binding: Some(binding), .. }, true) => {
                    found.extend(self.code.patterns.get(&std::ptr::from_ref(binding).addr()));
                }
                _ => {}
            }
        }
        found
    }

    /// Puts the variables that `condition` matches in scope for the rest of the block.
    pub(crate) fn introduce_patterns(&mut self, condition: &tree::Expr<'a>, when: bool) {
        self.patterns_of(condition, when).into_iter().for_each(|variable| self.bring_into_scope(variable));
    }

    /// Runs `check` where `condition` is known to have the value `when`.
    pub(crate) fn knowing<T>(
        &mut self,
        condition: &tree::Expr<'a>,
        when: bool,
        check: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let patterns = self.patterns_of(condition, when);
        self.with_patterns(&patterns, check)
    }

    pub(super) fn with_patterns<T>(&mut self, patterns: &[VariableId], check: impl FnOnce(&mut Self) -> T) -> T {
        let active = self.code.active_patterns.len();
        self.code.active_patterns.extend(patterns);
        let result = self.scoped(|checker| {
            patterns.iter().for_each(|&variable| checker.bring_into_scope(variable));
            check(checker)
        });
        self.code.active_patterns.truncate(active);
        result
    }

    /// What an operand that is checked later must have in scope again.
    pub(super) fn active_patterns(&self) -> &'a [VariableId] {
        let is_visible = |id: &VariableId| self.code.visible.get(self.code.variables[id.0].name.text) == Some(id);
        self.world.list(self.code.active_patterns.iter().copied().filter(is_visible))
    }
}
