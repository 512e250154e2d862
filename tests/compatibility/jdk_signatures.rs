//! Holds the library's public classes to the JDK's signatures, by which class files link.
//!
//! `scripts/jdk-signatures.py` makes the table and explains its form. What the library lacks altogether is no fault
//! here. `MVM_TEST=java/time` narrows the test to the classes whose names hold that text.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fs;
use std::path::Path;

use bumpalo::Bump;
use mvm_compiler::diagnostic::Format;
use mvm_compiler::family::library_signatures;
use mvm_compiler::unit::{NoFiles, Unit};

use crate::support::{is_chosen, repository};

struct Class {
    flags: String,
    supers: Vec<String>,
    /// By name and, for a method, the descriptor of its parameters.
    members: BTreeMap<String, Member>,
}

struct Member {
    flags: String,
    result: String,
    thrown: Vec<String>,
}

struct Table(BTreeMap<String, Class>);

impl Table {
    fn parse(text: &str) -> Self {
        let names = text.lines().filter_map(|line| line.split(' ').next());
        let full_names: HashMap<_, _> = names.filter_map(|name| Some((name.rsplit_once('/')?.1, name))).collect();
        let full = |name: &str| full_names.get(name).copied().unwrap_or(name).to_owned();
        let list = |names: &str| names.split(',').filter(|&name| name != "-").map(full).collect::<Vec<_>>();
        let expand = |part: &str| match part.split_once('L') {
            Some((before, name)) => format!("{before}L{};", full(name.trim_end_matches(';'))),
            None => part.to_owned(),
        };
        let mut classes: Vec<(String, Class)> = Vec::new();
        for line in text.lines() {
            let words: Vec<_> = line.split_whitespace().collect();
            let flags = words[1].to_owned();
            if !line.starts_with(' ') {
                classes.push((words[0].to_owned(), Class { flags, supers: list(words[2]), members: BTreeMap::new() }));
                continue;
            }
            let descriptor: String = words[2].split_inclusive(';').map(expand).collect();
            let (parameters, result) = descriptor.split_at(descriptor.find(')').map_or(0, |index| index + 1));
            let thrown = words.iter().find_map(|word| word.strip_prefix('^')).map(list).unwrap_or_default();
            let member = Member { flags, result: result.to_owned(), thrown };
            classes.last_mut().unwrap().1.members.insert(format!("{}{parameters}", words[0]), member);
        }
        Self(classes.into_iter().collect())
    }

    fn is_visible(&self, name: &str) -> bool {
        let is_exported = name.rsplit_once('$').map_or(name.starts_with("java"), |(outer, _)| self.is_visible(outer));
        is_exported && self.0.get(name).is_some_and(|class| class.flags.contains(['p', 'r']))
    }

    /// The class and all above it, each before its own supertypes.
    fn ancestors<'t>(&'t self, name: &'t str) -> Vec<&'t str> {
        let mut all = vec![name];
        for parent in self.0[name].supers.iter().filter(|&parent| self.0.contains_key(parent)) {
            let above = self.ancestors(parent);
            all.retain(|known| !above.contains(known));
            all.extend(above);
        }
        all
    }

    /// The member that the class declares or inherits.
    fn member(&self, name: &str, key: &str) -> Option<&Member> {
        let is_interface = |name: &str| self.0[name].flags.contains('i');
        let mut owners = self.ancestors(name);
        owners.sort_by_key(|&owner| !is_interface(name) && is_interface(owner));
        owners.into_iter().find_map(|owner| {
            let member = self.0[owner].members.get(key)?;
            let is_static_method = key.contains('(') && member.flags.contains('s');
            let is_inherited = !(key.starts_with('<') || is_static_method && is_interface(owner));
            (owner == name || is_inherited).then_some(member)
        })
    }

    /// The keys of the members that no visible class above this one answers for.
    fn own_keys<'t>(&'t self, name: &'t str) -> impl Iterator<Item = &'t String> {
        let owners = self.ancestors(name).into_iter().filter(move |&owner| owner == name || !self.is_visible(owner));
        owners.flat_map(|owner| self.0[owner].members.keys())
    }

    /// Those of the classes that a caller must handle, without any that another of them covers.
    fn checked<'t>(&self, thrown: &'t [String]) -> BTreeSet<&'t str> {
        let is_covered = |name: &str| {
            let unchecked = ["java/lang/RuntimeException", "java/lang/Error"];
            let covers = |above: &str| unchecked.contains(&above) || above != name && thrown.iter().any(|t| t == above);
            self.0.contains_key(name) && self.ancestors(name).into_iter().any(covers)
        };
        thrown.iter().map(String::as_str).filter(|name| !is_covered(name)).collect()
    }
}

