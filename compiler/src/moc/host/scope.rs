//! The loops and named blocks that are running, and finding names through them.

use std::io::Write;

use super::{Done, Host, MAX_LINE_BYTES};
use crate::diagnostic::Diagnostic;
use crate::moc::expression::Test;
use crate::moc::model::{Model, NodeId};
use crate::moc::text::{quote, show};
use crate::source::Span;

const MAX_CALL_DEPTH: usize = 1000;

pub struct Argument {
    name: Vec<u8>,
    pub value: Vec<u8>,
}

pub struct Loop {
    name: Vec<u8>,
    items: Vec<NodeId>,
    /// How many of them have been started.
    started: usize,
    outer_module: Option<NodeId>,
}

impl Loop {
    fn item(&self) -> NodeId {
        self.started.checked_sub(1).map_or(Model::GLOBAL, |index| self.items[index])
    }
}

/// `scope::name`, or just a name.
pub fn split_scope(text: &[u8]) -> (Option<&[u8]>, &[u8]) {
    match text.windows(2).position(|pair| pair == b"::") {
        Some(at) => (Some(&text[..at]), &text[at + 2..]),
        None => (None, text),
    }
}

impl Host {
    pub(super) fn current(&self) -> NodeId {
        self.loops.last().map_or(Model::GLOBAL, Loop::item)
    }

    /// The node that is `steps` loops out from the current one, which is the global node only outside every loop.
    fn outward(&self, steps: usize) -> Option<NodeId> {
        if steps == 0 { Some(self.current()) } else { self.loops.iter().rev().nth(steps).map(Loop::item) }
    }

    fn enclosing(&self) -> impl Iterator<Item = NodeId> {
        (0..).map_while(|steps| self.outward(steps))
    }

    fn loop_named(&self, name: &[u8]) -> Option<&Loop> {
        self.loops.iter().rev().find(|running| running.name == name)
    }

    /// The current node if there is no scope.
    pub(super) fn node_of(&self, scope: Option<&[u8]>) -> Option<NodeId> {
        match scope {
            None => Some(self.current()),
            Some([]) => Some(Model::GLOBAL),
            Some(name) => {
                let file = || self.files.open.last().filter(|_| name == b"file").map(|open| open.scope);
                self.loop_named(name).map(Loop::item).or_else(file)
            }
        }
    }

    /// The first answer from the scope's node, or if there is no scope, from the current node outward.
    fn search<T>(&mut self, scope: Option<&[u8]>, mut ask: impl FnMut(&mut Self, NodeId) -> Option<T>) -> Option<T> {
        if scope.is_some() {
            return ask(self, self.node_of(scope)?);
        }
        (0..self.loops.len().max(1)).find_map(|steps| ask(self, self.outward(steps)?))
    }

    pub(super) fn add_argument(&mut self, start: i32, name: &[u8]) {
        let value = self.take(start).into_vec();
        self.next_arguments.push(Argument { name: name.to_vec(), value });
    }

    pub(super) fn enter_block(&mut self, span: Span) -> Done {
        if self.calls.len() == MAX_CALL_DEPTH {
            return Err(Diagnostic::error(span, format!("calls are nested more than {MAX_CALL_DEPTH} deep"))
                .note("a block that calls itself needs a condition that ends the recursion"));
        }
        self.calls.push(std::mem::take(&mut self.next_arguments));
        if self.calls.iter().flatten().map(|argument| argument.value.len()).sum::<usize>() > MAX_LINE_BYTES {
            let message = format!("the arguments of the running blocks are larger than {} MiB", MAX_LINE_BYTES >> 20);
            return Err(Diagnostic::error(span, message));
        }
        Ok(())
    }

    /// Only the innermost block's parameters count, and only for a name without a scope.
    pub(super) fn argument(&mut self, scope: Option<&[u8]>, name: &[u8]) -> Option<&mut Argument> {
        let arguments = self.calls.last_mut().filter(|_| scope.is_none())?;
        arguments.iter_mut().find(|argument| argument.name == name)
    }

