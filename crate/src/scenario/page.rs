//! The keys that say what the page shows. No result depends on them, and no worker is given them.

use crate::settings::{Choice, Domain, FromValue, Key, Stage, Value};

pub static VIEW: Key<String> =
    Key::choice(Stage::Page, "view", VIEWS).described("View", "The view that the page opens on.");
static VIEWS: &[Choice] = &[
    Choice::plain("explore", "Explore"),
    Choice::plain("figures", "Figures"),
    Choice::plain("lessons", "Lessons"),
    Choice::plain("class", "Class"),
];

pub static MODE: Key<String> =
    Key::choice(Stage::Page, "mode", MODES).described("Mode", "What the Explore view shows.");
static MODES: &[Choice] = &[
    Choice::plain("letters", "Letters"),
    Choice::plain("reach", "Who can reach the target"),
    Choice::plain("race", "Race"),
    Choice { defaults: &[("process", "sir")], ..Choice::plain("spread", "Spreading") },
    Choice::plain("sweep", "Sweep"),
];

pub static FIGURE: Key<String> = Key::new(Stage::Page, "figure", any_text(50, "a figure's name"), "")
    .described("Figure", "The figure that the Figures view opens on.");

pub static LESSON: Key<String> = Key::new(Stage::Page, "lesson", any_text(50, "a lesson's name"), "")
    .described("Lesson", "The lesson that the Lessons view opens on.");

pub static STEP: Key<u32> =
    Key::whole(Stage::Page, "step", 1..=100, "1").described("Step", "The step within the lesson.");

pub static CHAIN: Key<Vec<u32>> =
    Key::new(Stage::Page, "chain", CHAINS, "").described("Chain", "The people to whom a player has passed the letter.");
const CHAINS: Domain = Domain::Text {
    longest: 9000,
    form: "people's numbers joined by hyphens",
    normalise: |text| Some(read_chain(text)?.iter().map(u32::to_string).collect::<Vec<_>>().join("-")),
};

pub static LEVEL: Key<String> =
    Key::choice(Stage::Page, "level", LEVELS).described("Level", "Where the game is played.");
static LEVELS: &[Choice] = &[
    Choice::plain("auto", "The village, unless the link names people"),
    Choice::plain("village", "Village"),
    Choice::plain("town", "Town"),
    Choice::plain("country", "Country"),
];

pub static GAVE_UP: Key<String> = Key::choice(Stage::Page, "gaveup", NO_OR_YES)
    .described("Gave up", "Whether the player stopped at the end of the chain.");
static NO_OR_YES: &[Choice] = &[Choice::plain("no", "No"), Choice::plain("yes", "Yes")];

pub static NICKNAME: Key<String> = Key::new(Stage::Page, "nickname", any_text(40, "any text"), "")
    .described("Nickname", "Whose chain or formula this is.");

pub static PIN: Key<String> = Key::new(Stage::Page, "pin", any_text(2000, "another run's link"), "")
    .described("Pinned run", "The run that Explore compares this one with.");

pub static SHOW: Key<String> =
    Key::choice(Stage::Page, "show", EXTENTS).described("Show", "How much of the page appears.");
static EXTENTS: &[Choice] = &[
    Choice::plain("all", "The whole page"),
    Choice::plain("view", "This view, without the menu"),
    Choice::plain("map", "The map only"),
];

pub static CONTROLS: Key<String> =
    Key::new(Stage::Page, "controls", any_text(300, "all, none or link keys joined by commas"), "all")
        .described("Controls", "The controls that Explore offers.");

pub static THEME: Key<String> = Key::choice(Stage::Page, "theme", THEMES).described("Theme", "Light or dark.");
static THEMES: &[Choice] =
    &[Choice::plain("auto", "As the reader's device"), Choice::plain("light", "Light"), Choice::plain("dark", "Dark")];

const fn any_text(longest: usize, form: &'static str) -> Domain {
    Domain::Text { longest, form, normalise: |text| Some(text.into()) }
}

fn read_chain(text: &str) -> Option<Vec<u32>> {
    text.split_terminator('-').map(|id| id.trim().parse().ok()).collect()
}

impl FromValue for Vec<u32> {
    fn from_value(value: &Value) -> Option<Self> {
        read_chain(value.text()?)
    }
}
