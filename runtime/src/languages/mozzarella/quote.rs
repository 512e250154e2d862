//! Evaluates quotes.

use super::image::Reader;
use super::{Category, Datum, ErrorName, NodeKind, Origin, SyntaxNode, Values};
use crate::{Any, Array, Fault, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.fill_hole", fill_hole);
    natives.add("mozzarella.quote", quote);
    natives.add("mozzarella.starting_value", starting_value);
}

/// How many nodes all the macros of a program may make.
const MAX_NODES: u64 = 10_000_000;

/// What the compiler tells the natives of the VM on which it runs macros.
#[derive(Default)]
pub struct MacroTime {
    /// That of the running macro call, or 0 when none is running.
    pub mark: u32,
    pub nodes_made: u64,
}

impl MacroTime {
    pub(super) fn is_running(&self) -> bool {
        self.mark != 0
    }

    pub fn count_nodes(&mut self, count: u64) -> Result<(), Fault> {
        self.nodes_made += count;
        if self.nodes_made > MAX_NODES {
            return Err(ErrorName::ExpansionDepth.fault(format_args!("macros made more than {MAX_NODES} nodes")));
        }
        Ok(())
    }

    /// A running program may quote without limit.
    fn count_quoted(&mut self, count: usize) -> Result<(), Fault> {
        if self.is_running() { self.count_nodes(count as u64) } else { Ok(()) }
    }
}

impl Values<'_> {
    /// The expression as which `value` fills a hole, if it can. New nodes come from `source`.
    pub fn as_operand(&mut self, value: Any, source: u32) -> Result<Option<SyntaxNode>, Fault> {
        let operand = self.wrappers(value).map(|wrappers| self.wrap(value, wrappers, source)).transpose()?;
        Ok(operand.and_then(Any::as_obj).map(SyntaxNode))
    }

    /// The nodes that turn `value` into an expression, innermost first, if any do.
    fn wrappers(&self, value: Any) -> Option<&'static [NodeKind]> {
        use NodeKind::*;
        Some(match self.datum(value) {
            Datum::None => &[NoneLitExpr],
            Datum::Bool(_) => &[BoolNode, BoolLitExpr],
            Datum::Int(_) => &[IntNode, IntLitExpr],
            Datum::Str(_) => &[StrNode, StrLitExpr],
            Datum::Node(node) => match self.kind(node).category() {
                Category::Expression => &[],
                Category::Statement => &[DoExpr],
                Category::Block => &[BlockStatement, DoExpr],
                Category::Leaf | Category::Declaration | Category::Part => return None,
            },
            Datum::List(_) | Datum::Dictionary(_) | Datum::Callable(_) | Datum::Foreign => return None,
        })
    }

    fn wrap(&mut self, value: Any, wrappers: &[NodeKind], source: u32) -> Result<Any, Fault> {
        wrappers.iter().try_fold(value, |inner, &kind| {
            let part = [inner];
            let parts = self.heap.new_array(if kind == NodeKind::NoneLitExpr { &[] } else { &part })?;
            Ok(self.new_node(kind, parts, Origin { source, mark: 0 })?.0.into())
        })
    }

    /// Says what `value` is, which cannot fill a hole, and what could.
    pub fn misfit(&self, value: Any) -> String {
        let what = match self.datum(value) {
            Datum::Node(node) => format!("a node of the kind {}", self.kind(node).name()),
            _ => format!("a value of the type {}", self.type_name(value)),
        };
        format!("{what} cannot stand in code\nnote: an Int, Str, Bool, none, expression, statement or Block can")
    }
}

fn fill_hole(rt: &mut Runtime, value: Any, source: i32) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    let wrappers = values.wrappers(value).ok_or_else(|| ErrorName::Type.fault(values.misfit(value)))?;
    let operand = values.wrap(value, wrappers, source as u32)?;
    rt.state::<MacroTime>().count_quoted(wrappers.len())?;
    Ok(operand)
}

/// Builds the node that `template` is the image of. Its nodes are the sources from `first_source` on.
fn quote(rt: &mut Runtime, template: Str, holes: Array<Any>, first_source: i32) -> Result<Any, Fault> {
    let first = Origin { source: first_source as u32, mark: rt.state::<MacroTime>().mark };
    let mut reader = Reader::new(Values::of(rt)?, template.units(), Some(holes), first);
    let node = reader.value()?;
    let made = reader.nodes_made();
    rt.state::<MacroTime>().count_quoted(made)?;
    Ok(node)
}

/// What a variable starts with that a macro has left `value` in.
fn starting_value(rt: &mut Runtime, value: Any) -> Result<Any, Fault> {
    Ok(if Values::of(rt)?.reaches_callable(value, &mut Default::default()) { Any::NULL } else { value })
}
