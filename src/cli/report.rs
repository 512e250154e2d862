//! `mvm jit` and `mvm run --profile`: a run, then a report of it on standard error, however it ended.

use std::fmt;
use std::time::{Duration, Instant};

use mvm_vm::{Compilation, FunctionTime};
use serde_json::{Value, json};

use super::{Outcome, terminal};
use crate::{Error, Program, Runner};

/// A profile's further functions are summed in one row.
const MAX_PROFILE_ROWS: usize = 30;

fn milliseconds(time: Duration) -> f64 {
    time.as_secs_f64() * 1e3
}

/// Calls `report` unless the program never started.
fn run_and_report(program: Program, runner: Runner, report: impl FnOnce(&mvm_vm::Vm, Duration)) -> Outcome {
    let start = Instant::now();
    let mut machine = runner.start();
    let ended = machine.run(program);
    if matches!(ended, Ok(_) | Err(Error::Aborted(_))) {
        report(&machine.vm, start.elapsed());
    }
    Ok(ended?.unwrap_or(0))
}

pub fn compilations(program: Program, runner: Runner, as_json: bool) -> Outcome {
    run_and_report(program, runner, |vm, elapsed| {
        // The machine logs a compilation when it ends, and one in the background may end after a later one.
        let mut log = vm.compilations().to_vec();
        log.sort_by_key(|entry| entry.started);
        if as_json {
            terminal::print_error(format_args!("{:#}\n", compilations_json(&log, elapsed)));
        } else {
            terminal::print_error(fmt::from_fn(|f| write_compilations(f, &log, elapsed)));
        }
    })
}

fn compilations_json(log: &[Compilation], elapsed: Duration) -> Value {
    let row = |entry: &Compilation| {
        json!({
            "function": entry.function, "loop_line": entry.loop_line, "started_seconds": entry.started.as_secs_f64(),
            "compile_seconds": entry.took.as_secs_f64(), "inlined_calls": entry.inlined_calls,
            "code_bytes": entry.code_bytes,
        })
    };
    json!({ "run_seconds": elapsed.as_secs_f64(), "compilations": log.iter().map(row).collect::<Value>() })
}

fn write_compilations(f: &mut fmt::Formatter<'_>, log: &[Compilation], elapsed: Duration) -> fmt::Result {
    let elapsed = milliseconds(elapsed);
    if log.is_empty() {
        return writeln!(f, "nothing was compiled in a run of {elapsed:.1} ms");
    }
    writeln!(f, "    at ms   took ms  inlined    bytes  compiled")?;
    for entry in log {
        let started = milliseconds(entry.started);
        let took = milliseconds(entry.took);
        write!(f, "{started:9.1} {took:9.2} {:8} {:8}  {}", entry.inlined_calls, entry.code_bytes, entry.function)?;
        entry.loop_line.iter().try_for_each(|line| write!(f, ", the loop at line {line}"))?;
        writeln!(f)?;
    }
    let took = milliseconds(log.iter().map(|entry| entry.took).sum());
    let bytes: usize = log.iter().map(|entry| entry.code_bytes).sum();
    writeln!(f, "{} compiled in {took:.1} ms of a run of {elapsed:.1} ms, to {bytes} bytes of machine code", log.len())
}

pub fn profile(program: Program, mut runner: Runner) -> Outcome {
    runner.options.profile = true;
    run_and_report(program, runner, |vm, elapsed| {
        terminal::print_error(fmt::from_fn(|f| write_profile(f, &vm.profile(), elapsed)));
    })
}

fn write_profile(f: &mut fmt::Formatter<'_>, times: &[FunctionTime], elapsed: Duration) -> fmt::Result {
    let own = |times: &[FunctionTime]| milliseconds(times.iter().map(|time| time.own).sum());
    let sampled = own(times);
    if sampled == 0.0 {
        return writeln!(f, "profile: a run of {:.1} ms is too short to sample", milliseconds(elapsed));
    }
    writeln!(f, "profile of a run of {:.1} ms\n    own     own ms   total ms  function", milliseconds(elapsed))?;
    let (shown, others) = times.split_at(times.len().min(MAX_PROFILE_ROWS));
    for time in shown {
        let own = milliseconds(time.own);
        let total = milliseconds(time.total);
        writeln!(f, "{:6.1}% {own:10.1} {total:10.1}  {}", 100.0 * own / sampled, time.name)?;
    }
    if !others.is_empty() {
        writeln!(f, "{:6.1}% {:10.1} {:10}  ({} more)", 100.0 * own(others) / sampled, own(others), "", others.len())?;
    }
    Ok(())
}
