//! The invariants of `docs/architecture.md` that can be read off the source.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::support::{files_below, repository};

struct SourceFile {
    /// From the repository's root.
    path: String,
    text: String,
}

/// The Rust files below `folder`, without those that hold only tests.
fn sources(folder: &str) -> Vec<SourceFile> {
    let is_product = |path: &Path| {
        let is_test = path.components().any(|part| part.as_os_str() == "tests" || part.as_os_str() == "tests.rs");
        path.extension().is_some_and(|extension| extension == "rs") && !is_test
    };
    let files: Vec<SourceFile> = files_below(&repository().join(folder))
        .iter()
        .map(|path| path.strip_prefix(repository()).unwrap())
        .filter(|path| is_product(path))
        .map(|path| SourceFile {
            path: path.to_str().unwrap().to_owned(),
            text: fs::read_to_string(repository().join(path)).unwrap(),
        })
        .collect();
    assert!(!files.is_empty(), "{folder} holds no source");
    files
}

fn all_sources() -> Vec<SourceFile> {
    ["src", "compiler/src", "vm/src", "runtime/src", "stdlib/src"].into_iter().flat_map(sources).collect()
}

/// Asserts that no line of `files` holds one of `words`, in either case.
#[track_caller]
fn assert_unnamed(files: &[SourceFile], words: &[&str]) {
    let mut mentions = Vec::new();
    for file in files {
        for (number, line) in (1..).zip(file.text.lines()) {
            if words.iter().any(|word| line.to_lowercase().contains(word)) {
                mentions.push(format!("{}:{number}: {}", file.path, line.trim()));
            }
        }
    }
    assert!(mentions.is_empty(), "{}", mentions.join("\n"));
}

const LANGUAGES: [&str; 5] = ["godiva", "mocca", "curry", "mozzarella", "moc::"];

#[test]
fn the_machine_knows_no_language() {
    assert_unnamed(&sources("vm/src"), &LANGUAGES);
}

#[test]
fn the_core_of_the_runtime_knows_no_language() {
    let mut core = sources("runtime/src");
    core.retain(|file| !file.path.starts_with("runtime/src/languages/"));
    assert_unnamed(&core, &LANGUAGES);
    assert_unnamed(&core, &["languages::"]);
}

#[test]
fn code_generation_knows_no_language() {
    assert_unnamed(&sources("compiler/src/codegen"), &LANGUAGES);
}

#[test]
fn the_java_front_end_never_names_godiva() {
    assert_unnamed(&sources("compiler/src/java"), &["godiva"]);
}

#[test]
fn the_compiler_knows_neither_the_jit_nor_the_file_system() {
    assert_unnamed(&sources("compiler/src"), &["jitmode", "jit::", "cranelift", "std::fs", "std::env", "std::process"]);
}

#[test]
fn each_crate_depends_only_on_those_below_it() {
    let dependencies = |name: &str| -> Vec<String> {
        let manifest = fs::read_to_string(repository().join(name).join("Cargo.toml")).unwrap();
        manifest.lines().filter_map(|line| Some(line.strip_prefix("mvm-")?.split('.').next()?.to_owned())).collect()
    };
    assert_eq!(dependencies("stdlib"), [""; 0]);
    assert_eq!(dependencies("runtime"), [""; 0]);
    assert_eq!(dependencies("vm"), ["runtime"]);
    assert_eq!(dependencies("compiler"), ["runtime", "stdlib", "vm"]);
}

#[test]
fn every_module_says_what_it_is_for() {
    let mut silent = all_sources();
    silent.retain(|file| !file.text.starts_with("//!"));
    assert_eq!(Vec::from_iter(silent.iter().map(|file| &file.path)), [""; 0]);
}

#[test]
fn the_page_lists_every_module_that_may_be_unsafe() {
    let page = fs::read_to_string(repository().join("docs/architecture.md")).unwrap();
    let mut unlisted = Vec::new();
    // The page has one row for `Runtime::new` and its callers.
    let is_unsafe = |file: &&SourceFile| {
        let starts_runtime = file.text.contains("unsafe { Runtime::new(") || file.path == "runtime/src/lib.rs";
        file.text.matches("allow(unsafe_code)").count() > usize::from(starts_runtime)
    };
    for file in all_sources().iter().filter(is_unsafe) {
        let module = module_of(&file.path.replace("/src/", "/")).join("::");
        if !page.contains(&format!("`{module}`")) {
            unlisted.push(module);
        }
    }
    assert_eq!(unlisted, [""; 0]);
}

