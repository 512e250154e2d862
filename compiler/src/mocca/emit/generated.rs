//! Printing the nodes that lowering generates. It makes only some kinds, and adds the parentheses that they need.

use super::is_generated;
use super::printer::Printer;
use crate::ir::tree::{
    Block, Body, Class, ClassKind, Expr, ExprKind, For, ForEach, Literal, Member, Method, MethodKind, Modifiers,
    Parameter, Stmt, StmtKind, Switch, Type, TypeParameter, Variables,
};
use crate::source::Span;

impl<'a> Printer<'_, 'a> {
    fn commas<T>(&mut self, items: &[T], print: impl Fn(&mut Self, &T)) {
        self.separated(items, |printer| printer.push(", "), print);
    }

    fn ty(&mut self, ty: &Type<'a>) {
        self.push(&ty.to_string());
    }

    fn types_after(&mut self, keyword: &str, types: &[Type<'a>]) {
        if !types.is_empty() {
            self.push(keyword);
            self.commas(types, Self::ty);
        }
    }

    fn type_parameters(&mut self, parameters: &[TypeParameter<'a>], after: &str) {
        if parameters.is_empty() {
            return;
        }
        self.push("<");
        self.commas(parameters, |printer, parameter| {
            printer.push(parameter.name.text);
            printer.push(if parameter.bounds.is_empty() { "" } else { " extends " });
            printer.separated(parameter.bounds, |printer| printer.push(" & "), Self::ty);
        });
        self.push(">");
        self.push(after);
    }

    fn modifiers(&mut self, modifiers: Modifiers<'a>) {
        for annotation in modifiers.annotations {
            self.copy(annotation.span);
            self.push(" ");
        }
        modifiers.flags.keywords().for_each(|keyword| self.push(&format!("{keyword} ")));
    }

    /// With an empty line between any two but fields.
    pub(super) fn members(&mut self, members: &[Member<'a>]) {
        for (index, member) in members.iter().enumerate() {
            if index > 0 {
                if !matches!((members[index - 1], member), (Member::Field(_), Member::Field(_))) {
                    self.push("\n");
                }
                self.new_line();
            }
            match member {
                Member::Field(field) => {
                    self.variables(field);
                    self.push(";");
                }
                Member::Method(method) => self.method(method),
                Member::Class(class) => self.class(class),
                _ => unreachable!("lowering generates no such member"),
            }
        }
    }

    fn class(&mut self, class: &Class<'a>) {
        self.modifiers(class.modifiers);
        self.anchor(class.name.span.start);
        self.push(match class.kind {
            ClassKind::Interface => "interface ",
            ClassKind::Enum => "enum ",
            _ => "class ",
        });
        self.push(class.name.text);
        self.type_parameters(class.type_parameters, "");
        self.types_after(" extends ", class.extends);
        self.types_after(" implements ", class.implements);
        if class.kind == ClassKind::Enum {
            self.push(" { ");
            self.commas(class.constants, |printer, constant| printer.push(constant.name.text));
            return self.push(" }");
        }
        // A proc's class has the span of its `where` clause, which is copied for the sake of its comments.
        let is_own = |member: &&Member<'a>| is_generated(class.span) || member.span().start < class.span.start;
        let (own, written) = class.members.split_at(class.members.iter().take_while(is_own).count());
        let mut own = own.to_vec();
        if self.keeps_lines() {
            // The methods that hold a proc's defaults and its body must come in the order of those.
            own.sort_by_key(|member| match member {
                Member::Method(Method { name, body: Some(Body::Parsed(body)), .. }) if name.text == "call" => {
                    body.span.start
                }
                _ => 0,
            });
        }
        self.before_brace();
        self.braces(Span::NONE, |printer| {
            printer.new_line();
            printer.members(&own);
            if !is_generated(class.span) {
                printer.push(if written.is_empty() { "" } else { "\n" });
                printer.copy_inside(class.span, false);
                printer.anchor(class.span.end - 1);
            }
        });
    }

    fn method(&mut self, method: &Method<'a>) {
        self.modifiers(method.modifiers);
        self.anchor(method.span.start);
        self.type_parameters(method.type_parameters, " ");
        if method.kind == MethodKind::Method {
            self.push(&format!("{} ", method.result));
        }
        self.push(method.name.text);
        self.push("(");
        self.commas(method.parameters, Self::parameter);
        self.push(")");
        self.types_after(" throws ", method.throws);
        let Some(Body::Parsed(body)) = method.body else { return self.push(";") };
        self.before_brace();
        self.block(body);
    }

    fn parameter(&mut self, parameter: &Parameter<'a>) {
        self.modifiers(parameter.modifiers);
        let ty = parameter.ty.to_string();
        let ty =
            ty.strip_suffix("[]").filter(|_| parameter.variadic).map_or(ty.clone(), |element| format!("{element}..."));
        self.push(&format!("{ty} {}", parameter.name.text));
    }

    fn variables(&mut self, variables: &Variables<'a>) {
        self.anchor(variables.span.start);
        self.modifiers(variables.modifiers);
        self.commas(variables.declarators, |printer, declarator| {
            printer.push(&format!("{} {}", declarator.ty, declarator.name.text));
            if let Some(value) = declarator.initializer {
                printer.push(" = ");
                printer.expr(value);
            }
        });
    }

    /// A block with a span is a proc's body, after statements that were generated for its parameters.
    fn block(&mut self, block: Block<'a>) {
        let is_own = |statement: &&Stmt<'a>| is_generated(block.span) || statement.span.start < block.span.start;
        self.braces(block.span, |printer| {
            printer.lines(&block.statements[..block.statements.iter().take_while(is_own).count()]);
            if !is_generated(block.span) {
                printer.copy_inside(block.span, true);
            }
        });
    }

    fn lines(&mut self, statements: &[Stmt<'a>]) {
        for statement in statements {
            self.new_line();
            self.statement(statement);
        }
    }

    pub(super) fn statement(&mut self, statement: &Stmt<'a>) {
        if is_generated(statement.span) {
            self.anchor(statement.span.start);
            self.generated_statement(statement);
        } else {
            self.copy_statement(statement.span);
        }
        // In a comprehension's `let(…)`, a written statement may lack it too.
        if ends_with_semicolon(statement) && !self.ends_with(';') {
            self.push(";");
        }
    }

    fn generated_statement(&mut self, statement: &Stmt<'a>) {
        match statement.kind {
            StmtKind::Block(block) => self.block(block),
            StmtKind::Variables(variables) => self.variables(variables),
            StmtKind::Expr(expr) => self.expr(expr),
            StmtKind::Return(Some(value)) => self.enclosed("return ", value, ""),
            StmtKind::Yield(value) => self.enclosed("yield ", value, ""),
            StmtKind::Break(Some(label)) => self.push(&format!("break {}", label.text)),
            StmtKind::Switch(switch) => self.switch(switch),
            StmtKind::Labeled { label, body } => {
                self.push(&format!("{}:", label.text));
                if let StmtKind::Block(_) = body.kind {
                    self.before_brace()
                } else {
                    self.new_line()
                }
                self.statement(body);
            }
            StmtKind::If { condition, then, otherwise: None } => {
                self.enclosed("if (", condition, ")");
                self.substatement(then);
            }
            StmtKind::While { condition, body } => {
                self.enclosed("while (", condition, ")");
                self.substatement(body);
            }
            StmtKind::For(For { init, condition, update, body }) => {
                self.push("for (");
                self.commas(init, |printer, statement| printer.copy(statement.span));
                self.push(";");
                condition.iter().for_each(|condition| self.enclosed(" ", condition, ""));
                self.push(if update.is_empty() { ";" } else { "; " });
                self.commas(update, Self::expr);
                self.push(")");
                self.substatement(body);
            }
            StmtKind::ForEach(ForEach { variable, iterable, body }) => {
                self.push("for (");
                self.parameter(variable);
                self.enclosed(" : ", iterable, ")");
                self.substatement(body);
            }
            _ => unreachable!("lowering generates no such statement"),
        }
    }

    fn substatement(&mut self, body: &Stmt<'a>) {
        match body.kind {
            StmtKind::Block(_) => self.before_brace(),
            StmtKind::Return(_) | StmtKind::Break(_) => self.push(" "),
            _ => return self.indented(|printer| printer.lines(std::slice::from_ref(body))),
        }
        self.statement(body);
    }

    fn switch(&mut self, switch: &Switch<'a>) {
        self.enclosed("switch (", switch.selector, ")");
        self.before_brace();
        self.braces(Span::NONE, |printer| {
            for case in switch.cases {
                printer.new_line();
                printer.push(if case.labels.is_empty() { "default" } else { "case " });
                printer.commas(case.labels, Self::expr);
                if switch.arrows {
                    printer.push(" -> ");
                    case.body.iter().for_each(|statement| printer.statement(statement));
                } else {
                    printer.push(":");
                    printer.indented(|printer| printer.lines(case.body));
                }
            }
        });
    }

    fn enclosed(&mut self, before: &str, expr: &Expr<'a>, after: &str) {
        self.push(before);
        self.expr(expr);
        self.push(after);
    }

    pub(super) fn expr(&mut self, expr: &Expr<'a>) {
        match expr.kind {
            _ if !is_generated(expr.span) => self.copy(expr.span),
            ExprKind::Literal(Literal::Boolean(value)) => self.push(&value.to_string()),
            ExprKind::Literal(Literal::Int(value)) => self.push(&value.to_string()),
            // Made of names and punctuation, so nothing in it needs an escape.
            ExprKind::Literal(Literal::String(units)) => self.push(&format!("\"{}\"", String::from_utf16_lossy(units))),
            ExprKind::Name(name) => self.push(name),
            ExprKind::This(None) => self.push("this"),
            ExprKind::Super(None) => self.push("super"),
            ExprKind::Parenthesized(inner) => self.enclosed("(", inner, ")"),
            ExprKind::Field { target, name } => self.enclosed("", target, &format!(".{}", name.text)),
            ExprKind::Call(call) => {
                call.target.iter().for_each(|target| self.enclosed("", target, "."));
                self.push(&format!("{}(", call.name.text));
                self.commas(call.arguments, Self::expr);
                self.push(")");
            }
            ExprKind::New(new) => {
                new.outer.iter().for_each(|outer| self.enclosed("", outer, "."));
                self.push(&format!("new {}(", new.ty));
                self.commas(new.arguments, Self::expr);
                self.push(")");
            }
            ExprKind::NewArray(new) => {
                new.initializer.iter().for_each(|braces| self.enclosed(&format!("new {} ", new.ty), braces, ""));
            }
            ExprKind::Unary { op, operand } => self.enclosed(op.symbol(), operand, ""),
            ExprKind::Step { op, prefix: false, target } => self.enclosed("", target, op.symbol()),
            ExprKind::Binary { op, left, right } => {
                self.expr(left);
                self.enclosed(&format!(" {} ", op.symbol()), right, "");
            }
            ExprKind::Assign { op, target, value } => {
                self.unanchored(|printer| printer.expr(target));
                self.enclosed(&format!(" {}= ", op.map_or("", |op| op.symbol())), value, "");
            }
            ExprKind::Cast { types: [ty], operand } => self.enclosed(&format!("({ty}) "), operand, ""),
            ExprKind::InstanceOf { operand, ty, binding: None } => {
                self.enclosed("", operand, &format!(" instanceof {ty}"))
            }
            ExprKind::Switch(switch) => self.block_expression(switch),
            _ => unreachable!("lowering generates no such expression"),
        }
    }

    /// The `switch` is there only to hold a block, so it takes no lines of its own.
    fn block_expression(&mut self, switch: &Switch<'a>) {
        self.enclosed("switch (", switch.selector, ") { default -> ");
        switch.cases.iter().flat_map(|case| case.body).for_each(|block| self.statement(block));
        self.push(" }");
    }
}

fn ends_with_semicolon(statement: &Stmt<'_>) -> bool {
    match statement.kind {
        StmtKind::Block(_)
        | StmtKind::Class(_)
        | StmtKind::Switch(_)
        | StmtKind::Try(_)
        | StmtKind::Synchronized { .. } => false,
        // A generated statement's body has seen to its own end.
        StmtKind::If { then, otherwise, .. } => {
            !is_generated(statement.span) && ends_with_semicolon(otherwise.unwrap_or(then))
        }
        StmtKind::While { body, .. }
        | StmtKind::Labeled { body, .. }
        | StmtKind::For(&For { body, .. })
        | StmtKind::ForEach(&ForEach { body, .. }) => !is_generated(statement.span) && ends_with_semicolon(body),
        _ => true,
    }
}
