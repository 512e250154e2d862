//! Parses a template and compiles it to the typed IR. Its blocks, conditions and choices become jumps, its included
//! files and named blocks functions, and all else calls of the natives in [`host`](super::host).
//!
//! Only a fault in the structure is an error of the parser. Any other is compiled to a failure, in case it is never
//! reached.

mod condition;
mod expansion;
mod formatters;
mod parser;
mod source;
mod structure;
mod tree;

pub use self::parser::parse;
use self::source::Text;
use self::tree::LoopHeader;
pub use self::tree::Template;
use super::expression::Test;
use super::host::pack;
use super::text::show;
use crate::diagnostic::Diagnostic;
use crate::ir::typed::{Builder, Expr, Func, Label, Locals, Program, Type};
use crate::unit::Unit;

struct Compiler<'c, 'a> {
    unit: &'c Unit<'a>,
    program: &'c mut Program<'a>,
    template: &'c Template<'a>,
    /// The functions of the template's files, and of its named blocks.
    files: &'c [Func],
    blocks: &'c [Func],
    b: Builder<'a>,
    locals: Locals,
    /// Flat, so that blocks may nest to any depth.
    code: Vec<Expr<'a>>,
    /// How many formatters enclose the text being compiled.
    depth: usize,
    /// The outermost of those has one in it that needs its column.
    needs_column: bool,
    summary: Summary,
}

/// What a caller may need to know of a template before it runs.
#[derive(Default)]
pub struct Summary {
    pub uses_sequences: bool,
}

/// A loop whose body is being compiled.
#[derive(Clone, Copy)]
struct Loop {
    next: Label,
    body: Label,
}

/// Makes the template the program's entry.
pub fn compile<'a>(unit: &Unit<'a>, template: &Template<'a>, program: &mut Program<'a>) -> Summary {
    let files: Vec<Func> = template.files.iter().map(|file| program.declare(&file.path, &[], Type::Void)).collect();
    let names = template.definitions.keys();
    let blocks: Vec<Func> = names.map(|name| program.declare(show(name), &[], Type::Void)).collect();
    program.module.entry = Some(files[0].id);
    let mut compiler = Compiler {
        unit,
        program,
        template,
        files: &files,
        blocks: &blocks,
        b: Builder::new(unit.arena),
        locals: Locals::default(),
        code: Vec::new(),
        depth: 0,
        needs_column: false,
        summary: Summary::default(),
    };
    let bodies = template.files.iter().map(|file| file.body).chain(template.definitions.values().map(|it| it.body));
    for (&function, body) in files.iter().chain(&blocks).zip(bodies) {
        compiler.body(body, function != files[0]);
        let code = compiler.b.statements(&std::mem::take(&mut compiler.code));
        compiler.program.define(function, std::mem::take(&mut compiler.locals), code);
    }
    compiler.summary
}

impl<'a> Compiler<'_, 'a> {
    /// Calls a native whose parameters have exactly the types of `args`.
    fn call(&mut self, native: &str, args: &[Expr<'a>], result: Type) -> Expr<'a> {
        let params: Vec<Type> = args.iter().map(|arg| arg.ty).collect();
        self.b.call(self.program.import(native, &params, result), args)
    }

    fn emit(&mut self, native: &str, args: &[Expr<'a>]) {
        let call = self.call(native, args, Type::Void);
        self.code.push(call);
    }

    /// A string with a unit for each byte.
    fn bytes(&mut self, bytes: &[u8]) -> Expr<'a> {
        self.b.constant(self.program.utf16(&bytes.iter().map(|&byte| byte.into()).collect::<Vec<u16>>()))
    }

    /// What a native that can fail needs to say where.
    fn place(&self, text: Text<'_>) -> Expr<'a> {
        self.b.i64(pack(text.span()))
    }

    fn fail(&mut self, error: &Diagnostic) {
        let message = self.bytes(error.message.as_bytes());
        let help = self.bytes(error.help.as_deref().unwrap_or_default().as_bytes());
        self.emit("moc.fail", &[message, help, self.b.i64(pack(error.span()))]);
    }

    fn test(&mut self, test: Test, word: &[u8]) -> Expr<'a> {
        let args = [self.b.i32(test as i32), self.bytes(word)];
        self.call("moc.test", &args, Type::I32)
    }

    fn write(&mut self, bytes: &[u8]) {
        if !bytes.is_empty() {
            let text = self.bytes(bytes);
            self.emit("moc.write", &[text]);
        }
    }

    /// Gives the length that the host's buffer has at this point.
    fn mark(&mut self) -> Expr<'a> {
        let offset = self.locals.local(Type::I32);
        let length = self.call("moc.mark", &[], Type::I32);
        self.code.push(self.b.set(offset, length));
        self.b.get(offset)
    }

    /// Expands `text` for a native to take. Gives where its expansion starts.
    fn operand(&mut self, text: Text<'_>) -> Expr<'a> {
        let start = self.mark();
        self.expand(text);
        start
    }

    fn put_label(&mut self, label: Label) {
        self.code.push(self.b.label(label));
    }

    fn jump(&mut self, target: Label) {
        self.code.push(self.b.goto(target));
    }

    /// Gives the label that is jumped to if `condition` is false.
    fn jump_unless(&mut self, condition: Expr<'a>) -> Label {
        let otherwise = self.locals.label();
        self.code.push(self.b.if_then(self.b.not(condition), self.b.goto(otherwise)));
        otherwise
    }

    fn begin_loop(&mut self, header: LoopHeader<'_>) -> Loop {
        for list in header.lists.words() {
            let args = [self.bytes(list.bytes), self.place(list)];
            self.emit("moc.add_list", &args);
        }
        let name = self.bytes(header.name.bytes);
        self.emit("moc.enter_loop", &[name]);
        let labels = Loop { next: self.locals.label(), body: self.locals.label() };
        self.jump(labels.next);
        self.put_label(labels.body);
        labels
    }

    fn end_loop(&mut self, labels: Loop) {
        self.put_label(labels.next);
        let has_next = self.call("moc.next_item", &[], Type::I32);
        self.code.push(self.b.if_then(has_next, self.b.goto(labels.body)));
    }
}
