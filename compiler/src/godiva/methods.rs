//! What can be told of methods without checking them: who overrides whom, and who has a `suspend` or a `fail`.

use std::cell::{Ref, RefCell};

use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::dialect::pattern_of;
use crate::ir::symbols::{Class, Method};
use crate::ir::tree::godiva::{self, InfixOp, PatternPiece, PrefixOp};
use crate::ir::tree::{self, ExprKind, Member, Node, StmtKind, TypeKind};
use crate::java::enter::{Resolver, Source};
use crate::library::KnownClass;

/// The statements that a method has, outside its lambdas and classes.
#[derive(Clone, Copy, Default)]
pub struct Outline {
    pub suspends: bool,
    pub fails: bool,
    pub returns_value: bool,
    /// Whether it has a `suspend @…`.
    pub delegates: bool,
}

impl Outline {
    pub fn of<'a>(blocks: impl IntoIterator<Item = tree::Block<'a>>) -> Self {
        let mut outline = Self::default();
        let mut visit = |node| {
            let Node::Stmt(statement) = node else {
                return matches!(node, Node::Expr(expr) if !matches!(expr.kind, ExprKind::Lambda(_)));
            };
            match statement.kind {
                StmtKind::Godiva(godiva::Stmt::Fail) => outline.fails = true,
                StmtKind::Godiva(godiva::Stmt::Suspend(results)) => {
                    outline.suspends = true;
                    outline.delegates |= alternatives_of(results).into_iter().any(is_generation);
                }
                StmtKind::Return(value) => outline.returns_value |= value.is_some(),
                _ => {}
            }
            true
        };
        blocks
            .into_iter()
            .flat_map(|block| block.statements)
            .for_each(|statement| Node::Stmt(statement).walk(&mut visit));
        outline
    }
}

/// The operands of a chain of `\`, from left to right.
pub fn alternatives_of<'a>(expr: &'a tree::Expr<'a>) -> Vec<&'a tree::Expr<'a>> {
    let mut pending = vec![expr];
    let mut operands = Vec::new();
    while let Some(next) = pending.pop() {
        match next.unparenthesized().kind {
            ExprKind::Godiva(&godiva::Expr::Infix { op: InfixOp::Alternate, left, right }) => {
                pending.extend([right, left])
            }
            _ => operands.push(next),
        }
    }
    operands
}

fn is_generation(expr: &tree::Expr<'_>) -> bool {
    matches!(expr.unparenthesized().kind, ExprKind::Godiva(godiva::Expr::Prefix { op: PrefixOp::Generate, .. }))
}

pub fn block_of<'a>(method: &tree::Method<'a>) -> Option<tree::Block<'a>> {
    if let Some(tree::Body::Parsed(block)) = method.body { Some(block) } else { None }
}

/// A method of a local or anonymous class. It has no symbol until the code around it is checked.
struct InCode<'a> {
    method: &'a tree::Method<'a>,
    /// The simple names of its class's supertypes.
    parents: Vec<&'a str>,
}

#[derive(Default)]
struct Index<'a> {
    /// How many of the users' files are in it.
    source_count: usize,
    heirs: FxHashMap<&'a Class<'a>, Vec<&'a Class<'a>>>,
    in_code: FxHashMap<&'a str, Vec<InCode<'a>>>,
    delegating_names: FxHashSet<&'a str>,
    pattern_names: FxHashSet<&'a str>,
    has_lambdas: bool,
}

#[derive(Default)]
pub struct Survey<'a> {
    index: RefCell<Index<'a>>,
    outlines: RefCell<FxHashMap<&'a Method<'a>, Outline>>,
    /// Whether a method, or any that overrides it, suspends.
    has_generator_below: RefCell<FxHashMap<&'a Method<'a>, bool>>,
}

/// The survey together with the sources that it is of.
#[derive(Clone, Copy)]
pub struct Methods<'s, 'a> {
    pub survey: &'s Survey<'a>,
    pub names: Resolver<'a, 's>,
}

