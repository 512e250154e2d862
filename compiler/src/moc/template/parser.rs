//! Parses a template, and the files that it includes, into a tree. A faulty line spoils only itself.

use std::io;
use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};

use super::source::{OwnedText, Text};
use super::tree::{Body, Branch, Definition, File, LoopHeader, Node, Template};
use crate::diagnostic::Diagnostic;
use crate::moc::search_path::SearchPath;
use crate::moc::text::{self, is_blank, quote, show};
use crate::source::Span;
use crate::unit::Unit;

const BLOCKS: [&str; 4] = ["open", "if", "foreach", "define"];
const MAX_INCLUDE_DEPTH: usize = 200;

struct Parser<'p, 'a> {
    unit: &'p Unit<'a>,
    search_path: &'p SearchPath,
    template: Template<'a>,
    /// Each file's index, by its identity.
    indices: FxHashMap<PathBuf, usize>,
    /// The files that are being parsed, the outermost first.
    unfinished: Vec<usize>,
    has_block: bool,
}

/// What a block's first line says.
enum Header<'a> {
    Open(Text<'a>),
    /// The branches that are complete, and the condition of the one at hand.
    If(Vec<Branch<'a>>, Option<Text<'a>>),
    Foreach(LoopHeader<'a>),
    Define(Definition<'a>),
    Faulty,
}

struct OpenBlock<'a> {
    header: Header<'a>,
    line: Text<'a>,
    /// The nodes before it in the block around it.
    earlier: Vec<Node<'a>>,
}

/// One file, as far as it has been read.
#[derive(Default)]
struct Progress<'a> {
    open: Vec<OpenBlock<'a>>,
    /// Of the innermost open block, or else of the file.
    nodes: Vec<Node<'a>>,
    is_included_in_block: bool,
    /// The first block that was closed by a line that names another kind, and that line.
    mismatch: Option<(Span, Span)>,
}

impl Progress<'_> {
    fn is_in_block(&self) -> bool {
        self.is_included_in_block || !self.open.is_empty()
    }
}

pub fn parse<'a>(unit: &Unit<'a>, path: &str, search_path: &SearchPath) -> io::Result<Template<'a>> {
    let mut parser = Parser {
        unit,
        search_path,
        template: Template::default(),
        indices: FxHashMap::default(),
        unfinished: Vec::new(),
        has_block: false,
    };
    let text = parser.read(path)?;
    parser.file(path, text, false);
    if !parser.has_block && parser.template.errors.is_empty() {
        let error = Diagnostic::error(text.slice(0..0).span(), "the template has no block");
        parser.template.errors.push(error.help("start one with `@{open FILE`"));
    }
    Ok(parser.template)
}

/// The error for a directive whose `text` does not start with one of the keywords `known`.
pub fn unknown_keyword(text: Text<'_>, known: &[&str]) -> Diagnostic {
    let (keyword, rest) = text.keyword();
    let word = if keyword.is_empty() { rest.word().0 } else { keyword };
    let found = if word.is_empty() { "nothing".to_owned() } else { quote(word.bytes) };
    let mut choices: Vec<String> = known.iter().map(|keyword| format!("`{keyword}`")).collect();
    let last = choices.pop().unwrap_or_default();
    Diagnostic::error(word.span(), format!("expected {} or {last}, found {found}", choices.join(", ")))
        .suggest(&show(keyword.bytes), known.iter().copied())
}

