//! A template's lines, blocks and commands as code.

use super::parser::unknown_keyword;
use super::source::Text;
use super::tree::{Body, Branch, Node};
use super::{Compiler, Loop};
use crate::diagnostic::Diagnostic;
use crate::ir::typed::{Expr, Label, Type};
use crate::moc::text::{quote, show};

const COMMANDS: [&str; 6] = ["set", "call", "include", "error", "warning", "message"];

/// What is left to compile. These wait on a stack, so that blocks may nest to any depth.
enum Task<'a> {
    Nodes(Body<'a>),
    CloseFile,
    EndLoop(Loop),
    /// A branch's body is done. `otherwise` is where its condition goes when it is false.
    NextBranch {
        rest: &'a [Branch<'a>],
        otherwise: Option<Label>,
        end: Label,
    },
}

impl<'a> Compiler<'_, 'a> {
    /// `is_called` says that a file may be open already.
    pub(super) fn body(&mut self, body: Body<'a>, is_called: bool) {
        let mut tasks = vec![Task::Nodes(body)];
        let mut open_files = 0_usize;
        while let Some(task) = tasks.pop() {
            match task {
                Task::Nodes([]) => {}
                Task::Nodes([node, rest @ ..]) => {
                    tasks.push(Task::Nodes(rest));
                    match *node {
                        Node::Output(line) if open_files > 0 => self.expand_line(line),
                        Node::Output(line) if is_called => self.expand_line_if_writing(line),
                        Node::Output(_) | Node::Error => {}
                        Node::Open { path, body } => {
                            let args = [self.operand(path), self.place(path)];
                            self.emit("moc.open", &args);
                            open_files += 1;
                            tasks.extend([Task::CloseFile, Task::Nodes(body)]);
                        }
                        Node::If(branches) => {
                            let end = self.locals.label();
                            self.begin_branch(branches, end, &mut tasks);
                        }
                        Node::Foreach(header, body) => {
                            tasks.extend([Task::EndLoop(self.begin_loop(header)), Task::Nodes(body)]);
                        }
                        Node::Command(command) => self.command(command).unwrap_or_else(|error| self.fail(&error)),
                        Node::Include(file) => self.code.push(self.b.call(self.files[file], &[])),
                    }
                }
                Task::CloseFile => {
                    self.emit("moc.close", &[]);
                    open_files -= 1;
                }
                Task::EndLoop(labels) => self.end_loop(labels),
                Task::NextBranch { rest, otherwise, end } => {
                    if !rest.is_empty() {
                        self.jump(end);
                    }
                    if let Some(label) = otherwise {
                        self.put_label(label);
                    }
                    self.begin_branch(rest, end, &mut tasks);
                }
            }
        }
    }

    fn expand_line_if_writing(&mut self, line: Text<'_>) {
        let is_writing = self.call("moc.is_writing", &[], Type::I32);
        let skip = self.jump_unless(is_writing);
        self.expand_line(line);
        self.put_label(skip);
    }

    /// Starts on the first of `branches`, or ends the `if` when none is left.
    fn begin_branch(&mut self, branches: &'a [Branch<'a>], end: Label, tasks: &mut Vec<Task<'a>>) {
        let [branch, rest @ ..] = branches else { return self.put_label(end) };
        let otherwise = branch.condition.map(|condition| self.branch_unless(condition));
        tasks.extend([Task::NextBranch { rest, otherwise, end }, Task::Nodes(branch.body)]);
    }

    fn command(&mut self, command: Text<'_>) -> Result<(), Diagnostic> {
        let (keyword, rest) = command.keyword();
        let text = rest.trim();
        let (native, place) = match keyword.bytes {
            b"set" => {
                self.set(text, self.place(command.trim()));
                return Ok(());
            }
            b"call" => return self.call_block(keyword, text),
            b"error" => ("moc.error", self.place(command.trim())),
            b"warning" => ("moc.warn", self.heading(keyword, "warning: ")),
            b"message" => ("moc.inform", self.heading(keyword, "")),
            _ => return Err(unknown_keyword(command, &COMMANDS)),
        };
        let start = self.operand(text);
        self.emit(native, &[start, place]);
        Ok(())
    }

    fn heading(&mut self, command: Text<'_>, label: &str) -> Expr<'a> {
        let heading =
            self.unit.sources.locate(command.span()).map(|at| format!("{}:{}: {label}", at.file.path, at.line));
        self.bytes(heading.unwrap_or_default().as_bytes())
    }

    /// `text` is `NAME ARGUMENT…`.
    fn call_block(&mut self, keyword: Text<'_>, text: Text<'_>) -> Result<(), Diagnostic> {
        let (name, mut rest) = text.word();
        if name.is_empty() {
            return Err(Diagnostic::error(keyword.span(), "`call` needs the name of a block"));
        }
        let definitions = &self.template.definitions;
        let Some((index, _, definition)) = definitions.get_full(name.bytes) else {
            let names = definitions.keys().filter_map(|name| str::from_utf8(name).ok());
            return Err(Diagnostic::error(name.span(), format!("no block is named {}", quote(name.bytes)))
                .suggest(&show(name.bytes), names));
        };
        let mut arguments = Vec::new();
        while let Some(argument) = rest.take_argument()? {
            arguments.push(argument);
        }
        let wanted = definition.parameters.len();
        if arguments.len() != wanted {
            let plural = if wanted == 1 { "" } else { "s" };
            let message = format!("{} takes {wanted} argument{plural}, not {}", quote(name.bytes), arguments.len());
            let parameters: Vec<_> = definition.parameters.iter().map(|parameter| quote(parameter.bytes)).collect();
            let help = (wanted > 0).then(|| format!("give it {}; quote one that has blanks", parameters.join(", ")));
            return Err(Diagnostic { help, ..Diagnostic::error(text.span(), message) });
        }
        for (parameter, argument) in definition.parameters.iter().zip(arguments) {
            let args = [self.argument(argument), self.bytes(parameter.bytes)];
            self.emit("moc.add_argument", &args);
        }
        self.emit("moc.enter_block", &[self.place(name)]);
        self.code.push(self.b.call(self.blocks[index], &[]));
        self.emit("moc.leave_block", &[]);
        Ok(())
    }
}
