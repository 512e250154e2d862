//! What can be told of methods without checking them: who overrides whom, and who has a `suspend` or a `fail`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::expressions::alternatives_of;
use super::matching::pattern_of;
use crate::ir::tree::godiva::{self, PatternPiece, PrefixOp};
use crate::ir::tree::{self, ExprKind, Flags, Member, Node, StmtKind, TypeKind};
use crate::java::Checker;
use crate::java::model::{Class, Method, Source};
use crate::syntax::Dialect;

/// The statements that a method has, outside its lambdas and classes.
#[derive(Clone, Copy, Default)]
pub(super) struct Outline {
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
                    outline.delegates |= alternatives_of(results).into_iter().any(|part| generated_by(part).is_some());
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

/// The `x` of `@x`.
pub(super) fn generated_by<'a>(expr: &'a tree::Expr<'a>) -> Option<&'a tree::Expr<'a>> {
    match expr.unparenthesized().kind {
        ExprKind::Godiva(&godiva::Expr::Prefix { op: PrefixOp::Generate, operand }) => Some(operand),
        _ => None,
    }
}

pub(super) fn block_of<'a>(method: &tree::Method<'a>) -> Option<tree::Block<'a>> {
    if let Some(tree::Body::Parsed(block)) = method.body { Some(block) } else { None }
}

/// A method of a local or anonymous class. It has no symbol until the code around it is checked.
struct InCode<'a> {
    method: &'a tree::Method<'a>,
    /// The simple names of its class's supertypes.
    parents: Vec<&'a str>,
}

#[derive(Default)]
pub(super) struct Index<'a> {
    /// How many of the users' files are in it.
    source_count: usize,
    heirs: FxHashMap<&'a Class<'a>, Vec<&'a Class<'a>>>,
    in_code: FxHashMap<&'a str, Vec<InCode<'a>>>,
    delegating_names: FxHashSet<&'a str>,
    pattern_names: FxHashSet<&'a str>,
    has_lambdas: bool,
    outlines: FxHashMap<&'a Method<'a>, Outline>,
    /// Whether a method, or any that overrides it, suspends.
    has_generator_below: FxHashMap<&'a Method<'a>, bool>,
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

