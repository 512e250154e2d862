//! The `mvm` command.

fn main() -> std::process::ExitCode {
    mvm::cli::main()
}
