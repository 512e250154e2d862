//! The standard streams as bytes, and the terminal.

use std::io::{self, IsTerminal};
use std::os::fd::AsFd;

use nix::poll::{PollFd, PollFlags, PollTimeout, poll};
use nix::sys::termios::{self, LocalFlags, SetArg};

use super::noted;
use crate::natives::bytes::{bytes, bytes_mut};
use crate::{Array, Console, Fault, Natives, Runtime};

pub fn register(natives: &mut Natives) {
    natives.add("file.write_output", |rt: &mut Runtime, source, offset, count| {
        rt.console.output.write(bytes(&rt.heap, source, offset, count)?)
    });
    natives.add("file.write_error", |rt: &mut Runtime, source, offset, count| {
        rt.console.write_error_bytes(bytes(&rt.heap, source, offset, count)?)
    });
    natives.add("file.read_input", read_input);
    natives.add("file.input_waiting", input_waiting);
    natives.add("terminal.is_present", |_: &mut Runtime| io::stdin().is_terminal() && io::stdout().is_terminal());
    natives.add("terminal.set_echo", |rt: &mut Runtime, on| noted(rt, set_echo(on)).is_some());
}

/// Whether more input is buffered, or can be read without waiting.
fn has_input(console: &Console) -> bool {
    !console.buffered_input().is_empty()
        || poll(&mut [PollFd::new(io::stdin().as_fd(), PollFlags::POLLIN)], PollTimeout::ZERO) == Ok(1)
}

/// Waits for one byte, and takes as many as have come. Gives -1 at the end.
fn read_input(rt: &mut Runtime, target: Array<i8>, offset: i32, count: i32, as_text: bool) -> Result<i32, Fault> {
    if !as_text {
        rt.console.keep_input_raw();
    }
    let target = bytes_mut(&mut rt.heap, target, offset, count)?;
    let mut total = 0;
    while total < target.len() && (total == 0 || has_input(&rt.console)) {
        let input = rt.console.fill_input()?;
        if input.is_empty() {
            break;
        }
        let taken = input.len().min(target.len() - total);
        target[total..][..taken].copy_from_slice(&input[..taken]);
        rt.console.consume_input(taken);
        total += taken;
    }
    Ok(if total == 0 { -1 } else { total as i32 })
}

/// A program that asks before it reads would outrun the writer of its pipe, so with `may_wait` this waits for that
/// writer, although never for a person.
fn input_waiting(rt: &mut Runtime, as_text: bool, may_wait: bool) -> Result<i32, Fault> {
    if !as_text {
        rt.console.keep_input_raw();
    }
    let looks_ahead = has_input(&rt.console) || may_wait && !io::stdin().is_terminal();
    Ok(if looks_ahead { rt.console.fill_input()?.len() as i32 } else { 0 })
}

fn set_echo(on: bool) -> nix::Result<()> {
    let mut settings = termios::tcgetattr(io::stdin())?;
    settings.local_flags.set(LocalFlags::ECHO, on);
    termios::tcsetattr(io::stdin(), SetArg::TCSANOW, &settings)
}
