//! The checked tree as text: a line for each node, indented below its parent.

use std::fmt::Write;

use super::godiva::{self, Construct, Sink, SlotKind, UpdateKind};
use super::{Expr, ExprKind, Invocation, Node, Stmt, StmtKind, Variable};
use crate::ir::symbols::{Constant, Field, joined};

impl Node<'_> {
    pub fn printed(self) -> String {
        let mut text = String::new();
        self.print(0, &mut text);
        text
    }

    fn print(self, depth: usize, text: &mut String) {
        let line = match self {
            Self::Member(member) => format!("{}({})", member.routine.name(), variables(member.body.parameters)),
            Self::Stmt(stmt) => statement(stmt),
            Self::Expr(expr) => typed_expression(expr),
        };
        _ = writeln!(text, "{:indent$}{line}", "", indent = 2 * depth);
        self.for_each_child(&mut |child| child.print(depth + 1, text));
    }
}

fn variables(variables: &[&Variable<'_>]) -> String {
    variables.iter().map(|it| format!("{} {}", it.ty, it.name.text)).collect::<Vec<_>>().join(", ")
}

fn field_name(field: &Field<'_>) -> String {
    format!("{}.{}", field.owner, field.name.text)
}

fn callee(invocation: &Invocation<'_>) -> String {
    let method = invocation.method;
    let parameters = method.parts.signature.get().map_or(&[][..], |signature| signature.parameters);
    let type_arguments = match invocation.type_arguments {
        [] => String::new(),
        types => format!("<{}>", joined(types.iter().copied(), ", ")),
    };
    format!("{}.{type_arguments}{}({})", method.owner, method.name.text, joined(parameters.iter().copied(), ", "))
}

fn typed_expression(expr: &Expr<'_>) -> String {
    let mut line = format!("{}: {}", expression(expr.kind), expr.ty);
    match expr.constant {
        Some(Constant::String(text)) => _ = write!(line, " = {:?}", String::from_utf16_lossy(text)),
        Some(Constant::Float(real)) => _ = write!(line, " = {real:?}"),
        Some(Constant::Double(real)) => _ = write!(line, " = {real:?}"),
        Some(other) => _ = write!(line, " = {}", String::from_utf16_lossy(&other.text(expr.ty).unwrap_or_default())),
        None if expr.effects.generates() => line.push_str(", generates"),
        None if expr.effects.fails_or_generates() => line.push_str(", can fail"),
        None => {}
    }
    line
}

fn expression(kind: ExprKind<'_>) -> String {
    match kind {
        ExprKind::Error(_) => "error".to_owned(),
        ExprKind::Literal => "literal".to_owned(),
        ExprKind::Local(variable) => format!("local {}", variable.name.text),
        ExprKind::This(class) => format!("{class}.this"),
        ExprKind::Field { field, .. } => format!("field {}", field_name(field)),
        ExprKind::Element { .. } => "element".to_owned(),
        ExprKind::Length(..) => "length".to_owned(),
        ExprKind::Call(call) => format!("call {}", callee(&call.invocation)),
        ExprKind::New(new) => format!("new {}", callee(&new.invocation)),
        ExprKind::NewArray { .. } => "new array".to_owned(),
        ExprKind::ArrayOf(_) => "array".to_owned(),
        ExprKind::CloneArray(_) => "clone".to_owned(),
        ExprKind::Unary(op, _) => op.symbol().to_owned(),
        ExprKind::Binary(operation, ..) => operation.op.symbol().to_owned(),
        ExprKind::Concatenation(_) => "concatenate".to_owned(),
        ExprKind::Assign { .. } => "=".to_owned(),
        ExprKind::Compound { operation, .. } => format!("{}=", operation.op.symbol()),
        ExprKind::Step { op, .. } => op.symbol().to_owned(),
        ExprKind::Conditional { .. } => "conditional".to_owned(),
        ExprKind::Convert(_) => "convert".to_owned(),
        ExprKind::Cast(_) => "cast".to_owned(),
        ExprKind::InstanceOf { binding: Some(binding), .. } => format!("instanceof {}", variables(&[binding])),
        ExprKind::InstanceOf { tested, .. } => format!("instanceof {tested}"),
        ExprKind::ClassLiteral(ty) => format!("{ty}.class"),
        ExprKind::Lambda(lambda) => format!("lambda ({})", variables(lambda.body.parameters)),
        ExprKind::Switch(switch) => format!("switch #{}", switch.target.0),
        ExprKind::Extension(node) => godiva_expression(node),
    }
}

fn statement(stmt: &Stmt<'_>) -> String {
    match stmt.kind {
        StmtKind::Empty => "empty".to_owned(),
        StmtKind::Error => "error".to_owned(),
        StmtKind::Block(_) => "block".to_owned(),
        StmtKind::Declare(declarations) => {
            format!("declare {}", variables(&declarations.iter().map(|it| it.variable).collect::<Vec<_>>()))
        }
        StmtKind::Class(local) => format!("class {}", local.class),
        StmtKind::Expr(_) => "evaluate".to_owned(),
        StmtKind::If { .. } => "if".to_owned(),
        StmtKind::Loop(it) => format!("loop #{}", it.target.0),
        StmtKind::ForEach(it) => format!("for each {} #{}", variables(&[it.current.variable]), it.target.0),
        StmtKind::Switch(switch) => format!("switch #{}", switch.target.0),
        StmtKind::Try(it) if it.catches.is_empty() => "try".to_owned(),
        StmtKind::Try(it) => {
            format!("try, catch {}", variables(&it.catches.iter().map(|catch| catch.variable).collect::<Vec<_>>()))
        }
        StmtKind::Labeled { label, target, .. } => format!("{}: #{}", label.text, target.0),
        StmtKind::Break(target) => format!("break #{}", target.0),
        StmtKind::Continue(target) => format!("continue #{}", target.0),
        StmtKind::Return(_) => "return".to_owned(),
        StmtKind::Yield(target, _) => format!("yield #{}", target.0),
        StmtKind::Throw(_) => "throw".to_owned(),
        StmtKind::Assert { .. } => "assert".to_owned(),
        StmtKind::Synchronized { .. } => "synchronized".to_owned(),
        StmtKind::ConstructorCalls(_) => "construct".to_owned(),
        StmtKind::Initializers(_) => "initialisers".to_owned(),
        StmtKind::SharedInitializers(class) => format!("initialisers of {class}"),
        StmtKind::InitializeField(field, _) => format!("initialise {}", field_name(field)),
        StmtKind::Extension(node) => godiva_statement(node),
    }
}

fn godiva_expression(node: &godiva::Expr<'_>) -> String {
    use godiva::Expr::*;
    let word = match *node {
        BigInt(digits) => return format!("{digits}b"),
        Default => "default",
        OrElse(_) => "or else",
        TableWithDefault(_) => "table with default",
        Truth(_) => "truth",
        Require(_) => "require",
        Conjunction(_) => "conjunction",
        Disjunction(_) => "disjunction",
        Alternation(_) => "alternation",
        Comparison(comparison) => return format!("compare {}", comparison.relation.symbol()),
        Count(_) => "count",
        Elements(_) => "elements",
        Iterate(..) => "iterate",
        AllResults(_) => "all results",
        Collect(_) => "collect",
        Dynamic { op, .. } => return format!("dynamic {}", op.symbol()),
        Extreme(op, _) => op.symbol(),
        ElementWise(it) => match it.sink {
            Sink::Collect { .. } => "element-wise",
            Sink::Overwrite => "element-wise in place",
            Sink::Fold { .. } => "fold",
        },
        ReduceNumbers(op, _) => return format!("reduce {}", op.symbol()),
        Juxtaposition(_) => "juxtapose",
        Expansion(it) => match it.of {
            Construct::Operation(op) => op.symbol(),
            Construct::Change => "change",
            Construct::Text => "juxtapose",
            Construct::Other => "hold",
        },
        Slot(slot) => match slot.kind {
            SlotKind::ListElement => "list element",
            SlotKind::TableEntry => "table entry",
            SlotKind::TableDefault => "table default",
            SlotKind::DynamicElement => "dynamic element",
            SlotKind::DynamicField(name) => return format!("dynamic field {}", name.text),
        },
        Store(_) => "store",
        Update(it) if it.kind == UpdateKind::InPlace => "update in place",
        Update(_) => "update",
        Swap(_) => "swap",
        Declare(binding) => return format!("declare {}", binding.variable.name.text),
        RunTimeOverload(it) => return format!("choose {} at run time", it.name),
        DynamicCall { name, .. } => return format!("dynamic call {}", name.text),
        ForeignCall { name, .. } => return format!("foreign call {}", name.text),
    };
    word.to_owned()
}

fn godiva_statement(node: &godiva::Stmt<'_>) -> String {
    match node {
        godiva::Stmt::Suspend(_) => "suspend".to_owned(),
        godiva::Stmt::Fail => "fail".to_owned(),
        godiva::Stmt::Reject(target) => format!("reject #{}", target.0),
        godiva::Stmt::Every { target, .. } => format!("every #{}", target.0),
        godiva::Stmt::Scan(scan) => format!("scan #{}", scan.target.0),
        godiva::Stmt::Pattern(pattern) => format!("pattern #{}", pattern.target.0),
        godiva::Stmt::Prologue(_) => "prologue".to_owned(),
        godiva::Stmt::Show(_) => "show".to_owned(),
    }
}
