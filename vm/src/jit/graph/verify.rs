//! Checks the rules that every pass must keep: the shape of edges, SSA dominance, types, and deoptimisation states.

use super::{BlockId, End, Exit, Graph, Location, Node, Opcode, StateId, Test, Value};
use crate::bytecode::{BinaryOp, Callee, FuncId, Op, Type};
use crate::jit::cfg::Cfg;
use crate::machine::Vm;

/// A broken rule, in words.
type Check = Result<(), String>;

fn require(holds: bool, problem: &str) -> Check {
    if holds { Ok(()) } else { Err(problem.to_owned()) }
}

/// A block's parameters are at step 0, its nodes follow, and its end is last.
#[derive(Clone, Copy)]
struct Point {
    block: BlockId,
    step: usize,
}

/// A cast leaves its value as it is, so the graph knows only bounds on classes, and all pointers count as one type.
fn erased(ty: Type) -> Type {
    if ty.is_pointer() { Type::Any } else { ty.widened() }
}

struct Verifier<'v> {
    graph: &'v Graph,
    vm: &'v Vm,
    func: FuncId,
    cfg: Cfg,
    definitions: Vec<Option<Point>>,
}

impl Graph {
    /// Checks the reachable code, which is that of `func` or of a loop in it.
    pub(crate) fn verify(&self, vm: &Vm, func: FuncId) -> Check {
        let mut verifier = Verifier { graph: self, vm, func, cfg: self.cfg(), definitions: Vec::new() };
        verifier.find_definitions()?;
        require(verifier.cfg.predecessors[0].is_empty(), "something jumps to the entry")?;
        for &block in &verifier.cfg.order {
            let body = &self.blocks[block].body;
            for (&value, step) in body.iter().zip(1..) {
                let checked = verifier.node(&self[value], Point { block, step });
                checked.map_err(|problem| format!("v{}: {problem}", value.0))?;
            }
            let checked = verifier.end(Point { block, step: body.len() + 1 });
            checked.map_err(|problem| format!("the end of block{block}: {problem}"))?;
        }
        Ok(())
    }
}

