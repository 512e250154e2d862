//! `mvm jit --bench`: times the interpreter against the JIT, and checks that they agree.

use std::cell::RefCell;
use std::io::{self, Read};
use std::rc::Rc;
use std::time::{Duration, Instant};

use serde_json::json;

use super::{Outcome, terminal};
use crate::{Buffer, Compiler, Error, Jit, Language, Program, Runner};

macro_rules! suite {
    ($($name:literal $language:ident),*) => { [$(($name, Language::$language, include_str!(concat!("suite/", $name)))),*] };
}

const SUITE: [(&str, Language, &str); 5] = suite! {
    "Matrices.java" Java, "Trees.java" Java, "partitions.god" Godiva, "collatz.mc" MarieCurry, "sorting.mozz" Mozzarella
};

/// A program is run again, up to `MAX_RUNS` times, until it has had this long. Its fastest run counts.
const ENOUGH: Duration = Duration::from_millis(300);
const MAX_RUNS: usize = 5;

pub fn suite(compiler: &Compiler) -> Result<Vec<(String, Program)>, Error> {
    SUITE
        .iter()
        .map(|&(name, language, text)| Ok((name.to_owned(), compiler.compile_text(name, language, text)?)))
        .collect()
}

/// `runner` makes the settings of a run with the JIT. The status is 1 if the modes disagree or a program fails.
pub fn run(programs: &[(String, Program)], runner: impl Fn() -> Runner, as_json: bool) -> Outcome {
    let width = programs.iter().map(|(name, _)| name.chars().count()).fold("program".len(), usize::max);
    if !as_json {
        terminal::print(format_args!("{:width$}  interpreter          jit  speed-up  outputs\n", "program"))?;
    }
    let input = Replay::default();
    let mut rows = Vec::new();
    let mut all_well = true;
    for (name, program) in programs {
        let interpreted = measure(program, || runner().jit(Jit::Off), &input)?;
        let compiled = measure(program, &runner, &input)?;
        let agree = (interpreted.status, &interpreted.output) == (compiled.status, &compiled.output);
        let [slow, fast] = [&interpreted, &compiled].map(|run| run.time.as_secs_f64());
        let speedup = slow / fast;
        if as_json {
            rows.push(json!({
                "program": name, "interpreter_seconds": slow, "jit_seconds": fast, "speedup": speedup,
                "outputs_agree": agree, "exit_status": interpreted.status,
            }));
        } else {
            let slow = slow * 1e3;
            let fast = fast * 1e3;
            let verdict = if agree { "agree" } else { "DIFFER" };
            terminal::print(format_args!("{name:width$}  {slow:8.1} ms  {fast:8.1} ms  {speedup:7.1}x  {verdict}\n"))?;
        }
        if interpreted.status != 0 {
            let errors = &interpreted.errors;
            let status = interpreted.status;
            terminal::print_error(format_args!("{errors}note: {name} ended with exit status {status}\n"));
        }
        all_well &= agree && interpreted.status == 0;
    }
    if as_json {
        terminal::print(format_args!("{:#}\n", json!({ "benchmarks": rows })))?;
    }
    Ok(if all_well { 0 } else { 1 })
}

struct Run {
    time: Duration,
    status: i32,
    output: Vec<u8>,
    errors: String,
}

fn measure(program: &Program, runner: impl Fn() -> Runner, input: &Replay) -> Result<Run, Error> {
    let once = || {
        let output = Buffer::new();
        let errors = Buffer::new();
        let program = program.clone();
        let runner = runner().input(input.clone()).output(output.clone()).errors(errors.clone());
        let start = Instant::now();
        let status = runner.start().run(program)?.unwrap_or(0);
        Ok(Run { time: start.elapsed(), status, output: output.bytes(), errors: errors.text() })
    };
    let start = Instant::now();
    let mut run = once()?;
    for _ in (1..MAX_RUNS).take_while(|_| start.elapsed() < ENOUGH) {
        run.time = run.time.min(once()?.time);
    }
    Ok(run)
}

/// Standard input, read only on demand and kept, so that every run gets the same.
#[derive(Clone, Default)]
struct Replay {
    recorded: Rc<RefCell<Recording>>,
    position: usize,
}

#[derive(Default)]
struct Recording {
    bytes: Vec<u8>,
    ended: bool,
}

impl Read for Replay {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut recorded = self.recorded.borrow_mut();
        if self.position == recorded.bytes.len() && !recorded.ended {
            let count = io::stdin().read(buffer)?;
            recorded.bytes.extend_from_slice(&buffer[..count]);
            recorded.ended = count == 0;
        }
        let count = (&recorded.bytes[self.position..]).read(buffer)?;
        self.position += count;
        Ok(count)
    }
}
