//! Random statements, other than loops and calls.

use mvm_vm::bytecode::{BinaryOp, Callee, Case, ClassId, Condition, Op, Type};

use super::assembler::{NULL, int, small};
use super::generator::{Aim, CLOCK, Generator, INTS_TYPE, NODE_TYPE};
use super::world::*;

impl Generator<'_> {
    /// What a function starts with, so that a kernel is sure to have what its aim is named for.
    pub fn opening(&mut self) {
        if self.is_helper {
            if matches!(self.aim, Aim::Aliases | Aim::Calls) && self.one_in(3) {
                self.try_catch(Self::raise);
            }
            return;
        }
        if self.one_in(3) {
            self.statement();
        }
        let is_guarded = self.one_in(4);
        match self.aim {
            Aim::Vectors => self.element_wise_loop(),
            Aim::Loops if is_guarded => self.try_catch(Self::counted_loop),
            Aim::Loops => self.counted_loop(),
            Aim::Irreducible => self.irreducible_cycle(),
            Aim::Calls => self.call(),
            Aim::Escapes | Aim::Aliases | Aim::Numbers | Aim::Dynamic => {}
        }
    }

    pub fn statement(&mut self) {
        self.budget = self.budget.saturating_sub(1);
        let aimed: &[fn(&mut Self)] = match self.aim {
            Aim::Escapes | Aim::Irreducible => &[
                Self::assign_node,
                Self::link,
                Self::link,
                Self::escape,
                Self::escape,
                Self::compare_identity,
                Self::link_and_look_again,
                Self::store_field,
                Self::read,
                Self::branch,
                Self::branch,
                Self::counted_loop,
            ],
            Aim::Aliases => &[
                Self::read_around,
                Self::read_around,
                Self::read_around,
                Self::count_faults_around,
                Self::store_field,
                Self::store_narrow,
                Self::store_element,
                Self::link,
            ],
            Aim::Vectors => &[Self::element_wise_loop, Self::assign_array, Self::assign_number, Self::assign_number],
            Aim::Loops => &[
                Self::read,
                Self::read,
                Self::read,
                Self::store_element,
                Self::store_field,
                Self::under_check,
                Self::under_check,
                Self::branch,
                Self::counted_loop,
            ],
            Aim::Numbers => &[Self::assign_number, Self::read, Self::read, Self::branch, Self::nested_comparisons],
            Aim::Dynamic => &[Self::assign_dynamic, Self::step_if_ordered, Self::store_item, Self::dynamic_loop],
            Aim::Calls => &[Self::call, Self::call, Self::guarded_block, Self::leave, Self::read, Self::store_field],
        };
        let general: &[fn(&mut Self)] = &[
            Self::assign_number,
            Self::assign_node,
            Self::assign_array,
            Self::store_field,
            Self::store_element,
            Self::store_narrow,
            Self::store_global,
            Self::copy_elements,
            Self::escape,
            Self::under_check,
            Self::branch,
            Self::switch,
            Self::counted_loop,
            Self::guarded_block,
            Self::call,
            Self::call,
            Self::leave,
            Self::leave,
        ];
        let choices = if self.one_in(4) { general } else { aimed };
        self.pick(choices)(self);
    }

    /// At least one statement, even if the budget is spent.
    pub fn block(&mut self) {
        if self.budget == 0 {
            return self.pick(&[Self::store_global, Self::store_field, Self::read])(self);
        }
        for _ in 0..self.rng.u32(1..=3).min(self.budget) {
            self.statement();
        }
    }

    fn assign(&mut self, ty: Type, depth: u32) {
        let value = self.value(ty, depth);
        let variable = self.written_variable(ty);
        self.asm.assign(variable, value);
    }

    fn assign_number(&mut self) {
        let ty = self.number_type();
        self.assign(ty, 2);
    }

    fn assign_node(&mut self) {
        self.assign(NODE_TYPE, 1);
    }

    fn assign_array(&mut self) {
        self.assign(INTS_TYPE, 1);
    }

    fn assign_dynamic(&mut self) {
        self.assign(Type::Any, 2);
    }

    fn read(&mut self) {
        let is_arithmetic = self.aim == Aim::Numbers;
        let ty = if is_arithmetic || self.one_in(5) { self.number_type() } else { Type::I32 };
        let depth = if is_arithmetic { 3 } else { self.rng.u32(1..=2) };
        let value = self.value(ty, depth);
        self.observe(value);
    }

    /// Reads one place before and after something that may write it.
    fn read_around(&mut self) {
        let seed = self.rng.u64(..);
        let read = |this: &mut Self| {
            let value = this.with_seed(seed, |this| this.number_from_memory(Type::I32, 0));
            this.observe(value);
        };
        read(self);
        let writers = [Self::store_field, Self::store_element, Self::store_global, Self::call, Self::copy_elements];
        let writer = if self.one_in(3) { Self::block } else { self.pick(&writers) };
        match self.rng.u32(..4) {
            0 => self.under(Self::unless_clock, writer),
            1 => self.try_catch(writer),
            _ => writer(self),
        }
        read(self);
    }

    fn link(&mut self) {
        let holder = self.node(0);
        let field = self.link_field();
        let depth = self.rng.u32(..3) / 2;
        let held = if field == SIDE && self.one_in(5) { NULL } else { self.node(depth) };
        self.asm.set_field(holder, field, held);
    }

    /// Links two nodes, lets other things happen, and asks whether they are still linked.
    fn link_and_look_again(&mut self) {
        let [holder, held] = [(); 2].map(|()| if self.one_in(2) { self.new_node() } else { self.node(0) });
        let field = self.link_field();
        self.asm.set_field(holder, field, held);
        if self.one_in(2) {
            self.asm.set_global(KEPT, held);
        }
        let test = if self.one_in(2) { Self::unless_clock } else { Self::unless_anything };
        self.under(test, |this| {
            // A store that may alias leaves the load below to scalar replacement.
            let other = this.shared_node();
            this.asm.set_field(other, field, other);
            if this.one_in(2) {
                this.block();
            }
        });
        let found = self.asm.field(holder, field);
        let is_same = self.asm.compare(Condition::Eq, found, held);
        self.observe(is_same);
    }

    fn escape(&mut self) {
        if self.one_in(2) {
            return self.under(Self::unless_clock, Self::escape_now);
        }
        self.escape_now();
    }

    fn escape_now(&mut self) {
        let node = self.node(0);
        match self.rng.u32(..8) {
            0..4 => self.asm.set_global(KEPT, node),
            4 => _ = self.asm.call(Type::I32, IDENTITY_HASH, &[node]),
            5 => {
                let origin = self.asm.global(ORIGIN);
                self.asm.set_field(origin, SIDE, node);
            }
            _ => {
                let nodes = self.asm.global(NODES);
                let leaves = self.asm.global(LEAVES);
                let array = if self.one_in(3) { self.rarely(leaves, nodes) } else { nodes };
                let index = self.clock_bits(3);
                self.asm.set_element(array, index, node);
            }
        }
    }

    fn compare_identity(&mut self) {
        let [a, b] = self.identity_operands();
        let is_same = self.asm.compare(Condition::Eq, a, b);
        self.observe(is_same);
    }

    pub fn store_field(&mut self) {
        let node = self.node(0);
        let field = self.pick(&[VALUE, VALUE, BYTE]);
        let mut value = self.number(Type::I32, 0);
        if self.one_in(2) {
            let before = self.asm.field(node, field);
            value = self.asm.binary(BinaryOp::Add, before, value);
        }
        self.asm.set_field(node, field, value);
    }

    /// Stores what may not fit, and reads it back.
    fn store_narrow(&mut self) {
        let near_limit = int(self.pick(&[127, 128, 255, 256, -129]));
        let value = if self.one_in(2) { near_limit } else { self.asm.binary(BinaryOp::Mul, CLOCK, near_limit) };
        let node = self.node(0);
        self.asm.set_field(node, BYTE, value);
        let stored = self.asm.field(node, BYTE);
        self.observe(stored);
    }

    /// Reads what the fault handler writes, before and after something that may fault and go on.
    fn count_faults_around(&mut self) {
        let before = self.asm.global(FAULTS);
        if self.one_in(2) {
            self.call()
        } else {
            self.guarded_block()
        }
        let after = self.asm.global(FAULTS);
        let count = self.asm.binary(BinaryOp::Sub, after, before);
        self.observe(count);
    }

    fn store_element(&mut self) {
        let ty = if self.one_in(4) { self.number_type() } else { Type::I32 };
        let array = self.array_of_numbers(ty, 0);
        let index = self.index();
        let depth = self.rng.u32(..2);
        let value = self.number(ty, depth);
        self.asm.set_element(array, index, value);
    }

    pub fn store_global(&mut self) {
        let amount = self.number(Type::I32, 0);
        self.asm.add_to_global(SUM, amount);
    }

    fn copy_elements(&mut self) {
        let args = [self.array(Type::I32, 0), self.index(), self.array(Type::I32, 0), int(0), int(3)].into();
        self.asm.emit(Op::Call { dst: None, callee: Callee::Direct(COPY), args, on_fail: None });
    }

    fn store_item(&mut self) {
        let [list, index] = self.item_address();
        let value = self.dynamic(1);
        self.asm.emit(Op::SetItem { list, index, value, items: ITEMS, fallback: STORE_FALLBACK });
    }

    /// Something that is safe only because of the branch around it.
    fn under_check(&mut self) {
        let after = self.asm.label();
        let value = match self.rng.u32(..6) {
            0 => {
                let holder = self.node(0);
                let node = if self.one_in(3) { self.asm.field(holder, SIDE) } else { self.node_or_null };
                self.asm.jump_if(Condition::Eq, node, NULL, after);
                self.asm.field(node, VALUE)
            }
            1 => {
                let divisor = self.clock_bits(3);
                self.asm.jump_if(Condition::Eq, divisor, int(0), after);
                self.asm.binary(BinaryOp::Div, CLOCK, divisor)
            }
            2 => {
                let array = self.array(Type::I32, 0);
                let index = if self.one_in(2) { self.index() } else { self.read_variable(Type::I32) };
                let length = self.asm.length(array);
                self.asm.jump_unless(Condition::Lt, index, length, after);
                if self.one_in(2) {
                    self.asm.jump_if(Condition::Lt, index, int(0), after);
                }
                self.asm.element(array, index)
            }
            3 => {
                let is_array = self.asm.instance_of(self.array_or_other, ClassId::I32_ARRAY);
                self.asm.jump_if(Condition::Eq, is_array, int(0), after);
                let array = self.asm.cast(self.array_or_other, ClassId::I32_ARRAY);
                self.asm.length(array)
            }
            _ => {
                let node = self.node(0);
                let field = self.pick(&[CHAR, FLAG, SHORT, REAL]);
                let (_, class, ty) = FIELDS[field.index()];
                let tested = self.pick(&[class, class, class, class, NODE]);
                let is_instance = self.asm.instance_of(node, tested);
                self.asm.jump_if(Condition::Eq, is_instance, int(0), after);
                let object = self.asm.cast(node, class);
                if self.one_in(2) {
                    let value = self.number(ty.widened(), 0);
                    self.asm.set_field(object, field, value);
                }
                self.asm.field(object, field)
            }
        };
        self.observe(value);
        self.asm.place(after);
    }

    fn branch(&mut self) {
        let otherwise = self.asm.label();
        self.unless_anything(otherwise);
        self.block();
        if self.one_in(3) {
            let after = self.asm.label();
            self.asm.jump(after);
            self.asm.place(otherwise);
            self.block();
            self.asm.place(after);
        } else {
            self.asm.place(otherwise);
        }
    }

    /// Compares two numbers where something is known of their order.
    fn nested_comparisons(&mut self) {
        let ty = self.number_type();
        let mut operands = [self.number(ty, 0), self.number(ty, 0)];
        let after = self.asm.label();
        let condition = self.pick(Condition::ALL);
        self.asm.emit(Op::Branch { condition, when: self.rng.bool(), a: operands[0], b: operands[1], target: after });
        self.rng.shuffle(&mut operands);
        let condition = self.pick(Condition::ALL);
        let holds = self.asm.compare(condition, operands[0], operands[1]);
        self.observe(holds);
        self.asm.place(after);
    }

    /// Steps a small integer where a comparison may have shown that it has room.
    fn step_if_ordered(&mut self) {
        let operands = [self.read_variable(Type::Any), self.dynamic(0)];
        let after = self.asm.label();
        self.unless_small(operands, after);
        let op = self.pick(&[BinaryOp::Add, BinaryOp::Sub]);
        let operands = [self.pick(&operands), small(self.pick(&[1, 1, -1, 2]))];
        let stepped = self.small_binary(op, operands);
        let variable = self.written_variable(Type::Any);
        self.asm.assign(variable, stepped);
        self.asm.place(after);
    }

    fn switch(&mut self) {
        let value = if self.one_in(2) { self.clock_bits(3) } else { self.number(Type::I32, 0) };
        let keys = self.pick(&[[0, 1], [-1, 2], [1, 200]]);
        let cases = keys.map(|key| Case { key, target: self.asm.label() });
        let after = self.asm.label();
        self.asm.emit(Op::Switch { value, cases: cases.into(), default: after });
        for case in cases {
            self.asm.place(case.target);
            self.block();
            if self.one_in(2) {
                self.asm.jump(after);
            }
        }
        self.asm.place(after);
    }
}
