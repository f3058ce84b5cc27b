//! How relocation shortens greedy journeys: `cargo run --release --example relocation`.

use sscn::{Lab, Scenario};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let greedy: Scenario = "seed=7&lambda=1".parse()?;
    let mut lab = Lab::new();
    for eps in ["0", "0.05", "0.1", "0.2"] {
        let report = lab.run(&greedy.with("eps", eps)?)?;
        let letters = report.experiment.ok_or("this country has fewer than two cities")?.forward;
        let hops = letters.hops.ok_or("no letter arrived")?;
        println!("ε = {eps:<4}  {:.0}% arrive, in {:.1} hops", 100.0 * letters.success.value, hops.value);
    }
    Ok(())
}
