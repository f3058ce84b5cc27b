//! The keys that say what the page shows. No result depends on them, and no worker is given them.

use crate::settings::{Choice, Domain, Feature, FromValue, Key, Stage, Value};

/// The view that the page opens on.
pub static VIEW: Key<String> = Key::choice(Stage::Page, "view", VIEWS).kept();
static VIEWS: &[Choice] =
    &[Choice::plain("explore"), Choice::plain("figures"), Choice::plain("lessons"), Choice::plain("class")];

/// What the Explore view shows.
pub static MODE: Key<String> = Key::choice(Stage::Page, "mode", MODES).resets(&["initial", "horizon", "vary", "seeds"]);
static MODES: &[Choice] = &[
    Choice::plain("letters"),
    Choice::plain("reach"),
    Choice { needs: Some(Feature::StoredTies), ..Choice::plain("race") },
    Choice { defaults: &[("process", "sir")], needs: Some(Feature::StoredTies), ..Choice::plain("spread") },
    Choice::plain("sweep"),
];

/// The figure that the Figures view opens on.
pub static FIGURE: Key<String> = Key::new(Stage::Page, "figure", any_text(50, "form-figure"), "").kept();

/// The lesson that the Lessons view opens on.
pub static LESSON: Key<String> = Key::new(Stage::Page, "lesson", any_text(50, "form-lesson"), "").kept();

/// The step within the lesson.
pub static STEP: Key<u32> = Key::whole(Stage::Page, "step", 1..=100, "1").kept();

/// The people to whom a player has passed the letter.
pub static CHAIN: Key<Vec<u32>> = Key::new(Stage::Page, "chain", CHAINS, "");
const CHAINS: Domain = Domain::Text {
    longest: 9000,
    form: "form-chain",
    normalise: |text| Some(read_chain(text)?.iter().map(u32::to_string).collect::<Vec<_>>().join("-")),
};

/// Where the game is played. `auto` is the village, unless the link names people.
pub static LEVEL: Key<String> = Key::choice(Stage::Page, "level", LEVELS);
static LEVELS: &[Choice] =
    &[Choice::plain("auto"), Choice::plain("village"), Choice::plain("town"), Choice::plain("country")];

/// Whether the player stopped at the end of the chain.
pub static GAVE_UP: Key<String> = Key::choice(Stage::Page, "gaveup", NO_OR_YES);
static NO_OR_YES: &[Choice] = &[Choice::plain("no"), Choice::plain("yes")];

/// Whose chain or formula this is.
pub static NICKNAME: Key<String> = Key::new(Stage::Page, "nickname", any_text(40, "form-any"), "");

/// The run that Explore compares this one with.
pub static PIN: Key<String> = Key::new(Stage::Page, "pin", any_text(2000, "form-link"), "").kept();

/// How much of the page appears.
pub static SHOW: Key<String> = Key::choice(Stage::Page, "show", EXTENTS).kept();
static EXTENTS: &[Choice] = &[Choice::plain("all"), Choice::plain("view"), Choice::plain("map")];

/// The controls that Explore offers.
pub static CONTROLS: Key<String> = Key::new(Stage::Page, "controls", any_text(300, "form-controls"), "all").kept();

pub static THEME: Key<String> = Key::choice(Stage::Page, "theme", THEMES).kept();
static THEMES: &[Choice] = &[Choice::plain("auto"), Choice::plain("light"), Choice::plain("dark")];

/// Hosts such as Moodle add this key too, and a language is only a file. So no tag is refused here.
pub static LANG: Key<String> =
    Key::new(Stage::Page, "lang", any_text(100, "form-language"), "auto").named("language").kept();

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