fn simple_name<'a>(ty: &tree::Type<'a>) -> Option<&'a str> {
    if let TypeKind::Named([.., last]) = ty.kind { Some(last.name.text) } else { None }
}

impl<'a> Index<'a> {
    fn add_class_in_code(&mut self, members: &'a [Member<'a>], parents: &[&'a str]) {
        for member in members {
            if let Member::Method(method) = *member {
                self.in_code.entry(method.name.text).or_default().push(InCode { method, parents: parents.to_vec() });
            }
        }
    }

    fn add_node(&mut self, node: Node<'a>) {
        match node {
            Node::Member(Member::Method(method)) if Outline::of(block_of(method)).delegates => {
                self.delegating_names.insert(method.name.text);
            }
            Node::Member(Member::Godiva(godiva::Member::Pattern(pattern))) => {
                _ = self.pattern_names.insert(pattern.header.name.text)
            }
            Node::Member(Member::Class(class)) => {
                let bodies = class.constants.iter().filter_map(|constant| constant.body);
                bodies.for_each(|members| self.add_class_in_code(members, &[class.name.text]));
            }
            Node::Stmt(tree::Stmt { kind: StmtKind::Class(class), .. }) => {
                let parents: Vec<_> = class.extends.iter().chain(class.implements).filter_map(simple_name).collect();
                self.add_class_in_code(class.members, &parents);
            }
            Node::Expr(expr) => match expr.kind {
                ExprKind::New(new) => {
                    self.add_class_in_code(new.body.unwrap_or_default(), simple_name(&new.ty).as_slice())
                }
                ExprKind::Lambda(_) | ExprKind::MethodReference(_) => self.has_lambdas = true,
                _ => {}
            },
            _ => {}
        }
    }
}

impl<'s, 'a> Methods<'s, 'a> {
    /// Takes in the files that have been loaded since the last call, and those whose classes they may instantiate.
    fn index(self) -> Ref<'s, Index<'a>> {
        let mut index = self.survey.index.borrow_mut();
        while let Some(source) = self.names.user_source(index.source_count) {
            index.source_count += 1;
            self.add_source(&mut index, source);
        }
        drop(index);
        self.survey.index.borrow()
    }

    fn add_source(self, index: &mut Index<'a>, source: &'a Source<'a>) {
        let names = self.names;
        let mut classes = source.classes.get().to_vec();
        while let Some(class) = classes.pop() {
            classes.extend(names.nested_classes(class));
            for ancestor in names.ancestor_classes(class).skip(1) {
                index.heirs.entry(ancestor).or_default().push(class);
            }
        }
        let mut named = IndexSet::new();
        let mut visit = |node| {
            index.add_node(node);
            named.extend(class_named_by(node));
            true
        };
        source.tree.members.iter().for_each(|member| Node::Member(member).walk(&mut visit));
        for name in named {
            names.find_class(source.package.name, name);
        }
        for import in
            source.tree.imports.iter().filter(|import| import.path.first().is_some_and(|it| it.text != "java"))
        {
            names.imported_class(import.path, source);
        }
    }

    pub fn is_godivas(self, method: &Method<'a>) -> bool {
        self.names.rules_of(method.owner).is_extended
    }