impl Verifier<'_> {
    fn find_definitions(&mut self) -> Check {
        self.definitions = vec![None; self.graph.nodes.len()];
        for &block in &self.cfg.order {
            let params = self.graph.blocks[block].params.iter().map(|&param| (param, 0));
            let body = self.graph.blocks[block].body.iter().copied().zip(1..);
            for (value, step) in params.chain(body) {
                if self.definitions[value.index()].replace(Point { block, step }).is_some() {
                    return Err(format!("v{} is defined twice", value.0));
                }
                if step == 0 && self.graph[value].op != Opcode::Param {
                    return Err(format!("v{} is not a parameter", value.0));
                }
            }
        }
        Ok(())
    }

    fn available(&self, value: Value, at: Point) -> Check {
        let is_defined = match self.definitions[value.index()] {
            Some(definition) if definition.block == at.block => definition.step < at.step,
            Some(definition) => self.cfg.dominates(definition.block, at.block),
            None => self.graph.bits(value).is_some(),
        };
        if is_defined { Ok(()) } else { Err(format!("no definition of v{} dominates it", value.0)) }
    }

    fn has_type(&self, value: Value, wanted: Type) -> Check {
        let found = self.graph[value].ty;
        if erased(found) == erased(wanted) { Ok(()) } else { Err(format!("v{} is {found:?}, not {wanted:?}", value.0)) }
    }

    fn have_types(&self, values: &[Value], wanted: &[Type]) -> Check {
        if values.len() != wanted.len() {
            return Err(format!("it has {} values for {} places", values.len(), wanted.len()));
        }
        values.iter().zip(wanted).try_for_each(|(&value, &ty)| self.has_type(value, ty))
    }

    fn node(&self, node: &Node, at: Point) -> Check {
        node.args.iter().try_for_each(|&arg| self.available(arg, at))?;
        let result = self.result_of(node)?;
        require(erased(result) == erased(node.ty), "its result has the wrong type")?;
        self.vectors(node)?;
        let needs_exit = matches!(
            node.op,
            Opcode::New(_) | Opcode::NewArray(_) | Opcode::CheckElement | Opcode::Guard(_) | Opcode::Anchor
        );
        match node.exit {
            Some(exit) => {
                require(needs_exit || matches!(node.op, Opcode::Call(_)), "it cannot take an exit")?;
                self.exit(exit, at)
            }
            None => require(!needs_exit, "it has no exit"),
        }
    }

    /// Checks the operands, and gives the type that the result must have.
    #[deny(clippy::wildcard_enum_match_arm)]
    fn result_of(&self, node: &Node) -> Result<Type, String> {
        let takes = |types: &[Type]| self.have_types(&node.args, types);
        let first = node.args.first().map(|&first| &self.graph[first]);
        let first_type = first.map_or(Type::Void, |first| first.ty);
        match node.op {
            Opcode::Const(_) | Opcode::Object(_) | Opcode::Param | Opcode::Alias | Opcode::Virtual => {
                Err("it cannot be in a block".to_owned())
            }
            Opcode::Unary(op) => op.result(first_type).ok_or_else(|| "its operator does not apply".to_owned()),
            Opcode::Binary(op) => self.arithmetic(op, node).map(|()| node.ty),
            Opcode::Checked(op) => {
                require(node.ty.size() == 8 && op.applies_to_small(), "it cannot be checked")?;
                self.arithmetic(op, node).map(|()| node.ty)
            }
            Opcode::Convert => {
                require(node.args.len() == 1 && erased(first_type) != erased(node.ty), "it converts nothing")?;
                Ok(node.ty)
            }
            Opcode::Test(test) => self.test(test, node).map(|()| Type::I32),
            Opcode::Select => takes(&[Type::I32, node.ty, node.ty]).map(|()| node.ty),
            Opcode::Class => takes(&[Type::Any]).map(|()| Type::I32),
            Opcode::Length => takes(&[Type::Any, Type::I32]).map(|()| Type::I32),
            Opcode::Load(location) => {
                self.address(location, &node.args)?;
                Ok(if let Location::Register(_) = location { node.ty } else { self.vm.stored_type(location) })
            }
            Opcode::Store(location) => {
                let (&value, address) = node.args.split_last().ok_or("it stores nothing")?;
                self.address(location, address)?;
                self.has_type(value, self.vm.stored_type(location)).map(|()| Type::Void)
            }
            Opcode::New(_) if node.args.is_empty() => Ok(Type::Any),
            Opcode::New(class) => {
                let fields: Vec<Type> =
                    self.vm.runtime.heap.layout(class).fields.iter().map(|field| field.ty).collect();
                takes(&fields).map(|()| Type::Any)
            }
            Opcode::NewArray(_) => takes(&[Type::I32]).map(|()| Type::Any),
            Opcode::Call(callee) => takes(self.vm.params_of(callee)).map(|()| self.vm.result_of(callee)),
            Opcode::Status => {
                let follows_call = first.is_some_and(|call| matches!(call.op, Opcode::Call(_)) && call.exit.is_none());
                require(follows_call, "it is not of a call without an exit").map(|()| Type::I32)
            }
            Opcode::CheckElement => takes(&[Type::Any, Type::Any]).map(|()| Type::Void),
            Opcode::Guard(_) => require(first_type == Type::I32, "it has no condition").map(|()| Type::Void),
            Opcode::Anchor | Opcode::Poll => takes(&[]).map(|()| Type::Void),
            Opcode::Splat | Opcode::FoldLanes(_) => takes(&[node.ty]).map(|()| node.ty),
        }
    }

    fn arithmetic(&self, op: BinaryOp, node: &Node) -> Check {
        // The bits of a small integer may be added to, so a pointer will do for a 64-bit integer.
        let word = |ty: Type| if ty.is_pointer() { Type::I64 } else { ty };
        let [a, b] = node.args[..] else { return Err("it needs two operands".to_owned()) };
        let ty = word(node.ty);
        require(ty.is_integer() || ty.is_float() && op.applies_to_floats(), "its operator does not apply")?;
        require(word(self.graph[a].ty) == ty, "its first operand has the wrong type")?;
        let second = if op.is_shift() { Type::I32 } else { ty };
        require(word(self.graph[b].ty) == second, "its second operand has the wrong type")
    }

    fn test(&self, test: Test, node: &Node) -> Check {
        let first = node.args.first().map(|&first| &self.graph[first]);
        let ty = first.map_or(Type::Void, |first| first.ty);
        match test {
            Test::Equal | Test::Less => self.have_types(&node.args, &[ty, ty]),
            Test::LessOrEqual | Test::Below => {
                let applies = if test == Test::Below { ty.is_integer() } else { ty.is_float() };
                require(applies, "its test does not apply")?;
                self.have_types(&node.args, &[ty, ty])
            }
            Test::IsSmall | Test::IsPointer => self.have_types(&node.args, &[Type::Any]),
            Test::IsSubclass(_) | Test::HasMethod(_) => self.have_types(&node.args, &[Type::I32]),
            Test::Overflowed => {
                require(first.is_some_and(|first| matches!(first.op, Opcode::Checked(_))), "nothing was checked")
            }
            Test::StackIsFull => self.have_types(&node.args, &[]),
        }
    }

    fn address(&self, location: Location, operands: &[Value]) -> Check {
        match location {
            Location::Field(_) => self.have_types(operands, &[Type::Any]),
            Location::Element(_) => {
                let is_wide = operands.last().is_some_and(|&index| self.graph[index].ty == Type::I64);
                self.have_types(operands, &[Type::Any, if is_wide { Type::I64 } else { Type::I32 }])
            }
            Location::Global(_) | Location::Register(_) | Location::Exception => self.have_types(operands, &[]),
        }
    }

    fn vectors(&self, node: &Node) -> Check {
        let lanes = match node.op {
            Opcode::Splat => 0..0,
            Opcode::FoldLanes(_) => 0..1,
            _ if node.is_vector => node.lane_operands(),
            _ => 0..0,
        };
        let fits = |(index, &arg): (usize, &Value)| self.graph[arg].is_vector == lanes.contains(&index);
        require(node.args.iter().enumerate().all(fits), "it mixes vectors and scalars")
    }

    fn end(&self, at: Point) -> Check {
        let end = &self.graph.blocks[at.block].end;
        end.operands().iter().try_for_each(|&operand| self.available(operand, at))?;
        let result = self.vm.result_of(Callee::Direct(self.func));
        match end {
            End::Open => Err("it is open".to_owned()),
            End::Jump(target, args) => {
                let params = &self.graph.blocks[*target].params;
                if args.len() != params.len() {
                    return Err(format!("it passes {} values for {} parameters", args.len(), params.len()));
                }
                args.iter().zip(params).try_for_each(|(&arg, &param)| {
                    require(self.graph[arg].is_vector == self.graph[param].is_vector, "it mixes vectors and scalars")?;
                    self.has_type(arg, self.graph[param].ty)
                })
            }
            End::Branch(condition, targets) => self.choice(*condition, targets),
            End::Switch(value, keys, targets) => {
                require(targets.len() == keys.len() + 1, "its keys and blocks differ in number")?;
                self.choice(*value, targets)
            }
            End::Return(Some(value)) => self.has_type(*value, result),
            End::Return(None) => require(result == Type::Void, "it returns nothing"),
            End::Fail => Ok(()),
            End::TailCall(callee, args) => self.have_types(args, self.vm.params_of(*callee)),
            End::Leave(exit, ..) => self.exit(*exit, at),
        }
    }

    fn choice(&self, value: Value, targets: &[BlockId]) -> Check {
        let is_private =
            |&target: &BlockId| self.cfg.predecessors[target].len() == 1 && self.graph.blocks[target].params.is_empty();
        require(targets.iter().all(is_private), "only a jump may lead to a join or to parameters")?;
        self.has_type(value, Type::I32)
    }

    fn exit(&self, exit: Exit, at: Point) -> Check {
        let Exit::Deoptimise(state) = exit else { return Ok(()) };
        self.state(state, at).map_err(|problem| format!("in its state, {problem}"))
    }

    fn state(&self, id: StateId, at: Point) -> Check {
        let state = self.graph.state(id);
        require(!state.frames.is_empty(), "there is no frame")?;
        let mut types = Vec::with_capacity(state.values.len());
        for (frame, depth) in state.frames.iter().zip(1..) {
            let function = &self.vm.module.functions[frame.site.func.index()];
            let op = function.code.get(frame.site.pc as usize).ok_or("a frame is past the end of its code")?;
            require(depth == state.frames.len() || matches!(op, Op::Call { .. }), "an outer frame is not at a call")?;
            types.extend(frame.live.iter().map(|reg| function.registers[reg.index()]));
        }
        for &(object, class) in &state.objects {
            let node = &self.graph[object];
            require(node.op == Opcode::Virtual && node.ty == Type::Ref(class), "an object is not virtual")?;
            types.extend(self.vm.runtime.heap.layout(class).fields.iter().map(|field| field.ty));
        }
        self.have_types(&state.values, &types)?;
        for &value in state.values.iter().filter(|&&value| !state.lists(value)) {
            self.available(value, at)?;
            require(!self.graph[value].is_vector, "a value is a vector")?;
        }
        Ok(())
    }
}