    /// Appends the value to the buffer. Gives whether there was a hit.
    pub(super) fn look_up(&mut self, name: &[u8]) -> bool {
        let (scope, name) = split_scope(name);
        let arguments = self.calls.last().filter(|_| scope.is_none());
        if let Some(argument) = arguments.and_then(|all| all.iter().find(|argument| argument.name == name)) {
            self.buffer.extend_from_slice(&argument.value);
            return true;
        }
        match (name, self.files.open.last()) {
            (b"OUTPUT_FILENAME", Some(open)) => self.buffer.extend(self.output_folder.iter().chain(&open.file.path)),
            (b"OUTPUT_LINENO", Some(open)) => drop(write!(self.buffer, "{}", open.newlines + 1)),
            (b"OUTPUT_NEXT_LINENO", Some(open)) => drop(write!(self.buffer, "{}", open.newlines + 2)),
            _ => {
                return self
                    .search(scope, |host, node| host.model.ask(node, name, &mut host.buffer).then_some(()))
                    .is_some();
            }
        }
        true
    }

    pub(super) fn unknown_scope(&self, scope: &[u8], span: Span) -> Diagnostic {
        let names: Vec<_> = self.loops.iter().map(|running| show(&running.name)).collect();
        Diagnostic::error(span, format!("no enclosing loop is named {}", quote(scope)))
            .suggest(&show(scope), names.iter().map(AsRef::as_ref))
    }

    pub(super) fn no_hit(&self, path: &[u8], span: Span) -> Diagnostic {
        let (scope, name) = split_scope(path);
        let Some(node) = self.node_of(scope) else {
            return self.unknown_scope(scope.unwrap_or_default(), span).label(format!("so {} is unknown", quote(path)));
        };
        let parameters = self.calls.last().into_iter().flatten().map(|argument| &argument.name[..]);
        let keys = self.enclosing().chain([node]).flat_map(|node| self.model.keys(node));
        let keys: Vec<_> = keys.chain(parameters).map(show).collect();
        let outward =
            if scope.is_none() && self.loops.len() > 1 { ", nor the items of the loops around it" } else { "" };
        Diagnostic::error(span, format!("unknown name {}", quote(path)))
            .note(format!("{} does not have it{outward}", self.model.describe(node)))
            .help(format!("if it may be missing, write `@(:? {})`", show(path)))
            .suggest(&show(name), keys.iter().map(AsRef::as_ref).chain(Model::ATTRIBUTES.split(' ')))
    }

    /// For `length` and `nth`, to which a missing list is an empty one.
    pub(super) fn list(&mut self, name: &[u8]) -> &[NodeId] {
        let (scope, name) = split_scope(name);
        self.node_of(scope).and_then(|node| self.model.list(node, name)).unwrap_or_default()
    }

    pub(super) fn add_list(&mut self, name: &[u8], span: Span) -> Result<(), Diagnostic> {
        let node = self.current();
        if let Some(items) = self.model.list(node, name) {
            self.joined.extend_from_slice(items);
            return Ok(());
        }
        let lists: Vec<&str> =
            Model::LISTS.into_iter().filter(|list| self.model.list(node, list.as_bytes()).is_some()).collect();
        Err(Diagnostic::error(span, format!("{} has no list {}", self.model.describe(node), quote(name)))
            .note(format!("its lists are {}", lists.join(", ")))
            .suggest(&show(name), lists))
    }

    /// Starts a loop over the lists that have been added.
    pub(super) fn enter_loop(&mut self, name: &[u8]) {
        let items = std::mem::take(&mut self.joined);
        self.loops.push(Loop { name: name.to_vec(), items, started: 0, outer_module: self.model.looped_module });
    }

    /// Leaves the loop if it has no more.
    pub(super) fn next_item(&mut self) -> bool {
        let Some(running) = self.loops.last_mut() else { return false };
        let item = running.items.get(running.started).copied();
        self.model.looped_module = item.filter(|&item| self.model.is_module(item)).or(running.outer_module);
        match item {
            Some(_) => running.started += 1,
            None => drop(self.loops.pop()),
        }
        item.is_some()
    }

    pub(super) fn passes(&mut self, test: Test, word: &[u8]) -> bool {
        let chosen_loop = || if word.is_empty() { self.loops.last() } else { self.loop_named(word) };
        match test {
            Test::Exists => {
                let start = self.buffer.len();
                self.look_up(word);
                self.buffer.drain(start..).len() > 0
            }
            Test::Empty => {
                let (scope, list) = split_scope(word);
                self.search(scope, |host, node| host.model.list(node, list).map(<[_]>::is_empty)).unwrap_or(false)
            }
            Test::IsA => self.enclosing().any(|node| self.model.is_a(node, word)),
            Test::First => chosen_loop().is_none_or(|running| running.started == 1),
            Test::Last => chosen_loop().is_none_or(|running| running.started == running.items.len()),
            Test::IsFromCurrentModule => self.model.is_from_current_module(self.current()),
        }
    }
}