    pub fn outline(self, method: &'a Method<'a>) -> Outline {
        if !self.is_godivas(method) {
            return Outline::default();
        }
        *self.survey.outlines.borrow_mut().entry(method).or_insert_with(|| match pattern_of(self.names, method) {
            Some(pattern) => {
                let action = |piece: &PatternPiece<'a>| {
                    if let PatternPiece::Action(block) = piece { Some(*block) } else { None }
                };
                Outline {
                    suspends: true,
                    ..Outline::of(pattern.pieces.iter().filter_map(action).chain(pattern.otherwise))
                }
            }
            None => Outline::of(self.names.method_tree(method).and_then(block_of)),
        })
    }

    /// Whether its own code is that of a generator.
    pub fn suspends(self, method: &'a Method<'a>) -> bool {
        self.outline(method).suspends && !method.is_constructor() && !super::script::is_top_level_code(method)
    }

    /// The methods that a virtual call of `method` may run instead, leaving out those of local and anonymous classes.
    pub fn overriders(self, method: &'a Method<'a>) -> Vec<&'a Method<'a>> {
        if !method.is_overridable() {
            return Vec::new();
        }
        let heirs = self.index().heirs.get(method.owner).cloned().unwrap_or_default();
        let found: IndexSet<_> = heirs.into_iter().map(|heir| self.names.implementation(heir, method)).collect();
        found.into_iter().filter(|&other| other != method && self.is_godivas(other)).collect()
    }

    /// The outlines of the methods of local and anonymous classes that seem to override `method`.
    pub fn overriders_in_code(self, method: &'a Method<'a>) -> Vec<Outline> {
        let index = self.index();
        let Some(namesakes) = index.in_code.get(method.name.text).filter(|_| method.is_overridable()) else {
            return Vec::new();
        };
        let heirs = index.heirs.get(method.owner).map_or(&[][..], Vec::as_slice);
        let is_below = |name: &&str| {
            method.owner.is_library()
                || *name == method.owner.name.text
                || heirs.iter().any(|heir| heir.name.text == *name)
        };
        let overrides =
            |other: &&InCode<'a>| other.method.parameters.len() == method.arity && other.parents.iter().any(is_below);
        namesakes.iter().filter(overrides).map(|other| Outline::of(block_of(other.method))).collect()
    }

    /// The users' enum with such a constant, if there is just one.
    pub fn enum_with(self, constant: &str) -> Option<&'a Class<'a>> {
        let base = self.names.library_class(KnownClass::Enum)?;
        let mut holders = self.index().heirs.get(base)?.clone();
        holders
            .retain(|class| self.names.declared_field(class, constant).is_some_and(|field| field.ordinal().is_some()));
        if let [only] = holders[..] { Some(only) } else { None }
    }

    /// Whether a lambda of the program may stand for `method`.
    pub fn may_be_lambda(self, method: &'a Method<'a>) -> bool {
        method.is_abstract() && method.owner.is_interface() && self.index().has_lambdas
    }

    /// The methods that `method` overrides, nearest first.
    pub fn overridden(self, method: &'a Method<'a>) -> Vec<&'a Method<'a>> {
        if method.is_static() || method.is_constructor() {
            return Vec::new();
        }
        let above = self.names.ancestor_classes(method.owner).skip(1);
        let namesakes = above.flat_map(|class| self.names.declared_methods_named(class, method.name.text)).copied();
        namesakes.filter(|other| !other.is_static() && self.names.overrides(method, other, method.owner)).collect()
    }

    /// Methods linked by overriding share a calling convention, so one `suspend` among them makes all generators.
    pub fn is_generator(self, method: &'a Method<'a>) -> bool {
        [method].into_iter().chain(self.overridden(method)).any(|member| self.has_generator_below(member))
    }

    fn has_generator_below(self, method: &'a Method<'a>) -> bool {
        if let Some(&known) = self.survey.has_generator_below.borrow().get(method) {
            return known;
        }
        let found = [method].into_iter().chain(self.overriders(method)).any(|other| self.outline(other).suspends)
            || self.overriders_in_code(method).iter().any(|outline| outline.suspends);
        self.survey.has_generator_below.borrow_mut().insert(method, found);
        found
    }

    /// Whether some method of this name passes on all the results of a generator, or in an `open` program may yet, and
    /// none is a pattern.
    pub fn takes_chain(self, name: &str, is_open: bool) -> bool {
        let index = self.index();
        (is_open || index.delegating_names.contains(name)) && !index.pattern_names.contains(name)
    }
}

/// The `X` of `new X(…)` and of `X.f(…)`.
fn class_named_by(node: Node<'_>) -> Option<&str> {
    let Node::Expr(expr) = node else { return None };
    match expr.kind {
        ExprKind::New(new) => simple_name(&new.ty),
        ExprKind::Call(call) => match call.target?.kind {
            ExprKind::Name(name) if name.starts_with(char::is_uppercase) => Some(name),
            _ => None,
        },
        _ => None,
    }
}
