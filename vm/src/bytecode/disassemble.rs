//! Bytecode as text for people to read.

use std::fmt::{self, Write};

use super::op::for_each_op;
use super::{
    BinaryOp, Callee, Case, ClassId, Condition, Const, FieldId, FuncId, Function, GlobalId, Module, Op, Position, Reg,
    Src, Target, Type, UnaryOp,
};

/// Longer source lines are cut, so that a program on one line is not printed again for each instruction.
const MAX_SOURCE_WIDTH: usize = 160;

impl Module {
    pub fn type_name(&self, ty: Type) -> &str {
        match ty {
            Type::Void => "void",
            Type::Bool => "bool",
            Type::I8 => "i8",
            Type::U16 => "u16",
            Type::I16 => "i16",
            Type::I32 => "i32",
            Type::I64 => "i64",
            Type::F32 => "f32",
            Type::F64 => "f64",
            Type::Any => "any",
            Type::Ref(class) => self.classes.get(class.index()).map_or("an unknown class", |class| &class.name),
        }
    }
}

/// The listing of a module whose indices are in range.
pub struct Disassembly<'m> {
    module: &'m Module,
    /// The lines of each of the module's files; none where the source is not at hand.
    sources: Vec<Vec<&'m str>>,
}

impl<'m> Disassembly<'m> {
    /// `source` gives the text of one of the module's files.
    pub fn new(module: &'m Module, source: impl Fn(&str) -> Option<&'m str>) -> Self {
        let sources = module.files.iter().map(|file| source(file).unwrap_or_default().lines().collect()).collect();
        Self { module, sources }
    }

    /// The listing of one function.
    pub fn function(&self, function: &Function) -> impl fmt::Display {
        fmt::from_fn(move |f| self.write_function(f, function))
    }

    fn write_tables(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let module = self.module;
        for (role, func) in [("entry", module.entry), ("fault handler", module.fault_handler)] {
            if let Some(func) = func {
                writeln!(f, "{role} {}", shown(&func, module))?;
            }
        }
        let mut fields = vec![Vec::new(); module.classes.len()];
        module.fields.iter().for_each(|field| fields[field.owner.index()].push(field));
        for (class, fields) in module.classes.iter().zip(fields) {
            if class.supers.is_empty() && class.methods.is_empty() && fields.is_empty() {
                continue;
            }
            write!(f, "\nclass {}", class.name)?;
            for (position, parent) in class.supers.iter().enumerate() {
                write!(f, "{} {}", if position == 0 { ":" } else { "," }, shown(parent, module))?;
            }
            writeln!(f)?;
            for field in fields {
                writeln!(f, "    field {}: {}", field.name, module.type_name(field.ty))?;
            }
            for (selector, func) in &class.methods {
                writeln!(f, "    method {} = {}", module.selectors[selector.index()].name, shown(func, module))?;
            }
        }
        if !module.globals.is_empty() {
            writeln!(f)?;
        }
        for global in &module.globals {
            let stable = if global.stable { "stable " } else { "" };
            writeln!(f, "{stable}global {}: {}", global.name, module.type_name(global.ty))?;
        }
        Ok(())
    }

    fn write_function(&self, f: &mut fmt::Formatter<'_>, function: &Function) -> fmt::Result {
        let module = self.module;
        let declare = |(index, &ty): (usize, &Type)| format!("r{index}: {}", module.type_name(ty));
        let registers: Vec<String> = function.registers.iter().enumerate().map(declare).collect();
        let (params, others) = registers.split_at(function.params().len());
        let keyword = if function.is_import() { "import" } else { "function" };
        writeln!(f, "{keyword} {}({}) -> {}", function.name, params.join(", "), module.type_name(function.result))?;
        for row in others.chunks(6) {
            writeln!(f, "    registers {}", row.join(", "))?;
        }
        let mut current_line = None;
        for (pc, op) in (0..).zip(&function.code) {
            if let Some(position) = function.position(pc)
                && current_line.replace((position.file, position.line)) != Some((position.file, position.line))
            {
                self.write_source(f, position)?;
            }
            writeln!(f, "{pc:>8}  {}", shown(op, module))?;
        }
        for handler in &function.handlers {
            let class = shown(&handler.class, module);
            let exception = shown(&handler.exception, module);
            let target = shown(&handler.target, module);
            writeln!(f, "    catch {class} from {}..{} into {exception} at {target}", handler.start, handler.end)?;
        }
        Ok(())
    }

