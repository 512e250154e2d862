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
    pub fn count_nodes(&mut self, count: u64) -> Result<(), Fault> {
        self.nodes_made += count;
        if self.nodes_made > MAX_NODES {
            return Err(ErrorName::ExpansionDepth.fault(format_args!("macros made more than {MAX_NODES} nodes")));
        }
        Ok(())
    }
}

impl Values<'_> {
    /// The expression as which `value` fills a hole, if it can. New nodes come from `source`.
    pub fn as_operand(&mut self, value: Any, source: u32) -> Result<Option<SyntaxNode>, Fault> {
        use NodeKind::*;
        let wrappers: &[NodeKind] = match self.datum(value) {
            Datum::None => &[NoneLitExpr],
            Datum::Bool(_) => &[BoolNode, BoolLitExpr],
            Datum::Int(_) => &[IntNode, IntLitExpr],
            Datum::Str(_) => &[StrNode, StrLitExpr],
            Datum::Node(node) => match self.kind(node).category() {
                Category::Expression => return Ok(Some(node)),
                Category::Statement => &[DoExpr],
                Category::Block => &[BlockStatement, DoExpr],
                Category::Leaf | Category::Declaration | Category::Part => &[],
            },
            Datum::List(_) | Datum::Callable(_) | Datum::Foreign => &[],
        };
        let mut wrapped: Option<SyntaxNode> = None;
        for &kind in wrappers {
            let part = [wrapped.map_or(value, |node| node.0.into())];
            let parts = self.heap.new_array(if kind == NoneLitExpr { &[] } else { &part })?;
            wrapped = Some(self.new_node(kind, parts, Origin { source, mark: 0 })?);
        }
        Ok(wrapped)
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
    let operand = values.as_operand(value, source as u32)?;
    operand.map(|node| node.0.into()).ok_or_else(|| ErrorName::Type.fault(values.misfit(value)))
}

/// Builds the node that `template` is the image of. Its nodes are the sources from `first_source` on.
fn quote(rt: &mut Runtime, template: Str, holes: Array<Any>, first_source: i32) -> Result<Any, Fault> {
    let first = Origin { source: first_source as u32, mark: rt.state::<MacroTime>().mark };
    let mut reader = Reader::new(Values::of(rt)?, template.units(), Some(holes), first);
    let (node, made) = (reader.value()?, reader.nodes_made());
    if first.mark != 0 {
        rt.state::<MacroTime>().count_nodes(made as u64)?;
    }
    Ok(node)
}

/// What a variable starts with that a macro has left `value` in.
fn starting_value(rt: &mut Runtime, value: Any) -> Result<Any, Fault> {
    Ok(if Values::of(rt)?.reaches_callable(value, &mut Default::default()) { Any::NULL } else { value })
}
