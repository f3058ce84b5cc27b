//! `wasm-bindgen-test-runner`. It is a package apart from `sscn-bindgen`, so that `npm start` does not compile it.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    Ok(wasm_bindgen_cli::wasm_bindgen_test_runner::run_cli_with_args(std::env::args_os())?)
}
