//! The errors for members that a class lacks, which may be a part of the JDK that mvm lacks.

use super::Types;
use crate::diagnostic::Diagnostic;
use crate::ir::symbols::{Class, Name};

/// Methods of classes in `java.lang` that are missing on purpose, with the feature that they belong to.
const LEFT_OUT: [(&str, &[&str], &str); 4] = [
    ("Object", &["wait", "notify", "notifyAll"], "threads"),
    ("Thread", &["start"], "threads"),
    ("Runtime", &["exec"], "processes"),
    (
        "Class",
        &[
            "forName",
            "newInstance",
            "getClassLoader",
            "getConstructor",
            "getDeclaredConstructor",
            "getField",
            "getFields",
            "getDeclaredField",
            "getDeclaredFields",
            "getMethod",
            "getMethods",
            "getDeclaredMethod",
            "getDeclaredMethods",
        ],
        "reflection",
    ),
];

impl<'a> Types<'a, '_> {
    /// The error for a member that `class` lacks, which in a library class may be mvm's doing.
    pub fn missing_member(&self, class: &'a Class<'a>, kind: &str, name: Name<'a>) -> Diagnostic {
        let error = Diagnostic::error(name.span, format!("`{class}` has no {kind} `{}`", name.text));
        self.unless_unsupported(error, class, name)
    }

    /// Amends `error`, about a member that `class` lacks, if the JDK has or may have that member.
    pub fn unless_unsupported(&self, error: Diagnostic, class: &'a Class<'a>, name: Name<'a>) -> Diagnostic {
        let from_jdk = self.ancestor_classes(class).filter(|ancestor| is_jdk_package(ancestor.package.name));
        let left_out = |&(owner, members, _): &(&str, &[&str], &str)| {
            members.contains(&name.text)
                && from_jdk.clone().any(|ancestor| ancestor.package.name == "java.lang" && ancestor.name.text == owner)
        };
        if from_jdk.clone().any(|ancestor| !ancestor.is_object()) || LEFT_OUT.iter().any(left_out) {
            self.log.note_unknown();
        }
        if let Some((owner, _, feature)) = LEFT_OUT.into_iter().find(left_out) {
            let error = Diagnostic::error(name.span, format!("`java.lang.{owner}.{}` is not supported", name.text));
            return error.label(format!("mvm has no {feature}"));
        }
        let is_likely = |ancestor: &&Class<'a>| {
            *ancestor == class
                || !ancestor.is_interface() && !ancestor.is_object() && !class.is_enum() && !class.is_record()
        };
        match from_jdk.clone().find(is_likely).map(Class::binary_name) {
            Some(owner) => error.note(format!("if the JDK has `{owner}.{}`, it is not supported by mvm", name.text)),
            None => error,
        }
    }
}

pub fn is_jdk_package(package: &str) -> bool {
    matches!(package.split('.').next(), Some("java" | "javax" | "javafx" | "jdk" | "sun"))
}
