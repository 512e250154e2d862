//! The types of expressions.

use super::{Checker, Position};
use crate::diagnostic::Diagnostic;
use crate::ir::typed::Condition;
use crate::marie_curry::ast::{self, Infix, Name, Prefix, StatementKind};
use crate::marie_curry::checked::{Expr, ExprKind, Lambda, LambdaId, Statement, Values};
use crate::marie_curry::lexer;
use crate::marie_curry::parser::missing_semicolon;
use crate::marie_curry::types::{Shape, Ty};
use crate::source::Span;

/// Each partial application copies the arguments so far, so longer chains of lambdas are cut into closures.
const MAX_ARITY: usize = 32;

type Params<'a> = &'a [(Ty, Name<'a>)];

impl<'a> Checker<'_, 'a> {
    pub(super) fn expr(&mut self, expr: &ast::Expr<'a>) -> &'a Expr<'a> {
        self.expr_for(expr, Ty::ERROR)
    }

    /// `role` says in an error what the expression is for.
    pub(super) fn expect(&mut self, expr: &ast::Expr<'a>, wanted: Ty, role: impl FnOnce() -> String) -> &'a Expr<'a> {
        let checked = self.expr_for(expr, wanted);
        if !self.types.unify(wanted, checked.ty) {
            self.error(|checker| checker.mismatch(checked, wanted, &role()));
        }
        checked
    }

    pub(super) fn mismatch(&self, found: &Expr<'a>, wanted: Ty, role: &str) -> Diagnostic {
        let wanted_text = self.types.text(wanted);
        let found_text = self.types.text(found.ty);
        let error = Diagnostic::error(found.span, format!("{role} must be `{wanted_text}`, not `{found_text}`"))
            .label(format!("this is `{found_text}`"));
        let wanted = self.types.shape(wanted);
        match (wanted, self.types.shape(found.ty), found.kind) {
            (Shape::Function(..), ..) => error,
            (_, Shape::Function(..), _) => error.help("this is a function: is an argument missing?"),
            (_, _, ExprKind::Pair(first, _)) if self.types.shape(first.ty) == wanted => {
                error.help("arguments are separated by spaces: write `f a b`, not `f(a, b)`")
            }
            (Shape::Char, _, ExprKind::Text(_)) => error.help("a `char` is written in single quotes"),
            (Shape::Int, Shape::List(Ty::CHAR), _) if role.ends_with("`+`") => error.help("join strings with `concat`"),
            _ => error,
        }
    }

    /// `hint` is the type that the context wants. It only serves to find a lambda's error inside the lambda.
    pub(super) fn expr_for(&mut self, expr: &ast::Expr<'a>, hint: Ty) -> &'a Expr<'a> {
        let (kind, ty) = match expr.kind {
            ast::ExprKind::Scalar(ty, value) => (ExprKind::Scalar(value), ty),
            ast::ExprKind::Text(text) => (ExprKind::Text(text), Ty::STRING),
            ast::ExprKind::EmptyList => (ExprKind::EmptyList, self.list_of_unknown().0),
            ast::ExprKind::Name(_) if let Some(operator) = self.named_operator(expr) => {
                self.operator_as_function(operator, expr.span, hint)
            }
            ast::ExprKind::Name(text) => self.read(Name { text, span: expr.span }),
            ast::ExprKind::Pair(first, second) => {
                let first = self.expr(first);
                let second = self.expr(second);
                (ExprKind::Pair(first, second), self.types.of(Shape::Pair(first.ty, second.ty)))
            }
            ast::ExprKind::Prefix(operator, operand) => self.prefix(operator, operand),
            ast::ExprKind::Infix(operator, at, left, right) => self.infix(operator, at, left, right),
            ast::ExprKind::Apply(callee, args) if let Some(operator) = self.named_operator(callee) => {
                self.prefix(operator, &application(args))
            }
            ast::ExprKind::Apply(callee, args) => self.apply(callee, args),
            ast::ExprKind::Lambda(params, body) => self.lambda(params, body, hint),
            ast::ExprKind::Malformed => (ExprKind::Scalar(0), Ty::ERROR),
        };
        self.node(kind, ty, expr.span)
    }

    /// The operator that `expr` names, unless the program has shadowed it.
    fn named_operator(&self, expr: &ast::Expr<'a>) -> Option<Prefix> {
        let ast::ExprKind::Name(name) = expr.kind else { return None };
        Prefix::named(name).filter(|_| self.scope.find(name).is_none())
    }

    /// Without an operand, `show` stands for `\(T x) -> { show x; }`, where the context must tell `T`.
    fn operator_as_function(&mut self, operator: Prefix, span: Span, hint: Ty) -> (ExprKind<'a>, Ty) {
        let param = match (operator, self.types.shape(hint)) {
            (Prefix::HasMore, _) => Ty::INT,
            (_, Shape::Function(param, _)) => param,
            _ => {
                let error = Diagnostic::error(span, "nothing here tells which type this `show` takes");
                self.error(|_| error.help("give it its operand, as in `show x` or `show (-1)`"));
                return (ExprKind::Scalar(0), Ty::ERROR);
            }
        };
        let arena = self.unit.arena;
        let name = Name { text: "(operand)", span };
        let operand = arena.alloc(ast::Expr { kind: ast::ExprKind::Name(name.text), span });
        let result = arena.alloc(ast::Expr { kind: ast::ExprKind::Prefix(operator, operand), span });
        let statements = arena.alloc([ast::Statement { kind: StatementKind::Return(result), span }]);
        self.lambda(arena.alloc([(param, name)]), ast::Block { statements, end: span }, Ty::ERROR)
    }

    /// The list's type and the element's.
    fn list_of_unknown(&mut self) -> (Ty, Ty) {
        let element = self.types.unknown();
        (self.types.of(Shape::List(element)), element)
    }

    fn read(&mut self, name: Name<'a>) -> (ExprKind<'a>, Ty) {
        let Some(variable) = self.resolve(name) else { return (ExprKind::Scalar(0), Ty::ERROR) };
        let is_assigned = self.scope.is_assigned(variable);
        let declared = &mut self.scope.variables[variable.0];
        declared.may_be_unassigned |= !is_assigned;
        (ExprKind::Read { variable, is_assigned }, declared.ty)
    }

    fn prefix(&mut self, operator: Prefix, operand: &ast::Expr<'a>) -> (ExprKind<'a>, Ty) {
        let (name, what, wanted, result) = match operator {
            Prefix::Negate => ("-", "an `int`", Ty::INT, Ty::INT),
            Prefix::Consume => ("consume", "an `int`", Ty::INT, Ty::INT),
            Prefix::HasMore => ("hasMore", "an `int`", Ty::INT, Ty::BOOL),
            Prefix::Show => ("show", "a value", self.types.unknown(), Ty::STRING),
            Prefix::Not => ("!", "a `bool`", Ty::BOOL, Ty::BOOL),
            Prefix::Head | Prefix::Tail | Prefix::IsEmpty => {
                let (list, element) = self.list_of_unknown();
                match operator {
                    Prefix::Head => ("head", "a list", list, element),
                    Prefix::Tail => ("tail", "a list", list, list),
                    _ => ("isEmpty", "a list", list, Ty::BOOL),
                }
            }
            Prefix::First | Prefix::Second => {
                let first = self.types.unknown();
                let second = self.types.unknown();
                let pair = self.types.of(Shape::Pair(first, second));
                if operator == Prefix::First { ("fst", "a pair", pair, first) } else { ("snd", "a pair", pair, second) }
            }
        };
        let operand = self.expr(operand);
        match operator {
            Prefix::Consume => self.streams.indices.push(operand),
            Prefix::HasMore => self.streams.watched.push(operand),
            _ => {}
        }
        if !self.types.unify(operand.ty, wanted) {
            self.error(|checker| {
                let found = checker.types.text(operand.ty);
                Diagnostic::error(operand.span, format!("`{name}` needs {what}, not `{found}`"))
                    .label(format!("this is `{found}`"))
            });
        }
        (ExprKind::Prefix(operator, operand), result)
    }

    fn infix(&mut self, operator: Infix, at: Span, left: &ast::Expr<'a>, right: &ast::Expr<'a>) -> (ExprKind<'a>, Ty) {
        let unit = self.unit;
        let side = |side: &'static str| move || format!("the {side} side of `{}`", unit.sources.text(at));
        let left = match operator {
            Infix::Arithmetic(_) => self.expect(left, Ty::INT, side("left")),
            Infix::And | Infix::Or => self.expect(left, Ty::BOOL, side("left")),
            Infix::Compare(_) | Infix::Cons => self.expr(left),
        };
        let (wanted, result) = match operator {
            Infix::Arithmetic(_) => (Ty::INT, Ty::INT),
            Infix::And | Infix::Or => (Ty::BOOL, Ty::BOOL),
            Infix::Compare(_) => (left.ty, Ty::BOOL),
            Infix::Cons => {
                let list = self.types.of(Shape::List(left.ty));
                (list, list)
            }
        };
        let right = self.expect(right, wanted, side("right"));
        if let Infix::Compare(condition) = operator {
            self.require_comparable(condition, left.ty, at);
        }
        (ExprKind::Infix(operator, left, right), result)
    }

    fn require_comparable(&mut self, condition: Condition, ty: Ty, at: Span) {
        let (obstacle, rule) = match condition {
            Condition::Eq | Condition::Ne => (
                self.types.find_leaf(ty, |leaf| matches!(leaf, Shape::Function(..))),
                "everything but functions can be tested for equality",
            ),
            _ => (
                self.types.find_leaf(ty, |leaf| {
                    matches!(leaf, Shape::Function(..) | Shape::Bool | Shape::Unit | Shape::Void)
                }),
                "`int`, `char`, and lists and pairs of those have an order",
            ),
        };
        if let Some(obstacle) = obstacle {
            self.error(|checker| {
                let operator = checker.unit.sources.text(at);
                let found = checker.types.text(obstacle);
                Diagnostic::error(at, format!("`{operator}` cannot compare values of type `{found}`")).note(rule)
            });
        }
    }

    fn apply(&mut self, callee: &ast::Expr<'a>, args: &[&ast::Expr<'a>]) -> (ExprKind<'a>, Ty) {
        let function = self.expr(callee);
        let mut ty = function.ty;
        let mut applied = callee.span;
        let (function, mut checked) = match function.kind {
            ExprKind::Apply(inner, earlier) => (inner, earlier.to_vec()),
            _ => (function, Vec::with_capacity(args.len())),
        };
        for (index, arg) in args.iter().enumerate() {
            if let Shape::Unknown(_) = self.types.shape(ty) {
                let any_function = Shape::Function(self.types.unknown(), self.types.unknown());
                let any_function = self.types.of(any_function);
                self.types.unify(ty, any_function);
            }
            let Shape::Function(param, result) = self.types.shape(ty) else {
                if self.types.shape(ty) != Shape::Error {
                    self.error(|checker| checker.not_a_function(applied, ty, arg.span, index));
                }
                return (ExprKind::Scalar(0), Ty::ERROR);
            };
            checked.push(self.expect(arg, param, || match callee.kind {
                ast::ExprKind::Name(name) => format!("argument {} of `{name}`", index + 1),
                _ => format!("argument {}", index + 1),
            }));
            ty = result;
            applied = applied.to(arg.span);
        }
        (ExprKind::Apply(function, self.unit.arena.alloc_slice_copy(&checked)), ty)
    }

    fn not_a_function(&self, applied: Span, ty: Ty, arg: Span, earlier_args: usize) -> Diagnostic {
        let sources = &self.unit.sources;
        if sources.text(Span { start: applied.end, end: arg.start }).contains('\n') {
            return missing_semicolon(self.unit, lexer::last_token(self.unit, applied));
        }
        let message = match earlier_args {
            0 => "cannot apply a value that is not a function".to_owned(),
            1 => "too many arguments: this function takes 1".to_owned(),
            count => format!("too many arguments: this function takes {count}"),
        };
        Diagnostic::error(applied, message)
            .label(format!("this is `{}`", self.types.text(ty)))
            .also(arg, "so this cannot be its argument")
    }

    fn lambda(&mut self, mut params: Params<'a>, mut body: ast::Block<'a>, mut hint: Ty) -> (ExprKind<'a>, Ty) {
        let id = LambdaId(self.lambdas.len());
        self.lambdas.push(Lambda { name: "lambda", ..Lambda::default() });
        let block = self.scope.open_block();
        let branch = self.scope.start_branch();
        let was_reachable = std::mem::replace(&mut self.is_reachable, true);
        self.scope.depth.functions += 1;

        let mut declared = Vec::new();
        while let Some((&(ty, name), rest)) = params.split_first()
            && declared.len() < MAX_ARITY
        {
            declared.push(self.scope.declare(name, ty, Values::Argument));
            hint = self.types.result(hint);
            params = rest;
            if rest.is_empty()
                && let Some(inner) = only_lambda(body)
            {
                (params, body) = inner;
            }
        }
        let result = if self.types.shape(hint) == Shape::Error { self.types.unknown() } else { hint };
        self.enclosing.push((id, result));
        let body = if params.is_empty() {
            self.block(body, Position::Last)
        } else {
            let rest = ast::Expr { kind: ast::ExprKind::Lambda(params, body), span: params[0].1.span };
            let returned: [Statement<'a>; 1] = [self.return_value(&rest, "")];
            self.unit.arena.alloc(returned)
        };
        self.enclosing.pop();
        self.scope.depth.functions -= 1;
        self.is_reachable = was_reachable;
        self.scope.end_branch(branch);
        self.scope.close_block(block);

        let mut types = vec![result];
        for (position, param) in declared.iter().rev().enumerate() {
            let variable = &mut self.scope.variables[param.0];
            // The calls of one partial application share its parameters, so a later call may assign it again.
            variable.changes_after_capture |= position > 0 && matches!(variable.values, Values::Many);
            types.push(self.types.of(Shape::Function(variable.ty, types[position])));
        }
        types.reverse();
        let lambda = &mut self.lambdas[id.0];
        lambda.params = declared;
        lambda.types = types;
        lambda.body = body;
        (ExprKind::Lambda(id), lambda.types[0])
    }
}

/// The first of `parts` applied to the others, if there are any.
fn application<'a>(parts: &'a [&'a ast::Expr<'a>]) -> ast::Expr<'a> {
    match parts {
        [callee, .., last] => {
            ast::Expr { kind: ast::ExprKind::Apply(callee, &parts[1..]), span: callee.span.to(last.span) }
        }
        _ => *parts[0],
    }
}

fn only_lambda(body: ast::Block<'_>) -> Option<(Params<'_>, ast::Block<'_>)> {
    let [only] = body.statements else { return None };
    let (StatementKind::Expr(value) | StatementKind::Return(value)) = only.kind else { return None };
    if let ast::ExprKind::Lambda(params, body) = value.kind { Some((params, body)) } else { None }
}