    fn write_source(&self, f: &mut fmt::Formatter<'_>, Position { file, line, .. }: Position) -> fmt::Result {
        write!(f, "    ; {}:{line}", self.module.files[file as usize])?;
        if let Some(text) = line.checked_sub(1).and_then(|index| self.sources[file as usize].get(index as usize)) {
            write!(f, "  {:.MAX_SOURCE_WIDTH$}", text.trim())?;
        }
        writeln!(f)
    }
}

impl fmt::Display for Disassembly<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_tables(f)?;
        self.module.functions.iter().try_for_each(|function| write!(f, "\n{}", self.function(function)))
    }
}

/// A column of the instruction table, as text.
trait Show {
    fn show(&self, module: &Module, out: &mut dyn Write) -> fmt::Result;
}

fn shown(item: &impl Show, module: &Module) -> impl fmt::Display {
    fmt::from_fn(move |f| item.show(module, f))
}

macro_rules! show_op {
    ($($(#[$doc:meta])* $number:literal $mnemonic:literal $name:ident { $($field:ident: $ty:ty),* })*) => {
        impl Show for Op {
            fn show(&self, module: &Module, out: &mut dyn Write) -> fmt::Result {
                let mut operands: Vec<String> = match self {
                    $(Self::$name { $($field),* } => vec![$(shown($field, module).to_string()),*],)*
                };
                operands.retain(|operand| !operand.is_empty());
                out.write_str(format!("{:<12}{}", self.mnemonic(), operands.join(" ")).trim_end())
            }
        }
    };
}
for_each_op!(show_op);

macro_rules! show_as {
    ($($ty:ty => |$item:pat_param, $module:pat_param| ($($format:tt)*))*) => {$(
        impl Show for $ty {
            fn show(&self, $module: &Module, out: &mut dyn Write) -> fmt::Result {
                let $item = self;
                write!(out, $($format)*)
            }
        }
    )*};
}

show_as! {
    bool => |when, _| ("{}", if *when { "if" } else { "unless" })
    UnaryOp => |op, _| ("{}", op.name())
    BinaryOp => |op, _| ("{}", op.name())
    Condition => |condition, _| ("{}", condition.name())
    Reg => |reg, _| ("r{}", reg.0)
    Target => |target, _| ("@{}", target.0)
    Case => |case, _| ("{}: @{}", case.key, case.target.0)
    ClassId => |class, module| ("{}", module.classes[class.index()].name)
    FieldId => |field, module| (".{}", module.fields[field.index()].name)
    FuncId => |func, module| ("{}", module.functions[func.index()].name)
    GlobalId => |global, module| ("{}", module.globals[global.index()].name)
}

impl Show for Src {
    fn show(&self, module: &Module, out: &mut dyn Write) -> fmt::Result {
        match *self {
            Self::Reg(reg) => reg.show(module, out),
            Self::Const(Const::I32(value)) => write!(out, "{value}"),
            Self::Const(Const::I64(value)) => write!(out, "{value}L"),
            Self::Const(Const::F32(bits)) => write!(out, "{:?}f", f32::from_bits(bits)),
            Self::Const(Const::F64(bits)) => write!(out, "{:?}", f64::from_bits(bits)),
            Self::Const(Const::Null) => out.write_str("null"),
            Self::Const(Const::String(id)) => {
                write!(out, "{:?}", String::from_utf16_lossy(&module.strings[id.index()]))
            }
            Self::Const(Const::Small(value)) => write!(out, "#{value}"),
            Self::Const(Const::Atom(number)) => write!(out, "atom({number})"),
            Self::Const(Const::Class(class)) => write!(out, "class({})", shown(&class, module)),
        }
    }
}

impl Show for Callee {
    fn show(&self, module: &Module, out: &mut dyn Write) -> fmt::Result {
        match self {
            Self::Direct(func) => func.show(module, out),
            Self::Virtual(selector) => write!(out, "virtual {}", module.selectors[selector.index()].name),
        }
    }
}

impl<T: Show> Show for Option<T> {
    fn show(&self, module: &Module, out: &mut dyn Write) -> fmt::Result {
        self.iter().try_for_each(|item| item.show(module, out))
    }
}

impl<T: Show> Show for Box<[T]> {
    fn show(&self, module: &Module, out: &mut dyn Write) -> fmt::Result {
        let items: Vec<String> = self.iter().map(|item| shown(item, module).to_string()).collect();
        write!(out, "({})", items.join(", "))
    }
}
