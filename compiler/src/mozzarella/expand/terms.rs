//! The walk from syntax trees to terms.

use super::{Context, Expander, Outcome};
use crate::diagnostic::Diagnostic;
use crate::mozzarella::error::{At, ErrorName, MAX_ERRORS};
use crate::mozzarella::operator::{Infix, Prefix};
use crate::mozzarella::resolved::{
    Block, Chain, Clause, Form, Hole, If, Lifetime, Quote, Reference, Role, RoutineId, RoutineKind, Site, Term,
    Undeclared, Variable, VariableId,
};
use crate::mozzarella::scope::binders;
use crate::mozzarella::standard::Standard;
use crate::mozzarella::syntax::{Category, Content, Marks, Name, NodeKind, Tree};
use crate::source::Span;
use crate::unit::MAX_NESTING;

impl<'a> Expander<'a, '_> {
    pub(super) fn block(&mut self, block: Tree<'a>, context: Context) -> Outcome<Block<'a>> {
        let inside = self.open_block(block, context);
        self.nested(block, |this| this.statements(block, inside))
    }

    /// Declares all that the block does, so that functions and macros work throughout it.
    pub(super) fn open_block(&mut self, block: Tree<'a>, context: Context) -> Context {
        let statements = block.children();
        let lifetime = if context.lifetime == Lifetime::Repeated { Lifetime::Repeated } else { Lifetime::Once };
        if binders(statements).next().is_none() {
            return Context { lifetime, ..context };
        }
        let declared = self.unit.arena.alloc_slice_fill_copy(statements.len(), None);
        for (index, declaration) in binders(statements) {
            let name = declaration.child(0);
            let role = match declaration.kind {
                NodeKind::FuncDecl => Role::Routine(self.add_routine(RoutineKind::Func, name.text())),
                NodeKind::MacroDecl => Role::Routine(self.add_routine(RoutineKind::Macro, name.text())),
                _ => Role::My { has_initializer: declaration.children().len() > 1 },
            };
            declared[index] = Some(self.add_variable(name.name(), role, index, context));
        }
        let declared = &*declared;
        let env = self.state.scopes.open(context.env, binders(statements), declared);
        for (index, &variable) in declared.iter().enumerate() {
            if let Some(Role::Routine(id)) = variable.map(|id| self.state.resolved.variable(id).role) {
                self.state.resolved.routine_mut(id).variable = variable;
                self.open_routine(id, statements[index], Context { env: env.at(index), ..context });
            }
        }
        Context { env, lifetime, ..context }
    }

    fn open_routine(&mut self, routine: RoutineId, declaration: Tree<'a>, around: Context) {
        let inside = Context { routine, lifetime: Lifetime::Repeated, ..around };
        let list = declaration.child(1).children();
        let parameters: Vec<VariableId> = list
            .iter()
            .map(|parameter| self.add_variable(parameter.child(0).name(), Role::Parameter, 0, inside))
            .collect();
        let declared = self.unit.arena.alloc_slice_fill_iter(parameters.iter().copied().map(Some));
        let env = self.state.scopes.open(around.env, binders(list), declared);
        self.state.resolved.routine_mut(routine).parameters = parameters;
        self.state.resolved.routine_mut(around.routine).nested.push(routine);
        self.state.waiting.insert(routine, (declaration.child(2), Context { env, ..inside }));
    }

    pub(super) fn add_variable(
        &mut self,
        name: Name<'a>,
        role: Role,
        statement: usize,
        context: Context,
    ) -> VariableId {
        let variables = &mut self.state.resolved.variables;
        variables.push(Variable {
            name,
            role,
            owner: context.routine,
            lifetime: context.lifetime,
            statement: statement as u32,
            assigned: false,
            assigned_inside: false,
            only_ints: matches!(role, Role::My { .. }),
        });
        VariableId(variables.len() as u32 - 1)
    }

    /// `inside` is what [`open_block`](Self::open_block) gave.
    pub(super) fn statements(&mut self, block: Tree<'a>, inside: Context) -> Outcome<Block<'a>> {
        let has_scope = binders(block.children()).next().is_some();
        let env = |index| if has_scope { inside.env.at(index) } else { inside.env };
        let statements = block.children().iter().enumerate();
        self.collect(statements, |this, (index, statement)| this.term(statement, Context { env: env(index), ..inside }))
    }

    fn terms(&mut self, nodes: &[Tree<'a>], context: Context) -> Outcome<&'a [Term<'a>]> {
        self.collect(nodes, |this, node| this.term(node, context))
    }

    fn collect<I: IntoIterator, T: Copy>(
        &mut self,
        items: I,
        mut convert: impl FnMut(&mut Self, I::Item) -> Outcome<T>,
    ) -> Outcome<&'a [T]> {
        let converted = items.into_iter().map(|item| convert(self, item)).collect::<Outcome<Vec<T>>>()?;
        Ok(self.unit.arena.alloc_slice_copy(&converted))
    }

    pub(super) fn boxed(&mut self, node: Tree<'a>, context: Context) -> Outcome<&'a Term<'a>> {
        Ok(self.unit.arena.alloc(self.term(node, context)?))
    }

    fn pair(&mut self, left: Tree<'a>, right: Tree<'a>, context: Context) -> Outcome<&'a [Term<'a>; 2]> {
        Ok(self.unit.arena.alloc([self.term(left, context)?, self.term(right, context)?]))
    }

    /// The parser has limited what was written, but macros can stack up more.
    pub(super) fn nested<T>(&mut self, node: Tree<'a>, expand: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        if self.state.nesting >= MAX_NESTING {
            return Err(vec![too_deep(node.span)]);
        }
        self.state.nesting += 1;
        let expanded = expand(self);
        self.state.nesting -= 1;
        expanded
    }

    fn term(&mut self, node: Tree<'a>, context: Context) -> Outcome<Term<'a>> {
        let form = match node.kind {
            NodeKind::ExprStatement | NodeKind::Argument => return self.term(node.child(0), context),
            _ if node.kind.category() == Category::Expression => {
                self.nested(node, |this| this.expression(node, context))
            }
            _ => self.statement(node, context),
        }?;
        Ok(Term { form, span: if node.kind == NodeKind::InfixOpExpr { node.child(1).span } else { node.span } })
    }

    fn expression(&mut self, node: Tree<'a>, context: Context) -> Outcome<Form<'a>> {
        Ok(match (node.kind, node.children()) {
            (NodeKind::VarRefExpr, [name]) => self.name(name, context, false),
            (NodeKind::IntLitExpr, [leaf]) => Form::Int(leaf.text()),
            (NodeKind::StrLitExpr, [leaf]) => Form::Str(leaf.text()),
            (NodeKind::BoolLitExpr, [leaf]) => Form::Bool(matches!(leaf.content, Content::Bool(true))),
            (NodeKind::PrefixOpExpr, [operator, operand]) if let Some(operator) = Prefix::spelled(operator.text()) => {
                Form::Prefix(operator, self.boxed(operand, context)?)
            }
            (NodeKind::InfixOpExpr, [left, operator, right])
                if let Some(operator) = Infix::spelled(operator.text()) =>
            {
                let operands = self.pair(left, right, context)?;
                if operator == Infix::Assign {
                    self.note_stores(&operands[0], self.is_int(&operands[1]), context.routine);
                }
                Form::Infix(operator, operands)
            }
            (NodeKind::ChainedOpExpr, [first, links]) => self.chain(first, links.children(), context)?,
            (NodeKind::CallExpr, _) => self.call(node, context)?,
            (NodeKind::IndexingExpr, [array, index]) => Form::Index(self.pair(array, index, context)?),
            (NodeKind::ArrayInitializerExpr, elements) => Form::Array(self.terms(elements, context)?),
            (NodeKind::DictInitializerExpr, entries) => {
                let items = entries.iter().flat_map(|entry| entry.children());
                Form::Dictionary(self.collect(items, |this, item| this.term(item, context))?)
            }
            (NodeKind::ParenExpr | NodeKind::DoExpr, [inner]) => Form::Group(self.boxed(inner, context)?),
            (NodeKind::QuoteExpr, _) => self.quote(node, context)?,
            // Error nodes and stray unquotes have been reported.
            _ => Form::None,
        })
    }

    fn statement(&mut self, node: Tree<'a>, context: Context) -> Outcome<Form<'a>> {
        let arena = self.unit.arena;
        let repeated = Context { lifetime: Lifetime::Repeated, ..context };
        Ok(match (node.kind, node.children()) {
            (NodeKind::BlockStatement, [block]) => Form::Block(self.block(block, context)?),
            (NodeKind::IfStatement, [clauses, otherwise @ ..]) => {
                let clauses = self.collect(clauses.children(), |this, clause| this.clause(clause, context))?;
                let otherwise = otherwise.first().map(|block| self.block(block, context)).transpose()?;
                Form::If(arena.alloc(If { clauses, otherwise }))
            }
            (NodeKind::WhileStatement, _) => Form::While(arena.alloc(self.clause(node, repeated)?)),
            (NodeKind::ForStatement, [_, subject, body]) => {
                let (_, around_subject) = self.bind_loop(node, Role::LoopSubject, context);
                let head = self.boxed(subject, around_subject)?;
                let (variable, around_body) = self.bind_loop(node, Role::LoopVariable, repeated);
                self.state.resolved.variable_mut(variable).only_ints = head.as_range().is_some();
                Form::For(variable, arena.alloc(Clause { head: *head, body: self.block(body, around_body)? }))
            }
            (NodeKind::LastStatement, _) => Form::Last,
            (NodeKind::NextStatement, _) => Form::Next,
            (NodeKind::ReturnStatement, value) => {
                Form::Return(value.first().map(|value| self.boxed(value, context)).transpose()?)
            }
            (_, [name, rest @ ..]) if let Some(declared) = self.find(name, context) => {
                self.declaration(declared.variable, rest.first().copied(), context)?
            }
            _ => Form::Empty,
        })
    }

    fn declaration(&mut self, id: VariableId, initializer: Option<Tree<'a>>, context: Context) -> Outcome<Form<'a>> {
        if let Role::Routine(routine) = self.state.resolved.variable(id).role {
            self.expand_body(routine)?;
            return Ok(Form::Routine(routine));
        }
        let initializer = initializer.map(|value| self.boxed(value, context)).transpose()?;
        let is_int = initializer.is_none_or(|value| self.is_int(value));
        self.state.resolved.variable_mut(id).only_ints &= is_int;
        Ok(Form::My(id, initializer))
    }

    fn clause(&mut self, node: Tree<'a>, context: Context) -> Outcome<Clause<'a>> {
        Ok(Clause { head: self.term(node.child(0), context)?, body: self.block(node.child(1), context)? })
    }

    fn bind_loop(&mut self, statement: Tree<'a>, role: Role, context: Context) -> (VariableId, Context) {
        let variable = self.add_variable(statement.child(0).name(), role, 0, context);
        let env = self.state.scopes.open(context.env, [(0, statement)], self.unit.arena.alloc([Some(variable)]));
        (variable, Context { env, ..context })
    }

    fn chain(&mut self, first: Tree<'a>, links: &[Tree<'a>], context: Context) -> Outcome<Form<'a>> {
        let operands = [first].into_iter().chain(links.iter().map(|link| link.child(1)));
        let operands = self.collect(operands, |this, operand| this.term(operand, context))?;
        let link = |operator: Tree| match Infix::spelled(operator.text()) {
            Some(Infix::Compare(condition)) => Some((condition, operator.span)),
            _ => None,
        };
        let links: Vec<_> = links.iter().filter_map(|element| link(element.child(0))).collect();
        Ok(Form::Chain(self.unit.arena.alloc(Chain { operands, links: self.unit.arena.alloc_slice_copy(&links) })))
    }

    fn call(&mut self, call: Tree<'a>, context: Context) -> Outcome<Form<'a>> {
        let callee = call.child(0);
        let callee = if callee.kind == NodeKind::VarRefExpr {
            let resolved = &self.state.resolved;
            if let Some(reference) = self.find(callee.child(0), context)
                && let Role::Routine(routine) = resolved.variable(reference.variable).role
                && resolved.routine(routine).kind == RoutineKind::Macro
            {
                return self.expand_call(routine, call, context);
            }
            Term { form: self.name(callee.child(0), context, true), span: callee.span }
        } else {
            self.term(callee, context)?
        };
        let arguments = self.terms(call.child(1).children(), context)?;
        Ok(Form::Call(self.unit.arena.alloc_slice_copy(&[&[callee], arguments].concat())))
    }

    fn quote(&mut self, syntax: Tree<'a>, context: Context) -> Outcome<Form<'a>> {
        let template = self.state.exchange.template(self.unit.arena, syntax);
        let holes = self.collect(template.holes, |this, (unquote, source)| {
            Ok(Hole { content: this.term(unquote.child(0), context)?, source, span: unquote.span })
        })?;
        let first_source = template.first_source;
        let template = self.unit.arena.alloc_slice_copy(&template.image);
        Ok(Form::Quote(self.unit.arena.alloc(Quote { syntax, template, first_source, holes })))
    }

    fn find(&self, name: Tree<'a>, context: Context) -> Option<Reference> {
        let found = self.state.scopes.find(context.env, name.name())?;
        let holder = found.tag.get(found.from as usize).copied().flatten();
        let site = match holder.map(|holder| self.state.resolved.variable(holder).role) {
            Some(Role::Routine(routine)) => Site::Routine(routine),
            _ => Site::Statement(found.from),
        };
        Some(Reference { variable: found.tag[found.binding.statement as usize]?, site, is_callee: false })
    }

    fn name(&mut self, leaf: Tree<'a>, context: Context, is_callee: bool) -> Form<'a> {
        if let Some(reference) = self.find(leaf, context) {
            let reference = Reference { is_callee, ..reference };
            self.state.resolved.routine_mut(context.routine).references.push(reference);
            return Form::Variable(reference);
        }
        if let Some(function) = Standard::named(leaf.text()) {
            if leaf.name().marks != Marks::NONE {
                self.state.resolved.quoted_standards.insert(function);
            }
            return Form::Standard(function);
        }
        // Looking for a near miss takes time for each name in scope, so only the first few get one.
        let search = self.state.resolved.undeclared.len() < MAX_ERRORS;
        let alternatives = search.then(|| self.state.scopes.alternatives(context.env, leaf.name()));
        let help = Diagnostic::error(leaf.span, "").suggest(leaf.text(), alternatives.into_iter().flatten()).help;
        let help = help.map(|help| &*self.unit.arena.alloc_str(&help));
        let undeclared = self.unit.arena.alloc(Undeclared { name: leaf.text(), span: leaf.span, help });
        self.state.resolved.undeclared.push(undeclared);
        Form::Undeclared(undeclared)
    }

    /// Trusts only loop variables, since later code may still assign the others.
    fn is_int(&self, term: &'a Term<'a>) -> bool {
        let variable = |id| self.state.resolved.variable(id);
        term.gives_int(|id| variable(id).role == Role::LoopVariable && variable(id).only_ints)
    }

    /// Notes an assignment to each variable that `target` can turn out to be.
    fn note_stores(&mut self, target: &'a Term<'a>, is_int: bool, routine: RoutineId) {
        let mut targets = vec![target];
        while let Some(target) = targets.pop() {
            match target.bare().form {
                Form::Variable(reference) => {
                    let variable = self.state.resolved.variable_mut(reference.variable);
                    if matches!(variable.role, Role::My { .. }) {
                        variable.assigned = true;
                        variable.assigned_inside |= variable.owner != routine;
                        variable.only_ints &= is_int;
                    }
                }
                Form::Infix(Infix::Assign, [inner, _]) => targets.push(inner),
                Form::Block(block) => targets.extend(block.last()),
                Form::If(statement) => {
                    let blocks = statement.clauses.iter().map(|clause| clause.body).chain(statement.otherwise);
                    targets.extend(blocks.filter_map(<[_]>::last));
                }
                _ => {}
            }
        }
    }
}

pub(super) fn too_deep(span: Span) -> Diagnostic {
    ErrorName::ExpansionDepth.at(span, format!("macros make code that nests more than {MAX_NESTING} deep"))
}