const FLAGS: [(char, &str); 8] = [
    ('p', "public"),
    ('s', "static"),
    ('f', "final"),
    ('a', "abstract"),
    ('i', "an interface"),
    ('n', "an annotation"),
    ('e', "an enum"),
    ('v', "of variable arity"),
];

/// The flags in `exact` must agree. Those in `limiting` only forbid uses, so the library may do without them.
fn compare_flags(ours: &str, theirs: &str, exact: &str, limiting: &str) -> Vec<String> {
    let complaint = |(letter, word)| match (ours.contains(letter), theirs.contains(letter)) {
        (true, false) if exact.contains(letter) || limiting.contains(letter) => Some(format!("must not be {word}")),
        (false, true) if exact.contains(letter) => Some(format!("must be {word}")),
        _ => None,
    };
    FLAGS.into_iter().filter_map(complaint).collect()
}

fn compare_member(library: &Table, jdk: &Table, name: &str, key: &str) -> Vec<String> {
    let Some(ours) = library.member(name, key) else { return Vec::new() };
    let Some(theirs) = jdk.member(name, key) else { return vec!["is not in the JDK".to_owned()] };
    let is_closed = jdk.0[name].flags.contains(['f', 'e']);
    let mut complaints = compare_flags(&ours.flags, &theirs.flags, "psv", if is_closed { "" } else { "fa" });
    if ours.result != theirs.result {
        complaints.push(format!("must give {}", theirs.result));
    }
    let thrown = jdk.checked(&theirs.thrown);
    if jdk.checked(&ours.thrown) != thrown {
        complaints.push(format!("must throw [{}]", Vec::from_iter(thrown).join(", ")));
    }
    complaints
}

fn compare_class(library: &Table, jdk: &Table, name: &str) -> Vec<String> {
    if !jdk.is_visible(name) {
        return vec![format!("{name} is not in the JDK")];
    }
    let their_flags = &jdk.0[name].flags;
    let exact = if their_flags.contains('e') { "pse" } else { "psfaine" };
    let mut complaints = compare_flags(&library.0[name].flags, their_flags, exact, "");
    let in_both = |ancestor: &&str| library.is_visible(ancestor) && jdk.is_visible(ancestor);
    let ours: BTreeSet<_> = library.ancestors(name).into_iter().filter(in_both).collect();
    let theirs: BTreeSet<_> = jdk.ancestors(name).into_iter().filter(in_both).collect();
    complaints.extend(theirs.difference(&ours).map(|parent| format!("must be a subtype of {parent}")));
    complaints.extend(ours.difference(&theirs).map(|parent| format!("must not be a subtype of {parent}")));
    let mut complaints: Vec<_> = complaints.iter().map(|complaint| format!("{name} {complaint}")).collect();
    for key in library.own_keys(name).chain(jdk.own_keys(name)).collect::<BTreeSet<_>>() {
        let about_member = compare_member(library, jdk, name, key);
        complaints.extend(about_member.iter().map(|complaint| format!("{name}.{key} {complaint}")));
    }
    complaints
}

#[test]
fn library_has_the_signatures_of_the_jdk() {
    let read = |path: &str| fs::read_to_string(repository().join(path)).unwrap();
    let arena = Bump::new();
    let unit = Unit::new(&arena, &NoFiles);
    let Ok(listing) = library_signatures(&unit) else {
        let errors: Vec<_> =
            unit.take_diagnostics().iter().map(|error| error.render(&unit.sources, Format::Plain)).collect();
        panic!("{}", errors.join("\n"));
    };
    let library = Table::parse(&listing);
    let jdk = Table::parse(&read("stdlib/jdk-signatures.txt"));
    assert!(library.member("java/util/ArrayList", "get(I)").is_some());

    let names = library.0.keys().filter(|name| library.is_visible(name) && is_chosen(Path::new(name)));
    let found: BTreeSet<_> = names.flat_map(|name| compare_class(&library, &jdk, name)).collect();
    let kept = read("tests/compatibility/jdk_signatures_kept.txt");
    let is_about_chosen = |line: &&str| line.split([' ', '.']).next().is_some_and(|name| is_chosen(Path::new(name)));
    let kept = kept.lines().filter(|line| line.starts_with("java")).filter(is_about_chosen);
    let kept: BTreeSet<_> = kept.map(str::to_owned).collect();
    let mut complaints: Vec<_> = found.difference(&kept).cloned().collect();
    complaints.extend(kept.difference(&found).map(|line| format!("no longer to be kept: {line}")));
    assert!(complaints.is_empty(), "{} departures from the JDK:\n{}", complaints.len(), complaints.join("\n"));
}
