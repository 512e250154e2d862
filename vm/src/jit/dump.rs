//! The graph as text, for `MVM_JIT_DUMP`.

use std::fmt;

use super::graph::{End, Graph, Node, Value};

impl fmt::Display for Graph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |value: &Value| self.integer(*value).map_or(format!("v{}", value.0), |bits| bits.to_string());
        let names = |values: &[Value]| values.iter().map(name).collect::<Vec<String>>().join(", ");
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
        }
        Ok(())
    }
}
