//! The rules for methods that override, implement or clash with inherited ones.

use crate::diagnostic::Diagnostic;
use crate::ir::tree::Flags;
use crate::java::Checker;
use crate::java::model::{Class, Method, Ty};

const ACCESS_LEVELS: [(Flags, &str); 4] = [
    (Flags::PRIVATE, "private"),
    (Flags::NONE, "visible in its package"),
    (Flags::PROTECTED, "protected"),
    (Flags::PUBLIC, "public"),
];

/// An index into [`ACCESS_LEVELS`].
fn access_level(flags: Flags) -> usize {
    ACCESS_LEVELS.iter().position(|&(level, _)| flags.has(level)).unwrap_or(1)
}

impl<'a> Checker<'a, '_> {
    pub(super) fn check_overrides(&mut self, method: &'a Method<'a>) {
        let class = method.owner;
        for parent in self.world.supers(class).iter().filter_map(|parent| parent.class()) {
            for &other in self.world.methods_named(parent, method.name.text) {
                let is_interface_static = other.is_static() && other.owner.is_interface();
                let is_for_classes = class.is_interface() && !other.flags.has(Flags::PUBLIC);
                if !is_interface_static && !is_for_classes && self.world.overrides(method, other, class) {
                    self.check_override(method, other, class);
                }
            }
        }
    }

    /// Checks that what `class` inherits fits together, and leaves no method without code.
    pub(super) fn check_inherited(&mut self, class: &'a Class<'a>) {
        self.check_implemented(class);
        let parents = self.world.supers(class).iter().filter_map(|parent| parent.class());
        // What has come through one parent alone was checked there.
        if parents.filter(|parent| !parent.is_object()).count() < 2 {
            return;
        }
        for interface in self.world.ancestor_classes(class).filter(|owner| owner.is_interface()) {
            for &method in self.world.declared_methods(interface).iter().filter(|method| !method.is_static()) {
                let chosen = self.world.implementation(class, method);
                let (owner, world) = (chosen.owner, &self.world);
                if world.is_subclass(owner, interface) || world.is_subclass(interface, owner) {
                    continue;
                }
                if chosen.is_abstract() && method.is_abstract() {
                    self.check_same_kind_of_result(chosen, method, class);
                } else if !owner.is_interface() && !chosen.is_abstract() {
                    self.check_override(chosen, method, class);
                } else if owner.is_interface() && !interface.is_library() {
                    let message = format!(
                        "`{class}` inherits `{}` from both `{owner}` and `{interface}`",
                        world.describe(method)
                    );
                    world.report(Diagnostic::error(class.tree.name.span, message).help("override it"));
                }
            }
        }
    }

    /// One method must be able to implement both of two abstract ones.
    fn check_same_kind_of_result(&mut self, a: &'a Method<'a>, b: &'a Method<'a>, class: &'a Class<'a>) {
        let (first, second) = (self.result_of(a), self.result_of(b));
        if first != second && !(first.is_reference() && second.is_reference()) {
            let message = format!(
                "`{class}` inherits `{}` with both `{first}` and `{second}` as its result",
                self.world.describe(a)
            );
            self.world.error(class.tree.name.span, message);
        }
    }

    /// A type from the declaration of `method`, as it is in `class`, with `variables` for the method's own.
    fn as_inherited(&self, ty: Ty<'a>, method: &'a Method<'a>, class: &'a Class<'a>, variables: &[Ty<'a>]) -> Ty<'a> {
        let world = &self.world;
        let owner = world.as_super(world.this_type(class), method.owner).filter(|_| !method.is_static());
        let (ty, own) =
            (owner.map_or(ty, |owner| world.as_member_of(owner, ty)), world.signature(method).type_parameters);
        if own.len() == variables.len() { world.substitute(ty, own, variables) } else { world.erasure(ty) }
    }

    /// Checks that `method` can stand for `other` in `class`.
    fn check_override(&mut self, method: &'a Method<'a>, other: &'a Method<'a>, class: &'a Class<'a>) {
        let (result, declared) = (self.result_of(method), self.result_of(other));
        let world = &self.world;
        let variables = world.list(world.signature(method).type_parameters.iter().map(|&variable| Ty::Var(variable)));
        let ours = |ty| self.as_inherited(ty, method, class, variables);
        let theirs = |ty| self.as_inherited(ty, other, class, variables);
        let (result, wanted) = (ours(result), theirs(declared));
        let result_fits = match (result, wanted) {
            (Ty::Prim(_), Ty::Prim(_)) => result == wanted,
            _ => {
                world.is_subtype(result, wanted)
                    || crate::godiva::is_alias_of(wanted, result)
                    || result == world.erasure(wanted)
            }
        };
        let parameters = world.signature(method).parameters.iter().zip(world.signature(other).parameters);
        let mut parameters = parameters.map(|(&own, &inherited)| (ours(own), theirs(inherited)));
        let is_same = |(own, inherited)| world.is_same(own, inherited) || own == world.erasure(inherited);
        let is_allowed =
            |thrown| world.method_throws(other).iter().any(|&allowed| world.is_subtype(thrown, theirs(allowed)));
        let mut thrown = world.method_throws(method).iter().map(|&thrown| ours(thrown));
        let is_internal = method.owner.is_library() && other.owner.source().package == "mvm";
        let reason = match thrown.find(|&thrown| world.is_checked_exception(thrown) && !is_allowed(thrown)) {
            _ if method.is_static() != other.is_static() => "only one of them is static".to_owned(),
            _ if other.flags.has(Flags::FINAL) => "that is final".to_owned(),
            // The library hides from programs its implementations of its own internal interfaces.
            _ if access_level(method.flags) < access_level(other.flags) && !is_internal => {
                format!("it must be {} too", ACCESS_LEVELS[access_level(other.flags)].1)
            }
            _ if !other.owner.is_library() && !parameters.all(is_same) => {
                format!("its parameters differ from those of `{}`, though not after erasure", world.describe(other))
            }
            _ if !result_fits => format!("its result must be `{wanted}`, not `{result}`"),
            Some(thrown) => format!("that does not throw `{thrown}`"),
            None => return,
        };
        let span = if method.owner == class { method.name.span } else { class.tree.name.span };
        world.error(
            span,
            format!("`{}` cannot override the method of `{}`: {reason}", world.describe(method), other.owner),
        );
    }

    fn check_implemented(&self, class: &'a Class<'a>) {
        let constants = class.tree.constants;
        if class.is_abstract() || !constants.is_empty() && constants.iter().all(|constant| constant.body.is_some()) {
            return;
        }
        let missing = self.world.abstract_methods(class);
        let Some(first) = missing.first() else { return };
        let names: Vec<_> = missing.iter().map(|method| format!("`{}`", self.world.describe(method))).collect();
        let error =
            Diagnostic::error(class.tree.name.span, format!("`{class}` does not implement {}", names.join(", ")));
        self.world.report(
            error.label(format!("this class is not abstract, and {} is abstract in `{}`", names[0], first.owner)),
        );
    }
}
