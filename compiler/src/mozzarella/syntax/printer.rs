//! Prints a tree as text that parses to the same program. Holes were filled without parentheses, so it adds those.

use mvm_runtime::languages::mozzarella::quoted;

use super::{Category, NodeKind, Tree};
use crate::mozzarella::operator::{ASSIGNMENT, COMPARISON, PREFIX, precedence};

/// What may be called or indexed without parentheses.
const POSTFIX: u8 = PREFIX + 1;

/// Deeper blocks are not indented further, which keeps the text linear in the tree's size.
const MAX_INDENT: usize = 40;

/// The statements of `program`, a line each.
pub fn print(program: Tree) -> String {
    let mut printer = Printer { text: String::new(), depth: 0 };
    for statement in program.children() {
        printer.node(statement);
        printer.push("\n");
    }
    printer.text
}

struct Printer {
    text: String,
    depth: usize,
}

impl Printer {
    fn push(&mut self, text: &str) -> &mut Self {
        self.text.push_str(text);
        self
    }

    fn node(&mut self, node: Tree) -> &mut Self {
        use NodeKind::*;
        match (node.kind, node.children()) {
            (StrLitExpr, [leaf]) => self.push(&quoted(leaf.text())),
            (NoneLitExpr, _) => self.push("none"),
            (PrefixOpExpr, [operator, operand]) => self.node(operator).operand(operand, PREFIX),
            (InfixOpExpr, [left, operator, right]) => {
                let own = binding(node);
                let left_needs = own + u8::from(own == ASSIGNMENT || own == COMPARISON);
                self.operand(left, left_needs).push(" ").node(operator).push(" ");
                self.operand(right, own + u8::from(own != ASSIGNMENT))
            }
            (ChainedOpExpr, [first, links]) => self.operand(first, COMPARISON + 1).node(links),
            (ChainElement, [operator, operand]) => {
                self.push(" ").node(operator).push(" ").operand(operand, COMPARISON + 1)
            }
            (CallExpr, [callee, arguments]) => self.operand(callee, POSTFIX).node(arguments),
            (IndexingExpr, [array, index]) => self.operand(array, POSTFIX).push("[").node(index).push("]"),
            (ArrayInitializerExpr, elements) => self.push("[").list(elements, ", ").push("]"),
            (DictInitializerExpr, entries) => self.push("{").list(entries, ", ").push("}"),
            (DictEntry, parts) => self.list(parts, ": "),
            (ArgumentList | ParameterList | ParenExpr, items) => self.push("(").list(items, ", ").push(")"),
            (QuoteExpr, [only]) if only.kind == ExprStatement => {
                self.push("code`").unterminated(only.child(0)).push("`")
            }
            (QuoteExpr, statements) => self.push("code`").indented(statements).push("`"),
            (UnquoteExpr, [content]) => self.push("${").node(content).push("}"),
            (DoExpr, [statement]) => self.push("do ").after_do(statement),
            (Block, statements) => self.push("{").indented(statements).push("}"),
            (EmptyStatement | ExprStatement | LastStatement | NextStatement | ReturnStatement, _) => {
                self.after_do(node).push(if node.kind == EmptyStatement { "" } else { ";" })
            }
            (IfStatement | IfClauseList, parts) => self.list(parts, " else "),
            (IfClause, parts) => self.push("if ").list(parts, " "),
            (WhileStatement, parts) => self.push("while ").list(parts, " "),
            (ForStatement, [name, rest @ ..]) => self.push("for ").node(name).push(" in ").list(rest, " "),
            (VarDecl, [name, value]) => self.push("my ").node(name).push(" = ").terminable(value).push(";"),
            (VarDecl, [name]) => self.push("my ").node(name).push(";"),
            (FuncDecl, [name, rest @ ..]) => self.push("func ").node(name).list(rest, " "),
            (MacroDecl, [name, rest @ ..]) => self.push("macro ").node(name).list(rest, " "),
            (kind, _) if kind.category() == Category::Leaf => self.push(node.text()),
            (_, parts) => self.list(parts, ""),
        }
    }

    /// A statement without the `;` that it can do without.
    fn after_do(&mut self, statement: Tree) -> &mut Self {
        match (statement.kind, statement.children()) {
            (NodeKind::EmptyStatement, _) => self.push(";"),
            (NodeKind::LastStatement, _) => self.push("last"),
            (NodeKind::NextStatement, _) => self.push("next"),
            (NodeKind::ReturnStatement, []) => self.push("return"),
            (NodeKind::ReturnStatement, [value]) => self.push("return ").leading(value),
            (NodeKind::ExprStatement, [value]) => self.leading(value),
            _ => self.node(statement),
        }
    }

    /// An expression that stands where a block could.
    fn leading(&mut self, expression: Tree) -> &mut Self {
        if looks_like_block(expression) {
            self.push("(").node(expression).push(")")
        } else {
            self.terminable(expression)
        }
    }

    /// An expression that a `;` may follow.
    fn terminable(&mut self, expression: Tree) -> &mut Self {
        self.operand(expression, ASSIGNMENT)
    }

    /// An expression that a backquote follows, which after the name `code` would open a quote.
    fn unterminated(&mut self, expression: Tree) -> &mut Self {
        if looks_like_block(expression) {
            return self.leading(expression);
        }
        self.node(expression);
        self.push(if self.text.ends_with("code") { ";" } else { "" })
    }

    fn operand(&mut self, operand: Tree, needed: u8) -> &mut Self {
        if binding(operand) < needed { self.push("(").node(operand).push(")") } else { self.node(operand) }
    }

    fn list(&mut self, items: &[Tree], separator: &str) -> &mut Self {
        for (index, item) in items.iter().enumerate() {
            self.push(if index == 0 { "" } else { separator }).node(item);
        }
        self
    }

    fn indented(&mut self, statements: &[Tree]) -> &mut Self {
        self.depth += 1;
        statements.iter().for_each(|statement| _ = self.new_line().node(statement));
        self.depth -= 1;
        if statements.is_empty() { self } else { self.new_line() }
    }

    fn new_line(&mut self) -> &mut Self {
        let indent = "    ".repeat(self.depth.min(MAX_INDENT));
        self.push("\n").push(&indent)
    }
}

/// Whether it starts with a dictionary that does not show itself by a key of one token.
fn looks_like_block(mut expression: Tree) -> bool {
    use NodeKind::*;
    while let InfixOpExpr | ChainedOpExpr | CallExpr | IndexingExpr = expression.kind {
        expression = expression.child(0);
    }
    let is_one_token = |key: Tree| key.kind == NoneLitExpr || key.kind.wraps_leaf() && binding(key) == POSTFIX;
    expression.kind == DictInitializerExpr
        && !expression.children().first().is_some_and(|entry| is_one_token(entry.child(0)))
}

/// How tightly an expression holds together.
fn binding(expression: Tree) -> u8 {
    match (expression.kind, expression.children()) {
        (NodeKind::InfixOpExpr, [_, operator, _]) => precedence(operator.text()).unwrap_or(0),
        (NodeKind::ChainedOpExpr, _) => COMPARISON,
        (NodeKind::PrefixOpExpr, _) => PREFIX,
        (NodeKind::IntLitExpr, [leaf]) if leaf.text().starts_with('-') => PREFIX,
        // Without a closing brace, the statement would take in whatever follows.
        (NodeKind::DoExpr, [statement]) => match statement.kind {
            NodeKind::BlockStatement | NodeKind::IfStatement | NodeKind::WhileStatement | NodeKind::ForStatement => {
                POSTFIX
            }
            _ => 0,
        },
        _ => POSTFIX,
    }
}