/// The path of the module that a file defines.
fn module_of(path: &str) -> Vec<String> {
    path.trim_end_matches(".rs").trim_end_matches("/mod").split('/').map(String::from).collect()
}

/// The paths that start at `crate` or `super` in a file of `module`, made absolute, and with braces multiplied out.
fn paths_named(text: &str, module: &[String]) -> Vec<Vec<String>> {
    let code: String = text.lines().map(|line| line.split("//").next().unwrap().trim()).collect::<Vec<_>>().join(" ");
    let code = code.split("#[cfg(test)] mod tests {").next().unwrap();
    let mut paths = Vec::new();
    for (at, _) in code.match_indices("crate::").chain(code.match_indices("super::")) {
        if !code[..at].ends_with("::") && !code[..at].ends_with("(in ") {
            read_path(&mut &code[at..], module.to_vec(), &mut paths);
        }
    }
    paths
}

fn read_path(rest: &mut &str, mut path: Vec<String>, paths: &mut Vec<Vec<String>>) {
    loop {
        if rest.starts_with('{') {
            while let Some(inner) = rest.strip_prefix(['{', ',']) {
                *rest = inner.trim_start();
                read_path(rest, path.clone(), paths);
                *rest = rest.trim_start_matches(|c| c != ',' && c != '}');
            }
            *rest = rest.strip_prefix('}').unwrap_or(rest);
            return;
        }
        let (word, after) = rest.split_at(rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len()));
        match word {
            "crate" => path.clear(),
            "super" => drop(path.pop()),
            _ => path.push(word.to_owned()),
        }
        let Some(next) = after.strip_prefix("::") else {
            *rest = after;
            return paths.push(path);
        };
        *rest = next;
    }
}

/// What each child of `parent` imports of the others. Below the top, only the children that are folders count: the
/// files of one folder may share a job.
fn imports_among_children(parent: &[&str]) -> BTreeMap<String, BTreeSet<String>> {
    let folder = [&["compiler/src"], parent].concat().join("/");
    let child_of = |path: &[String]| {
        let child = path.get(parent.len()).filter(|_| path[..parent.len()] == *parent)?;
        (parent.is_empty() || repository().join(&folder).join(child).is_dir()).then(|| child.clone())
    };
    let mut imports: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for file in sources(&folder) {
        let module = module_of(file.path.strip_prefix("compiler/src/").unwrap());
        if let Some(child) = child_of(&module) {
            let named = paths_named(&file.text, &module);
            let others = named.iter().filter_map(|path| child_of(path)).filter(|other| *other != child);
            imports.entry(child.clone()).or_default().extend(others);
        }
    }
    imports
}

#[test]
fn no_folders_of_the_compiler_import_each_other_in_a_circle() {
    assert!(imports_among_children(&[])["codegen"].contains("ir"));
    for parent in [&[][..], &["java"], &["godiva"], &["mocca"], &["moc"], &["marie_curry"], &["mozzarella"], &["ir"]] {
        let mut imports = imports_among_children(parent);
        // Peels off whatever imports nothing that is left, or is imported by nothing that is left.
        while let Some(outside) = imports.keys().find(|&child| {
            imports[child].iter().all(|other| !imports.contains_key(other))
                || imports.values().all(|others| !others.contains(child))
        }) {
            imports.remove(&outside.clone());
        }
        assert!(imports.is_empty(), "a circle in {parent:?}: {imports:#?}");
    }
}

#[test]
fn each_stage_of_the_java_front_end_uses_only_earlier_ones() {
    const STAGES: [&str; 7] = ["types", "enter", "check", "rules", "flow", "link", "lower"];
    let imports = imports_among_children(&["java"]);
    assert_eq!(imports.len(), STAGES.len());
    for (index, stage) in STAGES.iter().enumerate() {
        assert!(imports[*stage].iter().all(|used| STAGES[..index].contains(&used.as_str())), "{stage}: {imports:?}");
    }
}
