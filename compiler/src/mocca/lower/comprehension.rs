//! Comprehensions, aggregates and folds.
//!
//! Each becomes a variable and the loops that fill it. Where it is the whole value of a declaration, an assignment or
//! a `return`, these stand as statements. Anywhere else they stand in `switch (0) { default -> { … yield … } }`, Java's
//! one way to run statements inside an expression: it keeps the order of evaluation, and may assign the locals around.

use super::Lowering;
use super::build::Builder;
use super::member::has_diamond;
use super::search::{assigns, captures, mentions};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::mocca::{Clause, Comprehension};
use crate::ir::tree::{
    BinaryOp, Declarator, Expr, ExprKind, For, Literal, Name, Node, Primitive, StepOp, Stmt, StmtKind, Type, TypeKind,
    TypeSegment, Variables,
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Collection,
    Sum,
    Count,
    Min,
    Max,
    Or,
    And,
    Fold,
}

/// What the head asks for, and the type of the result.
fn classify<'a>(comprehension: &Comprehension<'a>) -> (Kind, Type<'a>) {
    let head = comprehension.head;
    let TypeKind::Named(&[TypeSegment { name, arguments: Some(&[ty]) }]) = head.kind else {
        return (Kind::Collection, head);
    };
    match name.text {
        "sum" => (Kind::Sum, ty),
        "count" => (Kind::Count, ty),
        "min" => (Kind::Min, ty),
        "max" => (Kind::Max, ty),
        "or" => (Kind::Or, ty),
        "and" => (Kind::And, ty),
        "fold" => (Kind::Fold, ty),
        _ => (Kind::Collection, head),
    }
}

pub(super) fn result_type<'a>(comprehension: &Comprehension<'a>) -> Type<'a> {
    classify(comprehension).1
}

/// A comprehension that is being lowered.
#[derive(Clone, Copy)]
struct Plan<'a> {
    kind: Kind,
    ty: Type<'a>,
    /// A fold's updates; otherwise what is added on each pass.
    elements: &'a [Expr<'a>],
    /// The variable that holds the result.
    result: &'a str,
    /// The label whose `break` ends every loop.
    exit: &'a str,
}

impl<'a> Lowering<'a> {
    pub(super) fn comprehension_expression(&mut self, comprehension: &Comprehension<'a>) -> &'a Expr<'a> {
        let build = self.at(comprehension.head.span);
        let block = self.comprehension_block(comprehension, |result| build.stmt(StmtKind::Yield(result)));
        build.expr(ExprKind::Switch(build.switch(build.int(0), [(None, block)])))
    }

