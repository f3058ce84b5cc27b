//! The parameter table. It drives link parsing, validation, the page's controls and the
//! command's help. The defaults belong to `v=1` and never change.

use super::choices::{Immunise, Mode, Model, Process, Show, StrategyName, Theme, View};
use super::seed::{Seed, SeedRange};
use super::table::{Domain, Group, Parameter, parameters};
use super::value::{Field, Flaw};
use super::vary::Vary;
use crate::network::MAX_PEOPLE;

const FRACTION: Domain = Domain::real(0.0, 1.0);
const CITY: Domain = Domain::whole_or("any", 1, 1_000_000);
const PERSON: Domain = Domain::whole_or("auto", 0, MAX_PEOPLE - 1);

parameters! {
    Network model: Model = "revised", Model::DOMAIN,
        "Model", "", "How the network comes about.";
    Network seed: Seed = "556", Domain::text(200, "a whole number or any text"),
        "Seed", "", "Decides every random choice: the same seed gives the same country.";
    Network n: u32 = "51200", Domain::whole(1, MAX_PEOPLE),
        "People", "N", "How many people live in the country.";
    Network r: f64 = "0.8", FRACTION,
        "Chance of an introduction", "r", "How often a newcomer is passed on to a contact of the person they met, and settles next door.";
    Network n0: f64 = "25", Domain::real(0.0, 1e6),
        "Early pioneers", "N₀", "Roughly how many of the first people scatter before introductions set in. More gives a smaller largest city.";
    Network q: u32 = "5", Domain::whole(0, 200),
        "Next-door friends", "q", "Everyone befriends this many of their nearest neighbours.";
    Network eps: f64 = "0.05", FRACTION,
        "People who moved", "ε", "The share who move house, keep their old contacts and befriend new neighbours.";
    Network grid: Option<u32> = "auto", Domain::whole_or("auto", 1, 4096),
        "City grid", "", "Cells along each side of the grid on which cities are found.";
    Network founders: u32 = "1", Domain::whole(1, 10_000),
        "Founders", "", "In the baseline model, the people who are placed at random and tied in a chain before growth starts.";
    Network alpha: f64 = "2", Domain::real(0.0, 10.0),
        "Shortcut exponent", "α", "On the lattice, a shortcut spans distance d with a chance proportional to d to the power −α.";
    Network colleagues: u32 = "0", Domain::whole(0, 50),
        "Colleagues", "", "An extension: ties that each city dweller makes to people of similar occupation in the same city.";

    Letters strategy: StrategyName = "mixed", StrategyName::DOMAIN,
        "Strategy", "", "How the holder of a letter chooses whom to pass it to. All but Mixed are extensions of the published model.";
    Letters lambda: f64 = "0.998", Domain::positive(1.0),
        "Weight on distance", "λ", "At 1, holders look only at who lives nearest the target. Below 1, they also favour the well connected.";
    Letters dropout: f64 = "0", FRACTION,
        "Chance of giving up", "p", "The chance that a holder does not bother to pass the letter on.";
    Letters from: Option<u32> = "2", CITY,
        "From", "", "The senders' city, by rank.";
    Letters to: Option<u32> = "1", CITY,
        "To", "", "The targets' city, by rank.";
    Letters pairs: u32 = "20000", Domain::whole(1, 5_000_000),
        "Letters each way", "", "How many random pairs of people exchange a letter.";
    Letters sender: Option<u32> = "auto", PERSON,
        "Sender", "", "Who sends the letter that is shown.";
    Letters target: Option<u32> = "auto", PERSON,
        "Target", "", "Whom the letter that is shown is for.";

    Spread process: Process = "none", Process::DOMAIN,
        "What spreads", "", "The process that runs over the ties.";
    Spread beta: f64 = "0.4", Domain::real(0.0, 100.0),
        "Contact rate", "β", "How often an infection or a rumour crosses one tie, per unit of time.";
    Spread gamma: f64 = "1", Domain::real(0.0, 100.0),
        "Recovery rate", "γ", "How fast the ill recover: an illness lasts 1/γ on average.";
    Spread origin: Option<u32> = "auto", PERSON,
        "Starts with", "", "The person around whom the process starts.";
    Spread initial: Option<u32> = "auto", Domain::whole_or("auto", 1, MAX_PEOPLE),
        "People at the start", "", "How many of the people nearest the origin start it: 10, or half the country for opinions.";
    Spread immunise: Immunise = "random", Immunise::DOMAIN,
        "Whom to immunise", "", "How the immunised are chosen.";
    Spread coverage: f64 = "0", FRACTION,
        "People immunised", "", "The share who are immunised before an epidemic starts.";
    Spread horizon: f64 = "20", Domain::positive(10_000.0),
        "Time horizon", "", "When the process is stopped.";
    Spread repeats: u32 = "20", Domain::whole(1, 1000),
        "Repeats", "", "How many times the process is run.";

    Study vary: Option<Vary> = "", Domain::text(2000, "KEY=A,B,C or KEY=FIRST..LAST:STEP with at most 200 values"),
        "Sweep", "", "The parameter that a sweep varies, and its values.";
    Study seeds: Option<SeedRange> = "", Domain::text(50, "FIRST..LAST with at most 100000 whole-number seeds"),
        "Seeds", "", "The seeds over which a figure or a sweep is repeated, to see how much it varies.";

    Page view: View = "explore", View::DOMAIN,
        "View", "", "The view that the page opens on.";
    Page mode: Mode = "letters", Mode::DOMAIN,
        "Mode", "", "What the Explore view shows.";
    Page figure: String = "", Domain::text(50, "a figure's name"),
        "Figure", "", "The figure that the Figures view opens on.";
    Page lesson: String = "", Domain::text(50, "a lesson's name"),
        "Lesson", "", "The lesson that the Lessons view opens on.";
    Page step: u32 = "1", Domain::whole(1, 100),
        "Step", "", "The step within the lesson.";
    Page chain: Vec<u32> = "", Domain::text(9000, "people's numbers joined by hyphens"),
        "Chain", "", "The people to whom a player has passed the letter.";
    Page show: Show = "all", Show::DOMAIN,
        "Show", "", "How much of the page appears.";
    Page controls: String = "all", Domain::text(300, "all, none or link keys joined by commas"),
        "Controls", "", "The controls that Explore offers.";
    Page theme: Theme = "auto", Theme::DOMAIN,
        "Theme", "", "Light or dark.";
}

/// The keys that every link spells out, so that a reader can see and edit them.
pub(super) const ALWAYS_WRITTEN: [&str; 11] =
    ["seed", "n", "r", "n0", "q", "eps", "lambda", "dropout", "from", "to", "pairs"];

/// A key's default, given the rest of the link. A few follow the model, strategy or process.
pub(super) fn default_of(parameter: &Parameter, says: impl Fn(&str, &str) -> bool) -> &'static str {
    let cityless = || says("model", "lattice") || says("model", "imported");
    let spreads = || ["sir", "sis", "rumour", "voter"].iter().any(|word| says("process", word));
    match parameter.key {
        "q" | "eps" if cityless() || says("model", "baseline") => "0",
        "from" | "to" if cityless() => "any",
        "lambda" if says("model", "lattice") => "1",
        "colleagues" if says("strategy", "occupation") => "5",
        "horizon" if says("process", "voter") => "100",
        "process" if says("mode", "spread") => "sir",
        "mode" if spreads() => "spread",
        _ => parameter.default,
    }
}
