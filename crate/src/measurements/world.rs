//! A world that is ready to be measured.

use crate::Error;
use crate::america::America;
use crate::country::Country;
use crate::error::Limit;
use crate::network::BaseNetwork;
use crate::route::RoutingContext;
use sscn_messages::t;
use std::sync::Arc;

pub(crate) enum World {
    Stored(Arc<RoutingContext>),
    /// For a measurement that needs only homes.
    Homes(Arc<BaseNetwork>),
    /// People in a table of towns, whose ties are worked out on demand. Its letters have a router of their own.
    Towns(America<'static>),
}

impl World {
    pub fn routing(&self) -> Result<&RoutingContext, Error> {
        if let Self::Stored(context) = self { Ok(context) } else { Err(not_stored()) }
    }

    pub fn country(&self) -> Result<&Country, Error> {
        Ok(&self.routing()?.country)
    }

    pub fn homes(&self) -> Result<&BaseNetwork, Error> {
        if let Self::Homes(base) = self { Ok(base) } else { Ok(&self.country()?.base) }
    }
}

fn not_stored() -> Error {
    Limit::not_stored(t!("limit-not-stored.measure")).into()
}
