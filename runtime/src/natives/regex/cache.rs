//! The compiled patterns. A program names one by its text and flags, so it has nothing to release; a ticket from an
//! earlier call saves hashing the text.

use rustc_hash::FxHashMap;

use super::compile::compile;
use super::machine::Scratch;
use super::parser::parse;
use super::program::Program;
use super::syntax::{Flags, SyntaxError};

/// Past this many bytes, everything is forgotten.
const MAX_WEIGHT: usize = 4 << 20;

/// The number of a compilation. None is given twice.
pub type Ticket = i64;
pub const NO_TICKET: Ticket = -1;

#[derive(Default)]
pub struct Cache {
    programs: Vec<Program>,
    first_ticket: Ticket,
    tickets: FxHashMap<Flags, FxHashMap<Box<[u16]>, Ticket>>,
    weight: usize,
    /// A program that goes on using forgotten patterns has more in use than fit, and earns more room.
    extra_weight: usize,
    pub scratch: Scratch,
}

impl Cache {
    pub fn ticket(&mut self, source: &[u16], flags: Flags) -> Result<Ticket, SyntaxError> {
        if let Some(&ticket) = self.tickets.get(&flags).and_then(|known| known.get(source)) {
            return Ok(ticket);
        }
        let program = compile(parse(source, flags)?);
        if self.weight > MAX_WEIGHT + self.extra_weight {
            self.first_ticket += self.programs.len() as Ticket;
            self.programs.clear();
            self.tickets.clear();
            self.weight = 0;
        }
        self.weight += program.weight() + 2 * size_of_val(source);
        let ticket = self.first_ticket + self.programs.len() as Ticket;
        self.programs.push(program);
        self.tickets.entry(flags).or_default().insert(source.into(), ticket);
        Ok(ticket)
    }

    #[inline]
    pub fn get(
        &mut self,
        source: &[u16],
        flags: Flags,
        ticket: Ticket,
    ) -> Result<(&Program, &mut Scratch), SyntaxError> {
        let mut index = ticket.wrapping_sub(self.first_ticket) as usize;
        if index >= self.programs.len() {
            let weight = self.weight;
            index = (self.ticket(source, flags)? - self.first_ticket) as usize;
            if ticket != NO_TICKET {
                self.extra_weight = (self.extra_weight + self.weight.saturating_sub(weight)).min(64 * MAX_WEIGHT);
            }
        }
        Ok((&self.programs[index], &mut self.scratch))
    }
}
