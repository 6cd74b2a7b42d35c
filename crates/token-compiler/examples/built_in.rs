//! Prints `tokens/src/generated.rs` from Bowyer's own token files. `./make tokens` runs it.

use bowyer_token_compiler::{Compiler, Diagnostics};

fn main() -> Result<(), Diagnostics> {
    let compiler = Compiler::new().file("tokens/dtcg/bowyer.resolver.json");
    print!("{}", compiler.standalone(true).strict(true).prefix("bw").compile()?.to_catalogue());
    Ok(())
}
