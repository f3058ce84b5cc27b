//! The `sscn` command. Results go to standard output, all else to standard error; bad input exits with 2.

mod arguments;
mod files;

use arguments::{Arguments, Command, ResultFormat, Source};
use clap::Parser;
use indicatif::{ProgressBar, ProgressStyle};
use sscn::{Lab, Scenario};
use std::io::{self, Write};
use std::process::ExitCode;

type Failure = Box<dyn std::error::Error>;

fn main() -> ExitCode {
    let bar = ProgressBar::no_length()
        .with_style(ProgressStyle::with_template("{wide_bar} {pos}/{len}  {eta} left").expect("the template is valid"));
    let result = run(Arguments::parse(), &bar);
    bar.finish_and_clear();
    let Err(error) = result else { return ExitCode::SUCCESS };
    eprintln!("error: {error}");
    ExitCode::from(2)
}

fn run(Arguments { command, threads }: Arguments, bar: &ProgressBar) -> Result<(), Failure> {
    rayon::ThreadPoolBuilder::new().num_threads(threads.map_or(0, usize::from)).build_global()?;
    let lab = &mut Lab::new();
    let shown = bar.clone();
    lab.on_progress(move |done, total| {
        shown.set_length(total as u64);
        shown.set_position(done as u64);
    });
    let out = &mut Output(bar.clone());
    match command {
        Command::Run { source, format: ResultFormat::Json } => {
            let scenario = prepare(lab, source, &[])?;
            print_json(out, &lab.run(&scenario)?)?;
        }
        Command::Run { source, format: ResultFormat::Csv } => {
            let scenario = prepare(lab, source, &[("vary", Some(String::new())), ("seeds", Some(String::new()))])?;
            lab.sweep(&scenario, true, out)?;
        }
        Command::Export { source, out, format } => {
            let scenario = prepare(lab, source, &[])?;
            files::export(lab, &scenario, &format, &out)?;
        }
        Command::Route { source, pairs } => {
            let scenario = prepare(lab, source, &[])?;
            out.write_all(lab.route_table(&scenario, files::read(&pairs)?)?.as_bytes())?;
        }
        Command::Figure { name, source, seeds, format } => {
            let scenario = prepare(lab, source, &[("seeds", seeds)])?;
            let figure = lab.figure(&name, &scenario)?;
            match format {
                ResultFormat::Json => print_json(out, &figure)?,
                ResultFormat::Csv => out.write_all(figure.to_csv().as_bytes())?,
            }
        }
        Command::Sweep { source, vary, seeds, no_header } => {
            let scenario = prepare(lab, source, &[("vary", vary), ("seeds", seeds)])?;
            lab.sweep(&scenario, !no_header, out)?;
        }
    }
    Ok(out.flush()?)
}

/// Reads the link, with flags that stand for link keys laid over it, and imports any files.
fn prepare(
    lab: &mut Lab,
    Source { link, files }: Source,
    flags: &[(&str, Option<String>)],
) -> Result<Scenario, Failure> {
    let link = link.unwrap_or_default();
    let has_files = files.nodes.is_some() || files.edges.is_some() || files.graph.is_some();
    let mut scenario = if has_files { Scenario::for_imported(&link)? } else { link.parse()? };
    let mut notices = scenario.notices().to_vec();
    for (key, value) in flags {
        if let Some(value) = value {
            scenario = scenario.with(key, value)?;
        }
    }
    // A flag can give a notice of its own.
    notices.retain(|notice| !scenario.notices().contains(notice));
    notices.iter().chain(scenario.notices()).for_each(|notice| eprintln!("note: {notice}"));
    files::import(lab, files)?;
    Ok(scenario)
}

fn print_json(out: &mut Output, value: &impl serde::Serialize) -> Result<(), Failure> {
    Ok(out.write_all((serde_json::to_string_pretty(value)? + "\n").as_bytes())?)
}

/// Standard output, kept clear of the progress bar.
struct Output(ProgressBar);

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self.0.suspend(|| io::stdout().write_all(bytes)) {
            // The reader has seen enough, as with `| head`.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => std::process::exit(0),
            result => result.map(|()| bytes.len()),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stdout().flush()
    }
}
