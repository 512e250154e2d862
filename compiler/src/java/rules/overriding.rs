//! The rules for methods that override, implement or clash with inherited ones.

use super::Declarations;
use crate::diagnostic::Diagnostic;
use crate::ir::symbols::{Class, Flags, Method, Ty};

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

impl<'a> Declarations<'a, '_> {
    pub(super) fn check_overrides(&self, method: &'a Method<'a>) {
        let class = method.owner;
        for parent in self.types.parents(class) {
            for &other in self.types.methods_named(parent, method.name.text) {
                let is_interface_static = other.is_static() && other.owner.is_interface();
                let is_for_classes = class.is_interface() && !other.flags.has(Flags::PUBLIC);
                if !is_interface_static && !is_for_classes && self.types.overrides(method, other, class) {
                    self.check_override(method, other, class);
                }
            }
        }
    }

    /// Checks that what `class` inherits fits together, and leaves no method without code.
    pub(super) fn check_inherited(&self, class: &'a Class<'a>) {
        let types = self.types;
        self.check_implemented(class);
        let parents = self.types.parents(class);
        // What has come through one parent alone was checked there.
        if parents.filter(|parent| !parent.is_object()).count() < 2 {
            return;
        }
        for interface in self.types.ancestor_classes(class).filter(|owner| owner.is_interface()) {
            for &method in self.types.declared_methods(interface).iter().filter(|method| !method.is_static()) {
                let chosen = self.types.implementation(class, method);
                let owner = chosen.owner;
                if types.is_subclass(owner, interface) || types.is_subclass(interface, owner) {
                    continue;
                }
                if chosen.is_abstract() && method.is_abstract() {
                    self.check_same_kind_of_result(chosen, method, class);
                } else if !owner.is_interface() && !chosen.is_abstract() {
                    self.check_override(chosen, method, class);
                } else if owner.is_interface() && !interface.is_library() {
                    let message = format!(
                        "`{class}` inherits `{}` from both `{owner}` and `{interface}`",
                        types.describe(method)
                    );
                    self.log.report(Diagnostic::error(class.name.span, message).help("override it"));
                }
            }
        }
    }

    /// One method must be able to implement both of two abstract ones.
    fn check_same_kind_of_result(&self, a: &'a Method<'a>, b: &'a Method<'a>, class: &'a Class<'a>) {
        let [first, second] = [a, b].map(|method| self.analysis.result_of(method));
        if first != second && !(first.is_reference() && second.is_reference()) {
            let message = format!(
                "`{class}` inherits `{}` with both `{first}` and `{second}` as its result",
                self.types.describe(a)
            );
            self.log.error(class.name.span, message);
        }
    }

    /// A type from the declaration of `method`, as it is in `class`, with `variables` for the method's own.
    fn as_inherited(&self, ty: Ty<'a>, method: &'a Method<'a>, class: &'a Class<'a>, variables: &[Ty<'a>]) -> Ty<'a> {
        let types = self.types;
        let owner = types.as_super(types.this_type(class), method.owner).filter(|_| !method.is_static());
        let ty = owner.map_or(ty, |owner| types.as_member_of(owner, ty));
        let own = types.signature(method).type_parameters;
        if own.len() == variables.len() { types.substitute(ty, own, variables) } else { types.erasure(ty) }
    }

    /// Checks that `method` can stand for `other` in `class`.
    fn check_override(&self, method: &'a Method<'a>, other: &'a Method<'a>, class: &'a Class<'a>) {
        let types = self.types;
        let variables = types.list(types.signature(method).type_parameters.iter().map(|&variable| Ty::Var(variable)));
        let ours = |ty| self.as_inherited(ty, method, class, variables);
        let theirs = |ty| self.as_inherited(ty, other, class, variables);
        let result = ours(self.analysis.result_of(method));
        let wanted = theirs(self.analysis.result_of(other));
        let result_fits = match (result, wanted) {
            (Ty::Prim(_), Ty::Prim(_)) => result == wanted,
            _ => types.is_subtype(result, wanted) || types.is_alias(wanted, result) || result == types.erasure(wanted),
        };
        let parameters = types.signature(method).parameters.iter().zip(types.signature(other).parameters);
        let mut parameters = parameters.map(|(&own, &inherited)| (ours(own), theirs(inherited)));
        let is_same = |(own, inherited)| types.is_same(own, inherited) || own == types.erasure(inherited);
        let is_allowed =
            |thrown| types.method_throws(other).iter().any(|&allowed| types.is_subtype(thrown, theirs(allowed)));
        let mut thrown = types.method_throws(method).iter().map(|&thrown| ours(thrown));
        let is_internal = method.owner.is_library() && other.owner.package.name == "mvm";
        let reason = match thrown.find(|&thrown| types.is_checked_exception(thrown) && !is_allowed(thrown)) {
            _ if method.is_static() != other.is_static() => "only one of them is static".to_owned(),
            _ if other.flags.has(Flags::FINAL) => "that is final".to_owned(),
            // The library hides from programs its implementations of its own internal interfaces.
            _ if access_level(method.flags) < access_level(other.flags) && !is_internal => {
                format!("it must be {} too", ACCESS_LEVELS[access_level(other.flags)].1)
            }
            _ if !other.owner.is_library() && !parameters.all(is_same) => {
                format!("its parameters differ from those of `{}`, though not after erasure", types.describe(other))
            }
            _ if !result_fits => format!("its result must be `{wanted}`, not `{result}`"),
            Some(thrown) => format!("that does not throw `{thrown}`"),
            None => return,
        };
        let span = if method.owner == class { method.name.span } else { class.name.span };
        self.log.error(
            span,
            format!("`{}` cannot override the method of `{}`: {reason}", types.describe(method), other.owner),
        );
    }

    fn check_implemented(&self, class: &'a Class<'a>) {
        let constants = self.names.declaration(class).tree.constants;
        if class.is_abstract() || !constants.is_empty() && constants.iter().all(|constant| constant.body.is_some()) {
            return;
        }
        let missing = self.types.abstract_methods(class);
        let Some(first) = missing.first() else { return };
        let names: Vec<_> = missing.iter().map(|method| format!("`{}`", self.types.describe(method))).collect();
        let error = Diagnostic::error(class.name.span, format!("`{class}` does not implement {}", names.join(", ")));
        self.log.report(
            error.label(format!("this class is not abstract, and {} is abstract in `{}`", names[0], first.owner)),
        );
    }
}
