//! The command line.

use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum};
use std::path::PathBuf;

fn link_help() -> String {
    format!(
        "LINK is a whole URL, or just its parameters, such as 'seed=7&eps=0.1'. Its keys:\n\n{}",
        sscn::Scenario::help()
    )
}

fn figure_help() -> String {
    format!("One of: {}", sscn::Lab::figure_names().collect::<Vec<_>>().join(", "))
}

/// Spatial social networks and Milgram's small-world experiment. A link is a run.
#[derive(Parser)]
#[command(name = "sscn", version, after_help = link_help())]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Threads to use; results do not depend on it [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the network's figures and the experiment's results
    Run {
        #[command(flatten)]
        source: Source,
        #[arg(long, value_enum, default_value = "json")]
        format: ResultFormat,
    },
    /// Write the network to files
    Export {
        #[command(flatten)]
        source: Source,
        /// The folder to write to; it is made if need be
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
        /// One or more, joined by commas
        #[arg(long, value_enum, value_delimiter = ',', default_value = "csv")]
        format: Vec<NetworkFormat>,
    },
    /// Send a letter for each row of a table, and print source,target,outcome,hops
    Route {
        #[command(flatten)]
        source: Source,
        /// A table of source,target, or - for standard input
        #[arg(long, value_name = "FILE")]
        pairs: PathBuf,
    },
    /// Print a figure's data
    Figure {
        #[arg(help = figure_help())]
        name: String,
        #[command(flatten)]
        source: Source,
        /// Repeat over these seeds, both ends included, and add the spread
        #[arg(long, value_name = "A..B")]
        seeds: Option<String>,
        #[arg(long, value_enum, default_value = "json")]
        format: ResultFormat,
    },
    /// Vary one parameter over seeds, and print one CSV row for each run
    Sweep {
        #[command(flatten)]
        source: Source,
        /// A list (eps=0,0.05,0.1) or a range with a step (eps=0..0.2:0.05)
        #[arg(long, value_name = "KEY=VALUES")]
        vary: Option<String>,
        /// Both ends are included [default: the link's seed]
        #[arg(long, value_name = "A..B")]
        seeds: Option<String>,
        /// Leave out the header, so that the rows can follow another sweep's
        #[arg(long)]
        no_header: bool,
    },
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ResultFormat {
    Json,
    Csv,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum NetworkFormat {
    /// nodes.csv and edges.csv
    Csv,
    /// network.graphml
    Graphml,
    /// network.gexf
    Gexf,
    /// map.png
    Png,
}

/// The link, and the files of an imported network.
#[derive(Args)]
#[command(after_help = link_help())]
pub struct Source {
    /// A whole URL, or just its parameters [default: the paper's settings]
    pub link: Option<String>,
    #[command(flatten, next_help_heading = "Your own network (a COLUMN is a name, or a number from 1)")]
    pub files: Files,
}

#[derive(Args)]
#[command(group(ArgGroup::new("network").args(["nodes", "edges", "graph"]).multiple(true)))]
pub struct Files {
    /// People and their coordinates: a table, or GeoJSON points
    #[arg(long, value_name = "FILE", conflicts_with = "graph")]
    pub nodes: Option<PathBuf>,
    /// Ties: a table or an adjacency matrix. Without --nodes, places are made up
    #[arg(long, value_name = "FILE", conflicts_with = "graph")]
    pub edges: Option<PathBuf>,
    /// A whole network: GraphML, GEXF, GML, Pajek, node-link JSON, or a .zip or .xlsx with both tables
    #[arg(long, value_name = "FILE")]
    pub graph: Option<PathBuf>,
    /// People's ids, or rows-from-0 or rows-from-1
    #[arg(long, value_name = "COLUMN", requires = "network")]
    pub id: Option<String>,
    /// People's labels, or none
    #[arg(long, value_name = "COLUMN", requires = "network")]
    pub label: Option<String>,
    /// x, or longitude, or both coordinates in one; none has places made up
    #[arg(long, value_name = "COLUMN", requires = "network")]
    pub x: Option<String>,
    /// y, or latitude
    #[arg(long, value_name = "COLUMN", requires = "network")]
    pub y: Option<String>,
    /// One end of each tie
    #[arg(long, value_name = "COLUMN", requires = "network")]
    pub source: Option<String>,
    /// The other end
    #[arg(long, value_name = "COLUMN", requires = "network")]
    pub target: Option<String>,
    /// What the coordinates lie on; sphere means degrees
    #[arg(long, value_parser = ["plane", "sphere", "torus"], requires = "network")]
    pub space: Option<String>,
    /// The decimal mark in coordinates
    #[arg(long, value_parser = ["point", "comma"], requires = "network")]
    pub decimal: Option<String>,
}