    /// `return […];` or `name = […];`
    pub(super) fn statement_with_comprehension(&mut self, statement: &Stmt<'a>) -> Option<Stmt<'a>> {
        let build = self.at(statement.span);
        match statement.kind {
            StmtKind::Return(Some(Expr { kind: ExprKind::Mocca(comprehension), .. })) => {
                Some(self.comprehension_block(comprehension, |result| build.returns(result)))
            }
            StmtKind::Expr(&Expr { kind: ExprKind::Assign { op, target, value }, .. }) => {
                let (ExprKind::Name(name), ExprKind::Mocca(comprehension)) = (target.kind, value.kind) else {
                    return None;
                };
                // `name += […]` reads the variable first, which shows if the loops can change it.
                if op.is_some() && (!self.scopes.is_local(name) || mentions(Node::Expr(value), name)) {
                    return None;
                }
                let target = self.expr(target);
                Some(self.comprehension_block(comprehension, |result| build.update(target, op, result)))
            }
            _ => None,
        }
    }

    /// `T name = […];`
    pub(super) fn declaration_with_comprehension(&mut self, statement: &Stmt<'a>) -> Option<Vec<Stmt<'a>>> {
        let StmtKind::Variables(&Variables { modifiers, declarators: &[declarator], .. }) = statement.kind else {
            return None;
        };
        let value = declarator.initializer.filter(|_| !self.needs_renaming(declarator.name))?;
        let ExprKind::Mocca(comprehension) = value.kind else { return None };
        let build = self.at(statement.span);
        let (kind, ty) = classify(comprehension);
        let is_inferred = declarator.ty.kind == TypeKind::Inferred;
        let name = self.declare(declarator.name);
        self.scopes.set_type(declarator.name.text, if is_inferred { ty } else { declarator.ty });
        let declare = |initializer| {
            let declarator = Declarator { ty: if is_inferred { ty } else { declarator.ty }, name, initializer };
            build.stmt(StmtKind::Variables(build.variables(modifiers, declarator)))
        };
        // A new collection that its own loops cannot see is filled where it is.
        if kind == Kind::Collection && is_inferred && !mentions(Node::Expr(value), name.text) {
            let mut statements = self.accumulate(comprehension, Some(name.text)).0;
            let loops = statements.split_off(1);
            let declares = loops.iter().any(|it| matches!(it.kind, StmtKind::Variables(_) | StmtKind::Class(_)));
            let loops = if declares { vec![build.braces(loops)] } else { loops };
            return Some([declare(Some(build.create(None, ty)))].into_iter().chain(loops).collect());
        }
        let block = self.comprehension_block(comprehension, |result| build.assign(build.path(name.text), result));
        Some(vec![declare(None), block])
    }

    /// A block that computes the result, and ends with what `deliver` makes of it.
    fn comprehension_block(
        &mut self,
        comprehension: &Comprehension<'a>,
        deliver: impl FnOnce(&'a Expr<'a>) -> Stmt<'a>,
    ) -> Stmt<'a> {
        let build = self.at(comprehension.head.span);
        let (statements, result) = self.accumulate(comprehension, None);
        build.braces(statements.into_iter().chain([deliver(build.path(result))]))
    }

    /// The declaration of the result and then the statements that fill it; and its name.
    fn accumulate(&mut self, comprehension: &Comprehension<'a>, into: Option<&'a str>) -> (Vec<Stmt<'a>>, &'a str) {
        self.depth += 1;
        let lowered = self.scoped(|this| {
            this.scopes.place.in_comprehension = true;
            let build = this.at(comprehension.head.span);
            let (kind, ty) = classify(comprehension);
            let result = into.unwrap_or_else(|| this.temporary("result"));
            let mut plan = Plan { kind, ty, elements: comprehension.elements, result, exit: this.temporary("block") };
            let mut statements = match kind {
                Kind::Fold => this.start_fold(comprehension, &mut plan),
                _ => vec![build.local(ty, result, this.start_value(plan, build))],
            };
            let loops = this.clauses(comprehension.clauses, plan);
            let stops_early = comprehension.clauses.iter().any(|clause| matches!(clause, Clause::Until(_)));
            if stops_early || matches!(kind, Kind::Or | Kind::And) {
                let body = build.body(loops);
                statements.push(build.stmt(StmtKind::Labeled { label: build.name(plan.exit), body }));
            } else {
                statements.extend(loops);
            }
            (statements, plan.result)
        });
        self.depth -= 1;
        lowered
    }

    fn start_value(&mut self, plan: Plan<'a>, build: Builder<'a>) -> &'a Expr<'a> {
        use Primitive::{Boolean, Double, Float, Int, Long};
        let constant = |class, name| build.field(build.path(self.java_lang(class)), name);
        let message = match (plan.kind, plan.ty.kind) {
            (Kind::Collection, _) if has_diamond(&plan.ty) => "a comprehension needs its type arguments written out",
            (Kind::Collection, _) => return build.create(None, plan.ty),
            (Kind::Or | Kind::And, TypeKind::Primitive(Boolean)) => return build.boolean(plan.kind == Kind::And),
            (Kind::Or | Kind::And, _) => "`or` and `and` take the type `boolean`",
            (Kind::Sum | Kind::Count, TypeKind::Primitive(Int | Long | Float | Double)) => return build.int(0),
            (Kind::Min, TypeKind::Primitive(Int)) => return constant("Integer", "MAX_VALUE"),
            (Kind::Max, TypeKind::Primitive(Int)) => return constant("Integer", "MIN_VALUE"),
            (Kind::Min, TypeKind::Primitive(Long)) => return constant("Long", "MAX_VALUE"),
            (Kind::Max, TypeKind::Primitive(Long)) => return constant("Long", "MIN_VALUE"),
            (Kind::Min, TypeKind::Primitive(Float)) => return constant("Float", "POSITIVE_INFINITY"),
            (Kind::Max, TypeKind::Primitive(Float)) => return constant("Float", "NEGATIVE_INFINITY"),
            (Kind::Min, TypeKind::Primitive(Double)) => return constant("Double", "POSITIVE_INFINITY"),
            (Kind::Max, TypeKind::Primitive(Double)) => return constant("Double", "NEGATIVE_INFINITY"),
            _ => "`sum`, `count`, `min` and `max` take the type `int`, `long`, `float` or `double`",
        };
        self.error(plan.ty.span, message);
        build.literal(Literal::Null)
    }

    /// Declares the fold's variable, and leaves its updates in `plan`.
    fn start_fold(&mut self, fold: &Comprehension<'a>, plan: &mut Plan<'a>) -> Vec<Stmt<'a>> {
        let build = self.at(fold.head.span);
        let [Expr { kind: ExprKind::Assign { op: None, target, value }, .. }, updates @ ..] = fold.elements else {
            return self.refuse_fold(fold, plan);
        };
        let text = match target.kind {
            ExprKind::Name(text) if !updates.is_empty() => text,
            _ => return self.refuse_fold(fold, plan),
        };
        let name = Name { text, span: target.span };
        // The start is evaluated outside the fold, but in Java the variable is already in scope there.
        let (start, name) =
            if self.needs_renaming(name) || self.scopes.is_variable(text) && mentions(Node::Expr(value), text) {
                (self.expr(value), self.declare_renamed(name))
            } else {
                let name = self.declare(name);
                (self.expr(value), name)
            };
        plan.result = name.text;
        plan.elements = updates;
        let mut statements = vec![build.local(plan.ty, name.text, start)];
        if updates.len() > 1 {
            statements.push(build.local(build.primitive(Primitive::Int), self.temporary("pass"), build.int(0)));
        }
        statements
    }

