//! The text of an expanded program. A variable that a macro declared gets a suffix, so that the text means the same
//! without marks.

use bumpalo::Bump;
use mvm_runtime::languages::mozzarella::quoted;
use rustc_hash::{FxHashMap, FxHashSet};

use super::expanded::Expanded;
use super::operator::Infix;
use super::resolved::{Block, Clause, Form, Hole, Resolved, RoutineId, RoutineKind, Term, VariableId};
use super::standard::Standard;
use super::syntax::{Category, Content, Marks, Name, Node, NodeKind, Tree, print};
use crate::source::Span;

pub fn listing<'a>(arena: &'a Bump, resolved: &Resolved<'a>, root: &Expanded<'a>) -> String {
    let lister = Lister { arena, resolved, spellings: spellings(arena, resolved, root) };
    let mut text = String::new();
    for variable in root.starting.iter().flat_map(|starting| starting.variables()) {
        text += &format!("# `{}` starts with a value that a macro left in it.\n", lister.name(variable).text());
    }
    for import in &root.imports {
        let selected =
            |variable: VariableId| match (resolved.variable(variable).name.text, lister.name(variable).text()) {
                (name, alias) if name == alias => name.to_owned(),
                (name, alias) => format!("{name} as {alias}"),
            };
        let names: Vec<String> = import.names.iter().map(|name| selected(name.variable)).collect();
        let selection = if names.is_empty() { String::new() } else { names.join(", ") + " from " };
        text += &format!("import {selection}{};\n", quoted(import.path));
    }
    text + &print(lister.block(resolved.routine(root.routine).body.unwrap_or_default()))
}

/// How the listing spells each variable. A name gets a suffix if it is marked, if it would hide a standard function
/// from a macro's code, or if it is imported and another has its spelling.
fn spellings<'a>(arena: &'a Bump, resolved: &Resolved<'a>, root: &Expanded<'a>) -> FxHashMap<VariableId, &'a str> {
    let own = || {
        (root.first_variable.0..resolved.variables.len() as u32)
            .map(|id| (VariableId(id), resolved.variable(VariableId(id)).name))
    };
    let imported = || root.imports.iter().flat_map(|import| &import.names);
    let mut in_use: FxHashSet<&str> = own().map(|(_, name)| name.text).collect();
    let mut taken = in_use.clone();
    taken.extend(resolved.undeclared.iter().map(|undeclared| undeclared.name));
    taken.extend(imported().map(|name| name.alias.text()));
    let mut last_suffix: FxHashMap<&str, u32> = FxHashMap::default();
    let mut with_suffix = |text: &'a str| loop {
        let suffix = last_suffix.entry(text).or_default();
        *suffix += 1;
        let spelling = format!("{text}_{suffix}");
        if !taken.contains(&*spelling) {
            break &*arena.alloc_str(&spelling);
        }
    };
    let hides = |text: &str| Standard::named(text).is_some_and(|hidden| resolved.quoted_standards.contains(&hidden));

    let mut spellings = FxHashMap::default();
    let mut renamed: FxHashMap<Name, &str> = FxHashMap::default();
    for (variable, name) in own().filter(|(_, name)| name.marks != Marks::NONE || hides(name.text)) {
        spellings.insert(variable, *renamed.entry(name).or_insert_with(|| with_suffix(name.text)));
    }
    for name in imported() {
        let alias = name.alias.text();
        let spelling = || if !hides(alias) && in_use.insert(alias) { alias } else { with_suffix(alias) };
        spellings.entry(name.variable).or_insert_with(spelling);
    }
    spellings
}

/// Turns terms back into syntax.
struct Lister<'a, 'r> {
    arena: &'a Bump,
    resolved: &'r Resolved<'a>,
    spellings: FxHashMap<VariableId, &'a str>,
}

