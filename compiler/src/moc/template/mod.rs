//! Compiles a template to the typed IR: its blocks, conditions and choices become jumps, and all else calls of the
//! natives in [`host`](super::host).
//!
//! Only a fault in the structure is a compile error. Any other is compiled to a failure, in case it is never reached.

mod condition;
mod expansion;
mod formatters;
mod source;
mod structure;

use self::source::{OwnedText, Text};
use super::host::pack;
use super::text;
use crate::diagnostic::Diagnostic;
use crate::ir::typed::{Builder, Expr, Label, Locals, Program, Type};
use crate::unit::Unit;

struct Compiler<'c, 'a> {
    unit: &'c Unit<'a>,
    program: &'c mut Program<'a>,
    b: Builder<'a>,
    locals: Locals,
    /// Flat, so that blocks may nest to any depth.
    code: Vec<Expr<'a>>,
    /// How many formatters enclose the text being compiled.
    depth: usize,
    /// The outermost of those has one in it that needs its column.
    needs_column: bool,
}

/// A loop whose body is being compiled.
#[derive(Clone, Copy)]
struct Loop {
    next: Label,
    body: Label,
}

/// Makes the template the program's entry.
pub fn compile<'a>(unit: &Unit<'a>, path: &str, template: &[u8], program: &mut Program<'a>) {
    let file = text::register(unit, path, unit.arena.alloc_slice_copy(template));
    let (b, locals) = (Builder::new(unit.arena), Locals::default());
    let mut compiler = Compiler { unit, program, b, locals, code: Vec::new(), depth: 0, needs_column: false };
    compiler.template(OwnedText::spliced(template, file.base).text());
    let Compiler { locals, code, .. } = compiler;
    let entry = program.declare("template", &[], Type::Void);
    program.define(entry, locals, b.statements(&code));
    program.module.entry = Some(entry.id);
    program.module.call_depth = 1;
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
        let texts =
            [error.message.as_str(), error.help.as_deref().unwrap_or_default()].map(|it| self.bytes(it.as_bytes()));
        self.emit("moc.fail", &[texts[0], texts[1], self.b.i64(pack(error.span()))]);
    }

    fn write(&mut self, bytes: &[u8]) {
        if !bytes.is_empty() {
            let text = self.bytes(bytes);
            self.emit("moc.write", &[text]);
        }
    }

    /// Expands `text` for a native to take. Gives where its expansion starts.
    fn operand(&mut self, text: Text<'_>) -> Expr<'a> {
        let (start, mark) = (self.locals.local(Type::I32), self.call("moc.mark", &[], Type::I32));
        self.code.push(self.b.set(start, mark));
        self.expand(text);
        self.b.get(start)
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

    /// `header` is what follows `foreach`.
    fn begin_loop(&mut self, header: Text<'_>) -> Result<Loop, Diagnostic> {
        let (name, rest) = header.word();
        let (keyword, mut lists) = rest.word();
        if keyword.bytes != b"in" || lists.trim().is_empty() {
            let message =
                format!("expected `foreach NAME in LIST`, found {}", text::quote(&[b"foreach", header.bytes].concat()));
            return Err(Diagnostic::error(header.span(), message));
        }
        while let (list, rest) = lists.word()
            && !list.is_empty()
        {
            let args = [self.bytes(list.bytes), self.place(list)];
            self.emit("moc.add_list", &args);
            lists = rest;
        }
        let name = self.bytes(name.bytes);
        self.emit("moc.enter_loop", &[name]);
        let labels = Loop { next: self.locals.label(), body: self.locals.label() };
        self.jump(labels.next);
        self.put_label(labels.body);
        Ok(labels)
    }

    fn end_loop(&mut self, labels: Loop) {
        self.put_label(labels.next);
        let has_next = self.call("moc.next_item", &[], Type::I32);
        self.code.push(self.b.if_then(has_next, self.b.goto(labels.body)));
    }
}