    fn refuse_fold(&mut self, fold: &Comprehension<'a>, plan: &mut Plan<'a>) -> Vec<Stmt<'a>> {
        let error = Diagnostic::error(fold.head.span, "a fold starts with its variable's first value and an update");
        self.report(error.help("write it as in `fold<int>[x = 0, x += k range(k, 0, 10)]`"));
        plan.elements = &[];
        Vec::new()
    }

    fn clauses(&mut self, mut clauses: &'a [Clause<'a>], plan: Plan<'a>) -> Vec<Stmt<'a>> {
        let mut statements = Vec::new();
        while let [clause, rest @ ..] = clauses {
            match *clause {
                Clause::Let(written) => statements.extend(self.statements(written)),
                Clause::Until(condition) => {
                    let build = self.at(condition.span);
                    statements.push(build.when(self.expr(condition), vec![leave(build, plan)]));
                }
                Clause::Control(ref head) => {
                    let build = self.at(head.span);
                    statements.push(build.stmt(self.control(head, |this| {
                        let mut body = this.copy_captured_counters(head, rest, plan.elements);
                        body.extend(this.clauses(rest, plan));
                        build.body(body)
                    })));
                    return statements;
                }
            }
            clauses = rest;
        }
        if plan.kind == Kind::Fold {
            statements.extend(self.fold_updates(plan));
        } else {
            plan.elements.iter().for_each(|element| statements.extend(self.take(element, plan)));
        }
        statements
    }

    /// Java lets no lambda or class capture a loop's counter. So each pass gets a copy, unless it changes the counter.
    fn copy_captured_counters(
        &mut self,
        head: &Stmt<'a>,
        clauses: &'a [Clause<'a>],
        elements: &'a [Expr<'a>],
    ) -> Vec<Stmt<'a>> {
        let StmtKind::For(For { init: [Stmt { kind: StmtKind::Variables(counters), .. }], .. }) = head.kind else {
            return Vec::new();
        };
        let pass: Vec<Node<'a>> = clauses.iter().flat_map(nodes_of).chain(elements.iter().map(Node::Expr)).collect();
        let wants_copy = |counter: &&Declarator<'a>| {
            let name = counter.name.text;
            pass.iter().any(|&node| captures(node, name)) && !pass.iter().any(|&node| assigns(node, name))
        };
        let build = self.at(head.span);
        let copy = |counter: &Declarator<'a>| {
            let (original, copy) = self.declare_copy(counter.name.text);
            self.scopes.set_type(counter.name.text, counter.ty);
            build.local(counter.ty, copy, build.path(original))
        };
        counters.declarators.iter().filter(wants_copy).map(copy).collect()
    }

    /// Adds one element to the result.
    fn take(&mut self, written: &'a Expr<'a>, plan: Plan<'a>) -> Vec<Stmt<'a>> {
        let build = self.at(written.span);
        let element = self.expr(written);
        let result = build.path(plan.result);
        let value = self.temporary("value");
        let statements = match plan.kind {
            Kind::Collection if let Some(number) = self.conversion(&plan.ty, written) => vec![
                build.local(build.primitive(number), value, element),
                build.evaluate(build.call(Some(result), "add", [build.path(value)])),
            ],
            Kind::Collection | Kind::Fold => {
                vec![build.evaluate(build.call(Some(result), "add", [self.element(&plan.ty, written, element)]))]
            }
            Kind::Sum => vec![build.update(result, Some(BinaryOp::Add), element)],
            Kind::Count => match written.kind {
                ExprKind::Literal(_) => vec![increment(build, result)],
                ExprKind::Name(name) if self.scopes.is_variable(name) => vec![increment(build, result)],
                _ => vec![
                    build.local(build.named(self.java_lang("Object"), []), value, element),
                    increment(build, result),
                ],
            },
            Kind::Min | Kind::Max => {
                let op = if plan.kind == Kind::Min { BinaryOp::Less } else { BinaryOp::Greater };
                let is_better = build.binary(build.path(value), op, result);
                let keep = build.assign(build.path(plan.result), build.path(value));
                vec![build.local(plan.ty, value, element), build.when(is_better, vec![keep])]
            }
            Kind::Or | Kind::And => {
                let decides = if plan.kind == Kind::Or { element } else { build.not(element) };
                let decide = build.assign(result, build.boolean(plan.kind == Kind::Or));
                vec![build.when(decides, vec![decide, leave(build, plan)])]
            }
        };
        if statements.len() > 1 && plan.elements.len() > 1 { vec![build.braces(statements)] } else { statements }
    }

    /// The first pass takes the first update, and so on; the last update serves every later pass.
    fn fold_updates(&mut self, plan: Plan<'a>) -> Option<Stmt<'a>> {
        let pass = self.temporary("pass");
        let build = self.at(plan.elements.first()?.span);
        let mut updates: Vec<_> = plan.elements.iter().map(|update| self.fold_update(update)).collect();
        let last = updates.pop()?;
        if updates.is_empty() {
            return Some(last);
        }
        let early = (0..).zip(updates).map(|(number, update)| {
            (Some(build.int(number)), build.braces([update, increment(build, build.path(pass))]))
        });
        Some(build.stmt(StmtKind::Switch(build.switch(build.path(pass), early.chain([(None, last)])))))
    }

    fn fold_update(&mut self, update: &'a Expr<'a>) -> Stmt<'a> {
        if !update.is_statement() {
            self.error(update.span, "a fold's update is an assignment, `++`, `--` or a call");
        }
        self.at(update.span).evaluate(self.expr(update))
    }
}

fn nodes_of<'a>(clause: &'a Clause<'a>) -> Vec<Node<'a>> {
    match clause {
        Clause::Control(head) => vec![Node::Stmt(head)],
        Clause::Let(statements) => statements.iter().map(Node::Stmt).collect(),
        Clause::Until(condition) => vec![Node::Expr(condition)],
    }
}

fn leave<'a>(build: Builder<'a>, plan: Plan<'a>) -> Stmt<'a> {
    build.stmt(StmtKind::Break(Some(build.name(plan.exit))))
}

fn increment<'a>(build: Builder<'a>, target: &'a Expr<'a>) -> Stmt<'a> {
    build.evaluate(build.expr(ExprKind::Step { op: StepOp::Increment, prefix: false, target }))
}