/// `header` is what follows `foreach`.
pub fn loop_header(header: Text<'_>) -> Result<LoopHeader<'_>, Diagnostic> {
    let (name, rest) = header.word();
    let (keyword, lists) = rest.word();
    if keyword.bytes != b"in" || lists.trim().is_empty() {
        let found = quote(&[b"foreach", header.bytes].concat());
        return Err(Diagnostic::error(header.span(), format!("expected `foreach NAME in LIST`, found {found}")));
    }
    Ok(LoopHeader { name, lists })
}

impl<'a> Parser<'_, 'a> {
    fn read(&self, path: &str) -> io::Result<Text<'a>> {
        let bytes = self.unit.arena.alloc_slice_copy(&text::read(self.unit, Path::new(path))?);
        let source = text::register(self.unit, path, bytes);
        Ok(OwnedText::spliced(bytes, source.base).text().copied_to(self.unit.arena))
    }

    fn identity(&self, path: &str) -> PathBuf {
        self.unit.files.identify(Path::new(path)).unwrap_or_else(|| path.into())
    }

    fn body(&self, nodes: &[Node<'a>]) -> Body<'a> {
        self.unit.arena.alloc_slice_copy(nodes)
    }

    /// Gives the file's index.
    fn file(&mut self, path: &str, mut rest: Text<'a>, is_included_in_block: bool) -> usize {
        let index = self.template.files.len();
        self.template.files.push(File { path: path.to_owned(), body: &[] });
        self.indices.insert(self.identity(path), index);
        self.unfinished.push(index);
        let mut progress = Progress { is_included_in_block, ..Progress::default() };
        while !rest.is_empty() {
            let line;
            (line, rest) = rest.split_at(memchr::memchr(b'\n', rest.bytes).map_or(rest.len(), |end| end + 1));
            if let Err(error) = self.line(line, &mut progress) {
                self.template.errors.push(error);
                progress.nodes.push(Node::Error);
            }
        }
        while let Some(block) = progress.open.pop() {
            let mut error = Diagnostic::error(block.line.span(), "this block is never closed");
            if let Some((inner, end)) = progress.mismatch.take_if(|(inner, _)| inner.start > block.line.span().start) {
                error = error.also(inner, "this one may lack its `@}`").also(end, "since it is closed here");
            }
            self.template.errors.push(error.help("end it with a line `@}`"));
            self.close(block, &mut progress);
        }
        self.unfinished.pop();
        self.template.files[index].body = self.body(&progress.nodes);
        index
    }

    fn line(&mut self, line: Text<'a>, progress: &mut Progress<'a>) -> Result<(), Diagnostic> {
        let content = line.without_line_end();
        let error = |message: String| Diagnostic::error(content.span(), message);
        match content.bytes {
            [b'@', b'#', ..] => {}
            [b'@', b'{', ..] => {
                self.has_block = true;
                let header = self.header(content.skip(2), progress).unwrap_or_else(|error| {
                    self.template.errors.push(error);
                    Header::Faulty
                });
                progress.open.push(OpenBlock { header, line: content, earlier: std::mem::take(&mut progress.nodes) });
            }
            [b'@', b'|', ..] => self.alternative(content, progress)?,
            [b'@', b'}', ..] => {
                let block = progress.open.pop().ok_or_else(|| error("this `@}` closes no block".to_owned()))?;
                if progress.mismatch.is_none() && names_another_kind(content, block.line) {
                    progress.mismatch = Some((block.line.span(), content.span()));
                }
                self.close(block, progress);
            }
            [b'@', b'>', ..] => {
                let command = content.skip(2);
                let node = match command.keyword() {
                    (keyword, path) if keyword.bytes == b"include" => self.include(keyword, path.trim(), progress)?,
                    _ => Node::Command(command),
                };
                progress.nodes.push(node);
            }
            [b'@', rest @ ..] if !matches!(rest, [b'@' | b'(', ..]) => {
                return Err(error(format!("unknown directive {}", quote(content.word().0.bytes)))
                    .help("a directive starts with `@{`, `@|`, `@}`, `@>` or `@#`; write `@@` for an `@`"));
            }
            _ if !progress.is_in_block() && !content.trim().is_empty() => {
                return Err(error(format!("the output line {} is outside every block", quote(content.trim().bytes))));
            }
            _ => progress.nodes.push(Node::Output(line)),
        }
        Ok(())
    }

    fn header(&self, text: Text<'a>, progress: &Progress<'a>) -> Result<Header<'a>, Diagnostic> {
        let (keyword, rest) = text.keyword();
        match keyword.bytes {
            b"if" => Ok(Header::If(Vec::new(), Some(rest))),
            b"foreach" => loop_header(rest).map(Header::Foreach),
            b"open" => {
                let rest = rest.trim_start();
                let path = rest.slice(0..rest.find_outside(false, is_blank));
                if path.is_empty() {
                    return Err(Diagnostic::error(keyword.span(), "`open` needs a path"));
                }
                Ok(Header::Open(path))
            }
            b"define" => match progress.open.last() {
                Some(outer) => Err(Diagnostic::error(keyword.span(), "`define` cannot stand inside another block")
                    .also(outer.line.span(), "this block is still open")),
                None => self.definition(keyword, rest).map(Header::Define),
            },
            _ => Err(unknown_keyword(text, &BLOCKS)),
        }
    }

    /// `NAME PARAMETER…`, without a body yet.
    fn definition(&self, keyword: Text<'a>, text: Text<'a>) -> Result<Definition<'a>, Diagnostic> {
        let words: Vec<Text<'a>> = text.words().collect();
        let is_name =
            |word: &Text<'_>| word.bytes.iter().all(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(byte));
        if let Some(word) = words.iter().find(|word| !is_name(word)) {
            return Err(Diagnostic::error(word.span(), format!("{} is not a name", quote(word.bytes)))
                .help("write `@{define NAME PARAMETER…`, with only blanks between the names"));
        }
        let [name, parameters @ ..] = &words[..] else {
            return Err(Diagnostic::error(keyword.span(), "`define` needs a name"));
        };
        if let Some(first) = self.template.definitions.get(name.bytes) {
            return Err(Diagnostic::error(name.span(), format!("the block {} is defined twice", quote(name.bytes)))
                .also(first.name.span(), "first defined here"));
        }
        let mut seen = FxHashSet::default();
        if let Some(repeat) = parameters.iter().find(|parameter| !seen.insert(parameter.bytes)) {
            return Err(Diagnostic::error(repeat.span(), format!("the parameter {} is repeated", quote(repeat.bytes))));
        }
        Ok(Definition { name: *name, parameters: self.unit.arena.alloc_slice_copy(parameters), body: &[] })
    }

    fn alternative(&self, line: Text<'a>, progress: &mut Progress<'a>) -> Result<(), Diagnostic> {
        let (first, rest) = line.skip(2).keyword();
        let (second, next_condition) = rest.keyword();
        if first.bytes != b"else" || !(rest.trim().is_empty() || second.bytes == b"if") {
            let found = quote(line.skip(2).trim().bytes);
            return Err(Diagnostic::error(line.span(), format!("expected `else` or `else if …`, found {found}")));
        }
        match progress.open.last_mut().map(|block| &mut block.header) {
            Some(Header::If(branches, condition)) => {
                branches.push(Branch { condition: *condition, body: self.body(&progress.nodes) });
                progress.nodes.clear();
                *condition = (!second.is_empty()).then_some(next_condition);
                Ok(())
            }
            Some(Header::Faulty) => Ok(()),
            _ => Err(Diagnostic::error(line.span(), "this `else` is not directly in an `if`")),
        }
    }

    fn close(&mut self, block: OpenBlock<'a>, progress: &mut Progress<'a>) {
        let body = self.body(&progress.nodes);
        progress.nodes = block.earlier;
        match block.header {
            Header::Open(path) => progress.nodes.push(Node::Open { path, body }),
            Header::If(mut branches, condition) => {
                branches.push(Branch { condition, body });
                progress.nodes.push(Node::If(self.unit.arena.alloc_slice_copy(&branches)));
            }
            Header::Foreach(header) => progress.nodes.push(Node::Foreach(header, body)),
            Header::Define(definition) => {
                let entry = self.template.definitions.entry(definition.name.bytes);
                entry.or_insert(Definition { body, ..definition });
            }
            Header::Faulty => progress.nodes.push(Node::Error),
        }
    }

    fn include(
        &mut self,
        keyword: Text<'a>,
        operand: Text<'a>,
        progress: &Progress<'a>,
    ) -> Result<Node<'a>, Diagnostic> {
        let name = match operand.bytes {
            [b'"', inside @ .., b'"'] => show(inside),
            bare => show(bare),
        };
        if name.is_empty() {
            return Err(Diagnostic::error(keyword.span(), "`include` needs a path"));
        }
        let error = |message: String| Diagnostic::error(operand.span(), message);
        let includer = self.unfinished.last().map(|&index| self.template.files[index].path.as_str());
        let open = |path: &str| match self.indices.get(&self.identity(path)) {
            Some(&index) => Ok(Found::Known(index)),
            None => self.read(path).map(|text| Found::New(path.to_owned(), text)),
        };
        match self.search_path.find(&name, includer, open).map_err(|failure| error(failure.to_string()))? {
            Found::Known(index) if self.unfinished.contains(&index) => Err(error(format!("`{name}` includes itself"))
                .help("for recursion, give the lines a name with `@{define` and use `@> call`")),
            Found::Known(index) => Ok(Node::Include(index)),
            Found::New(..) if self.unfinished.len() > MAX_INCLUDE_DEPTH => {
                Err(error(format!("includes are nested more than {MAX_INCLUDE_DEPTH} deep")))
            }
            Found::New(path, text) => Ok(Node::Include(self.file(&path, text, progress.is_in_block()))),
        }
    }
}

enum Found<'a> {
    Known(usize),
    New(String, Text<'a>),
}

/// Whether the comment after a `@}`, as in `@} end if`, names a kind of block other than the one that `first` begins.
fn names_another_kind(last: Text<'_>, first: Text<'_>) -> bool {
    let comment = last.skip(2);
    let (named, _) = comment.after("end").unwrap_or(comment).keyword();
    BLOCKS.iter().any(|kind| kind.as_bytes() == named.bytes) && named.bytes != first.skip(2).keyword().0.bytes
}
