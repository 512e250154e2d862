//! Finding a type that no file is named after. A public struct, union or proc type may stand in any Mocca file.

use std::cell::RefCell;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use crate::java::extension::Neighbourhood;
use crate::source::SourceFile;
use crate::syntax::Dialect;
use crate::syntax::lexer::Lexer;
use crate::syntax::token::TokenKind;
use crate::unit::Files;

/// The first line of an emitted `Seq.java`.
pub(super) const SEQ_HEADER: &str = "// Written by `mvm emit`.\n";
/// Every other emitted file that differs from its source holds this.
pub(super) const QUOTE_MARK: &str = "// mocca:";

/// The public structs, unions and proc types of folders. Each folder is read once, when it is first asked about.
#[derive(Default)]
pub struct Neighbours(RefCell<FxHashMap<PathBuf, FxHashMap<String, PathBuf>>>);

impl Neighbourhood for Neighbours {
    /// The first Mocca file in `folder` with such a type of that name.
    fn file_declaring(&self, files: &dyn Files, folder: &Path, name: &str) -> Option<PathBuf> {
        let mut folders = self.0.borrow_mut();
        folders.entry(folder.to_owned()).or_insert_with(|| index(files, folder)).get(name).cloned()
    }

    /// Whether a Java file is what was once emitted for such a type or for `Seq`, and so may be out of date.
    fn is_emitted(&self, files: &dyn Files, java: SourceFile<'_>, name: &str) -> bool {
        let folder = Path::new(java.path).with_file_name("");
        java.text.starts_with(SEQ_HEADER)
            || java.text.contains(QUOTE_MARK) && self.file_declaring(files, &folder, name).is_some()
    }
}

fn index(files: &dyn Files, folder: &Path) -> FxHashMap<String, PathBuf> {
    let mut declarers = FxHashMap::default();
    for name in files.list(folder).into_iter().filter(|name| name.ends_with(".mocca")) {
        let path = folder.join(name);
        let Ok(text) = files.read_text(&path) else { continue };
        if !["struct", "union", "proc"].iter().any(|keyword| text.contains(keyword)) {
            continue;
        }
        for declared in top_level_types(&text).into_iter().filter(|declared| declared.is_public && declared.is_mocca) {
            declarers.entry(declared.name.to_owned()).or_insert_with(|| path.clone());
        }
    }
    declarers
}

/// The folder that packages start from, for the source at `path`.
pub(super) fn source_root(files: &dyn Files, path: &Path, package: &[&str]) -> PathBuf {
    let folder = path.with_file_name(".");
    let mut root = files.identify(&folder).unwrap_or(folder);
    for part in package.iter().rev() {
        if root.file_name().is_none_or(|name| name != *part) {
            break;
        }
        root.pop();
    }
    root
}

pub(super) struct TopLevelType<'t> {
    pub name: &'t str,
    pub is_public: bool,
    /// Whether it is a struct, a union or a proc type.
    is_mocca: bool,
}

/// What a Java or Mocca text declares, found without parsing it.
pub(super) fn top_level_types(text: &str) -> Vec<TopLevelType<'_>> {
    let mut types = Vec::new();
    // The words of the declaration at hand that stand outside all brackets.
    let mut head = Vec::new();
    let mut brackets = 0_usize;
    let mut angles = 0_usize;
    for token in Lexer::new(text, Dialect::Mocca) {
        match token.kind {
            TokenKind::OpenBrace | TokenKind::OpenParen => brackets += 1,
            TokenKind::CloseBrace | TokenKind::CloseParen => brackets = brackets.saturating_sub(1),
            _ if brackets > 0 => {}
            TokenKind::Less => angles += 1,
            TokenKind::Greater => angles = angles.saturating_sub(1),
            kind if angles == 0 && (kind == TokenKind::Identifier || kind.is_keyword()) => head.push(token.text(text)),
            _ => {}
        }
        if brackets == 0 && matches!(token.kind, TokenKind::Semicolon | TokenKind::CloseBrace) {
            types.extend(declared_by(&head));
            head.clear();
            angles = 0;
        }
    }
    types
}

fn declared_by<'t>(head: &[&'t str]) -> Option<TopLevelType<'t>> {
    let starts_type = |word: &&str| ["class", "interface", "enum", "record", "struct", "union", "proc"].contains(word);
    let (modifiers, declaration) = head.split_at(head.iter().position(starts_type)?);
    if modifiers.iter().any(|word| matches!(*word, "import" | "package")) {
        return None;
    }
    let is_public = modifiers.contains(&"public");
    match *declaration {
        ["proc", ..] => {
            let name = declaration.iter().take_while(|word| !matches!(**word, "implements" | "throws")).last()?;
            Some(TopLevelType { name, is_public: true, is_mocca: true })
        }
        ["struct" | "union", name, ..] => Some(TopLevelType { name, is_public, is_mocca: true }),
        [_, name, ..] => Some(TopLevelType { name, is_public, is_mocca: false }),
        _ => None,
    }
}
