//! The graph as text, for `MVM_JIT_DUMP` and for the messages of failed tests.

use std::collections::BTreeSet;
use std::fmt;

use super::{End, Graph, Node, State, Value};

impl fmt::Display for Graph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |value: &Value| self.integer(*value).map_or(format!("v{}", value.0), |bits| bits.to_string());
        let names = |values: &[Value]| values.iter().map(name).collect::<Vec<String>>().join(", ");
        let mut states = BTreeSet::new();
        for id in self.cfg().order {
            let block = &self.blocks[id];
            writeln!(f, "block{id}({}) x{}", names(&block.params), block.frequency)?;
            for &value in &block.body {
                let Node { op, args, exit, .. } = &self[value];
                let exit = exit.map_or(String::new(), |exit| format!(" else {exit:?}"));
                writeln!(f, "    {} = {op:?} {}{exit}", name(&value), names(args))?;
            }
            match &block.end {
                End::Jump(target, args) => writeln!(f, "    Jump block{target}({})", names(args))?,
                end => writeln!(f, "    {end:?}")?,
            }
            states.extend(block.body.iter().filter_map(|&value| self.state_of(value)).chain(block.end.state()));
        }
        for id in states {
            let State { frames, objects, values, reason, .. } = self.state(id);
            let pcs: Vec<u32> = frames.iter().map(|frame| frame.site.pc).collect();
            let objects: Vec<Value> = objects.iter().map(|&(object, _)| object).collect();
            writeln!(f, "{id:?} at {pcs:?}, {reason:?}: values ({}), virtual ({})", names(values), names(&objects))?;
        }
        Ok(())
    }
}
