//! A stream in memory, for a host that wants a program's output.

use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;

/// Collects what is written to it or to any of its clones.
#[derive(Clone, Debug, Default)]
pub struct Buffer(Rc<RefCell<Vec<u8>>>);

impl Buffer {
    /// An empty one.
    pub fn new() -> Self {
        Self::default()
    }

    /// All that has been written.
    pub fn bytes(&self) -> Vec<u8> {
        self.0.borrow().clone()
    }

    /// All that has been written, with U+FFFD for whatever is not UTF-8.
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.0.borrow()).into_owned()
    }
}

impl Write for Buffer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
