//! Local variables, `this`, and what the classes in a method take from the code around them.

use std::cell::Cell;

use super::{Checker, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::checked::{Binding, Effects, Expr, ExprKind, Variable, VariableKind};
use crate::ir::symbols::{Class, ClassKind, Flags, Name, Nesting, Ty};
use crate::ir::tree;
use crate::source::Span;

impl<'a> Checker<'a, '_> {
    /// A variable that is not in scope yet.
    pub fn new_variable(&self, name: Name<'a>, ty: Ty<'a>, flags: Flags, kind: VariableKind) -> &'a Variable<'a> {
        self.types.arena.alloc(Variable {
            name,
            ty,
            kind,
            is_final: flags.has(Flags::FINAL),
            depth: self.code.depth,
            class: self.code.frame.class,
            constant: Cell::new(None),
            is_used: Cell::new(false),
        })
    }

    /// Declares a variable that has a value from the start.
    pub fn declare_local(&mut self, name: Name<'a>, ty: Ty<'a>, flags: Flags) -> &'a Variable<'a> {
        let variable = self.new_variable(name, ty, flags, VariableKind::Initialized);
        self.bring_into_scope(variable);
        variable
    }

    pub fn declare_parameters(&mut self, written: &[tree::Parameter<'a>], types: &[Ty<'a>]) {
        for (parameter, &ty) in written.iter().zip(types) {
            let variable = self.declare_local(parameter.name, ty, parameter.modifiers.flags);
            self.code.frame.parameters.push(variable);
        }
    }

    pub fn stand_in(&self, name: &'a str, ty: Ty<'a>, span: Span) -> &'a Variable<'a> {
        self.new_variable(Name { text: name, span }, ty, Flags::NONE, VariableKind::StandIn)
    }

    /// A stand-in for `value`.
    pub fn bind(&self, name: &'a str, value: Value<'a>) -> Binding<'a> {
        Binding { variable: self.stand_in(name, value.ty, value.position()), value }
    }

    /// The value of a stand-in.
    pub fn bound(&self, variable: &'a Variable<'a>) -> Value<'a> {
        self.local(variable, variable.name.span)
    }

    pub fn bring_into_scope(&mut self, variable: &'a Variable<'a>) {
        let name = variable.name;
        let hidden = self.shadow(variable).filter(|&hidden| hidden != variable);
        if let Some(earlier) = hidden.filter(|earlier| earlier.class == self.code.frame.class) {
            let error = Diagnostic::error(name.span, format!("the variable `{}` is already declared", name.text));
            self.log.report(error.also(earlier.name.span, "first declared here"));
        }
    }

    /// Puts a variable in scope, and gives the one that it hides.
    pub fn shadow(&mut self, variable: &'a Variable<'a>) -> Option<&'a Variable<'a>> {
        let hidden = self.code.visible.insert(variable.name.text, variable);
        self.code.declared.push((variable.name.text, hidden));
        hidden
    }

    pub fn visible_local(&self, name: &str) -> Option<&'a Variable<'a>> {
        self.code.visible.get(name).copied()
    }

    /// A use of a variable.
    pub fn local(&self, variable: &'a Variable<'a>, span: Span) -> Value<'a> {
        variable.is_used.set(true);
        let constant = variable.constant.get();
        if variable.class != self.code.frame.class && constant.is_none() && !self.capture(variable, span) {
            let name = variable.name.text;
            return self.refuse(span, format!("the local variable `{name}` cannot be used in a static context"));
        }
        let kind = ExprKind::Local(variable);
        self.types.arena.alloc(Expr { kind, ty: variable.ty, span, constant, effects: Effects::NONE })
    }

    /// Has the innermost class in code keep a copy of a variable from outside it. Tells whether it can.
    fn capture(&self, variable: &'a Variable<'a>, span: Span) -> bool {
        let holder = self.code.frame.class.enclosing().find(|class| class.is_declared_in_code());
        // A local record, enum or interface is static, and so captures nothing.
        let holder =
            holder.filter(|holder| holder.kind == ClassKind::Class && self.enclosing_this(holder, span).is_some());
        if let Some(holder) = holder.filter(|_| !self.is_trial) {
            let mut in_code = self.analysis.in_code.borrow_mut();
            let variables = &mut in_code.captures.entry(holder).or_default().variables;
            if !variables.contains(&variable) {
                variables.push(variable);
            }
        }
        holder.is_some()
    }

    /// `Outer.this`, for a class that the current one is or is nested in; `None` in a static context.
    pub fn enclosing_this(&self, outer: &'a Class<'a>, span: Span) -> Option<Value<'a>> {
        let frame = &self.code.frame;
        let mut class = Some(frame.class).filter(|_| !frame.is_static)?;
        while class != outer {
            if class.nesting == Nesting::Anonymous && !self.is_trial {
                self.analysis.in_code.borrow_mut().captures.entry(class).or_default().uses_outer = true;
            }
            class = class.outer_instance()?;
        }
        Some(self.node(ExprKind::This(outer), self.types.this_type(outer), span))
    }

    /// The instance of `class` through which the program names `what`. It is an error if there is none.
    pub fn instance_for(&self, class: &'a Class<'a>, what: &str, span: Span) -> Value<'a> {
        if self.code.frame.is_before_super && class == self.code.frame.class {
            return self.refuse(span, format!("`{what}` cannot be used before the superclass constructor has run"));
        }
        self.enclosing_this(class, span).unwrap_or_else(|| {
            let error = Diagnostic::error(span, format!("`{what}` cannot be used in a static context"));
            self.refuse_with(error.label(format!("this needs an instance of `{class}`")), &[])
        })
    }

    /// `this` as a `base`, for `Base.member` inside a subclass, in a dialect that has that.
    pub(super) fn this_as(&self, base: Ty<'a>, span: Span) -> Option<Value<'a>> {
        let frame = &self.code.frame;
        let base = base.class().filter(|_| self.code.rules.qualifies_inherited_members && !frame.is_static)?;
        let ty = self.types.as_super(self.types.this_type(frame.class), base)?;
        Some(self.retyped(self.instance_for(frame.class, base.name.text, span), ty))
    }

    fn matched_when(&self, condition: Value<'a>, when: bool) -> Vec<&'a Variable<'a>> {
        if self.code.has_patterns { condition.matched_when(when) } else { Vec::new() }
    }

    /// Puts the variables that `condition` matches in scope for the rest of the block.
    pub fn introduce_patterns(&mut self, condition: Value<'a>, when: bool) {
        self.matched_when(condition, when).into_iter().for_each(|variable| self.bring_into_scope(variable));
    }

    /// Runs `check` where `condition` is known to have the value `when`.
    pub fn knowing<T>(&mut self, condition: Value<'a>, when: bool, check: impl FnOnce(&mut Self) -> T) -> T {
        let patterns = self.matched_when(condition, when);
        self.with_patterns(&patterns, check)
    }

    pub(super) fn with_patterns<T>(&mut self, patterns: &[&'a Variable<'a>], check: impl FnOnce(&mut Self) -> T) -> T {
        let active = self.code.active_patterns.len();
        self.code.active_patterns.extend_from_slice(patterns);
        let result = self.scoped(|checker| {
            patterns.iter().for_each(|variable| checker.bring_into_scope(variable));
            check(checker)
        });
        self.code.active_patterns.truncate(active);
        result
    }

    /// What an operand that is checked later must have in scope again.
    pub(super) fn active_patterns(&self) -> &'a [&'a Variable<'a>] {
        let is_visible = |variable: &&'a Variable<'a>| self.visible_local(variable.name.text) == Some(variable);
        self.types.list(self.code.active_patterns.iter().copied().filter(is_visible))
    }
}
