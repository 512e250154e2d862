//! The text being searched, in the UTF-8 that `fancy-regex` reads.

use std::rc::Rc;

/// How many searches can take turns without converting their texts again.
const REMEMBERED: usize = 16;

pub struct Subject {
    pub text: String,
    /// The byte offset of each UTF-16 unit, and of the end. Empty for ASCII, where they are equal.
    offsets: Vec<usize>,
}

impl Subject {
    pub fn new(units: &[u16]) -> Self {
        let text = String::from_utf16_lossy(units);
        let mut offsets = Vec::new();
        if text.len() != units.len() {
            for (offset, character) in text.char_indices() {
                offsets.push(offset);
                if character.len_utf16() == 2 {
                    // A search from the middle of a pair starts after it.
                    offsets.push(offset + character.len_utf8());
                }
            }
            offsets.push(text.len());
        }
        Self { text, offsets }
    }

    fn unit_count(&self) -> usize {
        self.offsets.len().checked_sub(1).unwrap_or(self.text.len())
    }

    pub fn byte_offset(&self, index: usize) -> usize {
        self.offsets.get(index).copied().unwrap_or(index)
    }

    pub fn unit_index(&self, offset: usize) -> usize {
        if self.offsets.is_empty() { offset } else { self.offsets.partition_point(|&other| other <= offset) - 1 }
    }
}

/// The latest subjects, so that finding all the matches in a text converts it once.
#[derive(Default)]
pub struct Subjects {
    recent: Vec<(i32, Rc<Subject>)>,
    last_ticket: i32,
}

impl Subjects {
    /// The subject that `ticket` stands for, or else a new one, whose ticket replaces it.
    pub fn prepared(&mut self, units: &[u16], ticket: &mut i32) -> Rc<Subject> {
        let is_wanted = |(known, subject): &(i32, Rc<Subject>)| known == ticket && subject.unit_count() == units.len();
        let subject = match self.recent.iter().rposition(is_wanted) {
            Some(index) => self.recent.remove(index).1,
            None => {
                self.last_ticket = self.last_ticket.checked_add(1).unwrap_or(1);
                *ticket = self.last_ticket;
                Rc::new(Subject::new(units))
            }
        };
        if self.recent.len() == REMEMBERED {
            self.recent.remove(0);
        }
        self.recent.push((*ticket, subject.clone()));
        subject
    }
}
