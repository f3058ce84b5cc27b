//! What a figure has to state.

use super::{Chart, Claim, FigureContext};
use crate::Scenario;
use crate::models::Model;
use crate::settings::Feature;
use sscn_messages::Message;

pub(crate) struct FigureEntry {
    /// Its title, its `.caption` and its `.source` in the paper are the message `figure-NAME`.
    pub name: &'static str,
    pub is_in_paper: bool,
    /// It is called again and again, and must cope with measurements that are not in yet.
    pub(super) draw: fn(&mut FigureContext) -> FigureData,
    /// Without it, the figure is refused.
    needs: Option<Feature>,
    /// The world that it is about, whatever the link says.
    pub(super) own_world: Option<&'static Model>,
    /// Says where it does not show what the link asks for.
    pub(super) notice: fn(&Scenario) -> Option<Message>,
}

impl FigureEntry {
    pub(super) const fn our_own(name: &'static str, draw: fn(&mut FigureContext) -> FigureData) -> Self {
        Self { name, is_in_paper: false, draw, needs: Some(Feature::StoredTies), own_world: None, notice: |_| None }
    }

    pub(super) const fn of_the_paper(name: &'static str, draw: fn(&mut FigureContext) -> FigureData) -> Self {
        Self { is_in_paper: true, ..Self::our_own(name, draw) }
    }

    pub(super) const fn on_any_world(self) -> Self {
        Self { needs: None, ..self }
    }

    pub(super) const fn about(self, model: &'static Model) -> Self {
        Self { own_world: Some(model), ..self.on_any_world() }
    }

    pub(super) const fn with_notice(self, notice: fn(&Scenario) -> Option<Message>) -> Self {
        Self { notice, ..self }
    }

    pub(crate) fn applies_to(&self, model: &Model) -> bool {
        self.needs.is_none_or(|feature| model.has(feature))
    }
}

#[derive(Default)]
pub struct FigureData {
    pub charts: Vec<Chart>,
    pub claims: Vec<Claim>,
}