impl<'a> Lister<'a, '_> {
    fn node(&self, kind: NodeKind, children: impl IntoIterator<Item = Tree<'a>>) -> Tree<'a> {
        Node::branch(self.arena, kind, Span::NONE, &children.into_iter().collect::<Vec<Tree>>())
    }

    fn word(&self, text: &'a str) -> Tree<'a> {
        Node::leaf(self.arena, Span::NONE, Content::Str(text, Marks::NONE))
    }

    fn name(&self, variable: VariableId) -> Tree<'a> {
        let name = self.resolved.variable(variable).name;
        self.word(self.spellings.get(&variable).copied().unwrap_or(name.text))
    }

    fn block(&self, block: Block<'a>) -> Tree<'a> {
        self.node(NodeKind::Block, block.iter().map(|term| self.statement(term)))
    }

    fn statement(&self, term: &Term<'a>) -> Tree<'a> {
        let tree = self.tree(term);
        match tree.kind {
            NodeKind::DoExpr => tree.child(0),
            kind if kind.category() == Category::Expression => self.node(NodeKind::ExprStatement, [tree]),
            _ => tree,
        }
    }

    fn trees(&self, terms: impl IntoIterator<Item = &'a Term<'a>>) -> impl Iterator<Item = Tree<'a>> {
        terms.into_iter().map(|term| self.tree(term))
    }

    fn tree(&self, term: &Term<'a>) -> Tree<'a> {
        use NodeKind as Kind;
        let literal = |kind, content| self.node(kind, [Node::leaf(self.arena, Span::NONE, content)]);
        match term.form {
            Form::None => self.node(Kind::NoneLitExpr, []),
            Form::Bool(value) => literal(Kind::BoolLitExpr, Content::Bool(value)),
            Form::Int(digits) => literal(Kind::IntLitExpr, Content::Int(digits)),
            Form::Str(text) => self.node(Kind::StrLitExpr, [self.word(text)]),
            Form::Variable(reference) => self.node(Kind::VarRefExpr, [self.name(reference.variable)]),
            Form::Standard(function) => self.node(Kind::VarRefExpr, [self.word(function.name())]),
            Form::Undeclared(undeclared) => self.node(Kind::VarRefExpr, [self.word(undeclared.name)]),
            Form::Prefix(operator, operand) => {
                self.node(Kind::PrefixOpExpr, [self.word(operator.text()), self.tree(operand)])
            }
            Form::Infix(operator, [left, right]) => {
                self.node(Kind::InfixOpExpr, [self.tree(left), self.word(operator.text()), self.tree(right)])
            }
            Form::Chain(chain) => {
                let link = |(&(condition, _), operand)| {
                    self.node(Kind::ChainElement, [self.word(Infix::Compare(condition).text()), operand])
                };
                let links =
                    self.node(Kind::ChainList, chain.links.iter().zip(self.trees(&chain.operands[1..])).map(link));
                self.node(Kind::ChainedOpExpr, [self.tree(&chain.operands[0]), links])
            }
            Form::Call(parts) => {
                let callee = self.tree(&parts[0]);
                // By its bare name, a macro would be expanded rather than called as a value.
                let callee = if self.is_macro(&parts[0]) { self.node(Kind::ParenExpr, [callee]) } else { callee };
                self.node(Kind::CallExpr, [callee, self.node(Kind::ArgumentList, self.trees(&parts[1..]))])
            }
            Form::Index(operands) => self.node(Kind::IndexingExpr, self.trees(operands)),
            Form::Array(elements) => self.node(Kind::ArrayInitializerExpr, self.trees(elements)),
            Form::Dictionary(items) => {
                let entries = items.chunks(2).map(|entry| self.node(Kind::DictEntry, self.trees(entry)));
                self.node(Kind::DictInitializerExpr, entries)
            }
            Form::Quote(quote) => self.quoted(quote.syntax, 0, &mut quote.holes.iter()),
            Form::Expansion(expansion) => self.tree(&expansion.result),
            Form::Group(inner) => {
                let inner = self.tree(inner);
                self.node(
                    if inner.kind.category() == Category::Expression { Kind::ParenExpr } else { Kind::DoExpr },
                    [inner],
                )
            }
            Form::Empty => self.node(Kind::EmptyStatement, []),
            Form::Block(block) => self.node(Kind::BlockStatement, [self.block(block)]),
            Form::If(statement) => {
                let clauses = statement.clauses.iter().map(|clause| self.node(Kind::IfClause, self.clause(clause)));
                let otherwise = statement.otherwise.map(|block| self.block(block));
                self.node(Kind::IfStatement, [self.node(Kind::IfClauseList, clauses)].into_iter().chain(otherwise))
            }
            Form::While(clause) => self.node(Kind::WhileStatement, self.clause(clause)),
            Form::For(variable, clause) => {
                self.node(Kind::ForStatement, [self.name(variable)].into_iter().chain(self.clause(clause)))
            }
            Form::Last => self.node(Kind::LastStatement, []),
            Form::Next => self.node(Kind::NextStatement, []),
            Form::Return(value) => self.node(Kind::ReturnStatement, self.trees(value)),
            Form::My(variable, value) => {
                self.node(Kind::VarDecl, [self.name(variable)].into_iter().chain(self.trees(value)))
            }
            Form::Routine(id) => self.routine(id),
        }
    }

    fn is_macro(&self, term: &'a Term<'a>) -> bool {
        matches!(term.bare().form, Form::Variable(reference) if self.resolved.names_macro(reference.variable))
    }

    fn clause(&self, clause: &Clause<'a>) -> [Tree<'a>; 2] {
        [self.tree(&clause.head), self.block(clause.body)]
    }

    fn routine(&self, id: RoutineId) -> Tree<'a> {
        let routine = self.resolved.routine(id);
        let kind = if routine.kind == RoutineKind::Macro { NodeKind::MacroDecl } else { NodeKind::FuncDecl };
        let parameters = self.node(NodeKind::ParameterList, routine.parameters.iter().map(|&id| self.name(id)));
        let name = routine.variable.map(|variable| self.name(variable));
        self.node(kind, name.into_iter().chain([parameters, self.block(routine.body.unwrap_or_default())]))
    }

    /// Quoted code, with the expanded contents of its holes.
    fn quoted(&self, node: Tree<'a>, level: usize, holes: &mut std::slice::Iter<Hole<'a>>) -> Tree<'a> {
        match node.level_inside(level) {
            0 => self.node(node.kind, holes.next().map(|hole| self.tree(&hole.content))),
            _ if node.children().is_empty() => node,
            inside => self.node(node.kind, node.children().iter().map(|child| self.quoted(child, inside, holes))),
        }
    }
}
