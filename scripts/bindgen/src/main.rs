//! `sscn-bindgen MODULE FOLDER` does what `wasm-bindgen --target web` does, and compiles in a fraction of the time.

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, module, folder] = &std::env::args_os().collect::<Vec<_>>()[..] else {
        return Err("give a wasm module, and a folder for its bindings".into());
    };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).web(true)?.typescript(true).omit_default_module_path(true).remove_name_section(true);
    // The npm package starts a new instance after a trap.
    bindgen.reset_state_function(true);
    Ok(bindgen.generate(folder)?)
}
