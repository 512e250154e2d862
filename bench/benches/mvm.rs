//! Each stage by itself. `bench/compare` times whole processes against other implementations.

use std::hint::black_box;

use bumpalo::Bump;
use criterion::{BenchmarkId, Criterion, SamplingMode, Throughput, criterion_group, criterion_main};
use mvm::{Compiler, Jit, Language, Program};
use mvm_bench::{Benchmark, long_program};
use mvm_compiler::syntax::{self, Dialect};
use mvm_compiler::unit::{NoFiles, Unit};

/// The same throughput at both lengths shows that time grows linearly.
const LENGTHS: [usize; 2] = [10_000, 100_000];

fn parsing(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("parse");
    let text = long_program(Language::Java, LENGTHS[0]);
    group.throughput(Throughput::Bytes(text.len() as u64));
    for (name, dialect) in [("java", Dialect::Java), ("godiva", Dialect::Godiva), ("mocca", Dialect::Mocca)] {
        group.bench_function(name, |bencher| {
            bencher.iter(|| {
                let arena = Bump::new();
                let unit = Unit::new(&arena, &NoFiles);
                black_box(
                    syntax::parse(unit.arena, unit.add_source(name, &text), None, dialect)
                        .unless_errors(&unit)
                        .unwrap(),
                );
            });
        });
    }
}

fn compiling(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("compile");
    group.sampling_mode(SamplingMode::Flat);
    for &language in Language::ALL {
        for lines in LENGTHS {
            let text = long_program(language, lines);
            group.throughput(Throughput::Elements(lines as u64));
            group.bench_function(BenchmarkId::new(language.name(), lines), |bencher| {
                bencher.iter(|| Compiler::new().compile_text("long", language, &text).unwrap());
            });
        }
    }
}

fn loading(criterion: &mut Criterion) {
    let text = long_program(Language::Java, LENGTHS[0]);
    let bytes = Compiler::new().compile_text("long", Language::Java, &text).unwrap().to_bytes();
    let mut group = criterion.benchmark_group("load");
    group.throughput(Throughput::Bytes(bytes.len() as u64));
    group.bench_function("decode and verify", |bencher| {
        bencher.iter(|| Program::from_bytes(&bytes).and_then(|program| program.verify()).unwrap());
    });
}

/// Each run is on a new machine, so the JIT's own time is included.
fn run_all(criterion: &mut Criterion, title: &str, jit: Jit, names: &[&str]) {
    let mut group = criterion.benchmark_group(title);
    group.sampling_mode(SamplingMode::Flat);
    for name in names {
        let benchmark = Benchmark::small(name);
        group.bench_function(*name, |bencher| bencher.iter(|| benchmark.run(jit)));
    }
}

fn running(criterion: &mut Criterion) {
    let computing = ["java/Calls.java", "java/NBody.java", "godiva/Queens.god", "mozzarella/Arrays.mozz"];
    run_all(criterion, "interpreter", Jit::Off, &computing);
    run_all(criterion, "jit", Jit::Auto, &computing);
    let allocating =
        ["java/BinaryTrees.java", "java/Boxing.java", "marie-curry/MapFilter.mc", "mozzarella/Closures.mozz"];
    run_all(criterion, "allocation", Jit::Auto, &allocating);
}

criterion_group! {
    name = benches;
    config = Criterion::default().sample_size(10);
    targets = parsing, compiling, loading, running
}
criterion_main!(benches);