impl<'a> Checker<'a, '_> {
    /// Takes in the files that have been loaded since the last call, and those whose classes they may instantiate.
    fn index(&mut self) -> &Index<'a> {
        loop {
            let next = self.world.user_sources.borrow().get(self.godiva.methods.source_count).copied();
            let Some(source) = next else { return &self.godiva.methods };
            self.godiva.methods.source_count += 1;
            self.index_source(source);
        }
    }

    fn index_source(&mut self, source: &'a Source<'a>) {
        let mut classes = source.classes.get().to_vec();
        while let Some(class) = classes.pop() {
            classes.extend(self.world.nested_classes(class));
            for ancestor in self.world.ancestor_classes(class).skip(1) {
                self.godiva.methods.heirs.entry(ancestor).or_default().push(class);
            }
        }
        let mut named = indexmap::IndexSet::new();
        let mut visit = |node| {
            self.godiva.methods.add_node(node);
            match node {
                Node::Expr(tree::Expr { kind: ExprKind::New(new), .. }) => named.extend(simple_name(&new.ty)),
                Node::Expr(&tree::Expr { kind: ExprKind::Call(&tree::Call { target: Some(target), .. }), .. }) => {
                    if let ExprKind::Name(name) = target.kind
                        && name.starts_with(char::is_uppercase)
                    {
                        named.insert(name);
                    }
                }
                _ => {}
            }
            true
        };
        source.tree.members.iter().for_each(|member| Node::Member(member).walk(&mut visit));
        for name in named {
            self.world.find_class(source.package, name);
        }
        for import in
            source.tree.imports.iter().filter(|import| import.path.first().is_some_and(|first| first.text != "java"))
        {
            self.world.imported_class(import.path, source);
        }
    }

    pub(super) fn outline(&mut self, method: &'a Method<'a>) -> Outline {
        if method.owner.source().dialect != Dialect::Godiva {
            return Outline::default();
        }
        *self.godiva.methods.outlines.entry(method).or_insert_with(|| match pattern_of(method) {
            Some(pattern) => {
                let action = |piece: &PatternPiece<'a>| {
                    if let PatternPiece::Action(block) = piece { Some(*block) } else { None }
                };
                Outline {
                    suspends: true,
                    ..Outline::of(pattern.pieces.iter().filter_map(action).chain(pattern.otherwise))
                }
            }
            None => Outline::of(method.tree().and_then(block_of)),
        })
    }

    pub(super) fn is_overridable(method: &Method<'a>) -> bool {
        !method.flags.has(Flags::STATIC | Flags::PRIVATE | Flags::FINAL)
            && !method.is_constructor()
            && !method.owner.is_final()
    }

    /// The methods that a virtual call of `method` may run instead, leaving out those of local and anonymous classes.
    pub(super) fn overriders(&mut self, method: &'a Method<'a>) -> Vec<&'a Method<'a>> {
        if !Self::is_overridable(method) {
            return Vec::new();
        }
        let heirs = self.index().heirs.get(method.owner).cloned().unwrap_or_default();
        let found: indexmap::IndexSet<_> =
            heirs.into_iter().map(|heir| self.world.implementation(heir, method)).collect();
        found.into_iter().filter(|&other| other != method && other.owner.source().dialect == Dialect::Godiva).collect()
    }

    /// The outlines of the methods of local and anonymous classes that seem to override `method`.
    pub(super) fn overriders_in_code(&mut self, method: &'a Method<'a>) -> Vec<Outline> {
        let index = self.index();
        let Some(namesakes) = index.in_code.get(method.name.text).filter(|_| Self::is_overridable(method)) else {
            return Vec::new();
        };
        let heirs = index.heirs.get(method.owner).map_or(&[][..], Vec::as_slice);
        let is_below = |name: &&str| {
            method.owner.is_library() || *name == method.owner.name() || heirs.iter().any(|heir| heir.name() == *name)
        };
        let overrides =
            |other: &&InCode<'a>| other.method.parameters.len() == method.arity() && other.parents.iter().any(is_below);
        namesakes.iter().filter(overrides).map(|other| Outline::of(block_of(other.method))).collect()
    }

    /// The users' enum with such a constant, if there is just one.
    pub(super) fn enum_with(&mut self, constant: &str) -> Option<&'a Class<'a>> {
        let base = self.world.find_class("java.lang", "Enum")?;
        let enums = self.index().heirs.get(base)?.iter().copied();
        let mut holders = enums.filter(|class| class.tree.constants.iter().any(|own| own.name.text == constant));
        holders.next().filter(|_| holders.next().is_none())
    }

    /// Whether a lambda of the program may stand for `method`.
    pub(super) fn may_be_lambda(&mut self, method: &'a Method<'a>) -> bool {
        method.is_abstract() && method.owner.is_interface() && self.index().has_lambdas
    }

    /// The methods that `method` overrides, nearest first.
    pub(super) fn overridden(&self, method: &'a Method<'a>) -> Vec<&'a Method<'a>> {
        let above = self
            .world
            .ancestor_classes(method.owner)
            .skip(1)
            .filter(|_| !method.is_static() && !method.is_constructor());
        let namesakes = above.flat_map(|class| self.world.declared_methods_named(class, method.name.text));
        namesakes
            .copied()
            .filter(|other| !other.is_static() && self.world.overrides(method, other, method.owner))
            .collect()
    }

    /// Methods linked by overriding share a calling convention, so one `suspend` among them makes all generators.
    pub(super) fn is_generator(&mut self, method: &'a Method<'a>) -> bool {
        [method].into_iter().chain(self.overridden(method)).any(|member| self.has_generator_below(member))
    }

    fn has_generator_below(&mut self, method: &'a Method<'a>) -> bool {
        if let Some(&known) = self.godiva.methods.has_generator_below.get(method) {
            return known;
        }
        let found = [method].into_iter().chain(self.overriders(method)).any(|other| self.outline(other).suspends)
            || self.overriders_in_code(method).iter().any(|outline| outline.suspends);
        self.godiva.methods.has_generator_below.insert(method, found);
        found
    }

    /// Whether some method of this name passes on all the results of a generator, or may yet, and none is a pattern.
    pub(super) fn takes_chain(&mut self, name: &str) -> bool {
        let (is_open, index) = (self.link.is_open, self.index());
        (is_open || index.delegating_names.contains(name)) && !index.pattern_names.contains(name)
    }
}
