//! Everyone within two hops of a holder, laid out for searching. It is made when a letter first comes to them.

use super::hub_bvh::{HubBvh, HubBvhs};
use super::packed_adjacency::MAX_TIES;
use crate::network::{BySlot, Network, Slot};
use crate::sorting::{bits_below, sort_by_bits};
use crate::spatial::Space;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use wide::f32x4;

/// Once it lists this many people in all, at about 24 bytes each, further holders go without.
const MAX_LISTED: usize = 2_500_000;

/// Contacts who are hubs are kept apart in both forms, as whom they know is in their own BVH.
pub struct TwoHopIndex {
    /// Empty for a very large network, and off the plane.
    lists: BySlot<OnceLock<Option<TwoHopList>>>,
    /// By place among the hubs.
    bvhs: Vec<OnceLock<Option<TwoHopBvh>>>,
    listed: AtomicUsize,
}

/// For an ordinary holder.
pub struct TwoHopList {
    /// Where four people live, relative to the holder.
    pub offsets: Box<[[f32x4; 2]]>,
    /// Each, with a bit for every contact of the holder who is or knows them.
    pub people: Box<[(Slot, u64)]>,
    pub hubs: Box<[Slot]>,
}

/// For a hub: their contacts, and the strangers whom those contacts know.
pub struct TwoHopBvh {
    pub people: HubBvh,
    /// For each of them, the contact who leads there.
    pub via: Vec<Slot>,
    pub hubs: Vec<Slot>,
}

impl TwoHopIndex {
    pub fn new(network: &Network, hubs: &HubBvhs) -> Self {
        let has_lists = network.space == Space::Plane && network.tie_count() <= MAX_TIES;
        Self {
            lists: network.slots().filter(|_| has_lists).map(|_| OnceLock::new()).collect(),
            bvhs: (0..hubs.count()).map(|_| OnceLock::new()).collect(),
            listed: AtomicUsize::new(0),
        }
    }

    #[inline]
    pub fn list(&self, network: &Network, hubs: &HubBvhs, holder: Slot) -> Option<&TwoHopList> {
        let make =
            || (network.degree(holder) <= u64::BITS && self.has_room()).then(|| self.make_list(network, hubs, holder));
        self.lists.get(holder)?.get_or_init(make).as_ref()
    }

    #[inline]
    pub fn list_if_made(&self, holder: Slot) -> Option<&TwoHopList> {
        self.lists.get(holder)?.get()?.as_ref()
    }

    #[inline]
    pub fn bvh(&self, network: &Network, hubs: &HubBvhs, holder: Slot) -> Option<&TwoHopBvh> {
        let make = || self.has_room().then(|| self.make_bvh(network, hubs, holder));
        self.bvhs[hubs.place(network, holder)?].get_or_init(make).as_ref()
    }

    fn has_room(&self) -> bool {
        self.listed.load(Relaxed) < MAX_LISTED
    }

    #[inline(never)]
    fn make_list(&self, network: &Network, hubs: &HubBvhs, holder: Slot) -> TwoHopList {
        let (mut people, mut own_hubs) = (Vec::<(Slot, u64)>::with_capacity(64), Vec::new());
        for (place, &contact) in network.contacts(holder).iter().enumerate() {
            if hubs.is_hub(network, contact) {
                own_hubs.push(contact);
                continue;
            }
            for &person in network.contacts(contact).iter().chain([&contact]).filter(|&&person| person != holder) {
                match people.iter_mut().find(|listed| listed.0 == person) {
                    Some(listed) => listed.1 |= 1 << place,
                    None => people.push((person, 1 << place)),
                }
            }
        }
        let home = network.position(holder);
        let offsets = people.chunks(4).map(|group| {
            let mut offsets = [[f32::INFINITY; 4]; 2];
            for (lane, &(person, _)) in group.iter().enumerate() {
                let [x, y] = network.position(person);
                (offsets[0][lane], offsets[1][lane]) = ((x - home[0]) as f32, (y - home[1]) as f32);
            }
            offsets.map(f32x4::from)
        });
        self.listed.fetch_add(people.len(), Relaxed);
        TwoHopList { offsets: offsets.collect(), people: people[..].into(), hubs: own_hubs.into() }
    }

    #[inline(never)]
    fn make_bvh(&self, network: &Network, hubs: &HubBvhs, hub: Slot) -> TwoHopBvh {
        let (mut ways, mut own_hubs) = (Vec::new(), Vec::new());
        for &contact in network.contacts(hub) {
            if hubs.is_hub(network, contact) {
                own_hubs.push(contact);
                continue;
            }
            let strangers = network.contacts(contact).iter().filter(|&&one| one != hub && !network.knows(hub, one));
            ways.extend(strangers.chain([&contact]).map(|one| u64::from(one.0) << 32 | u64::from(contact.0)));
        }
        self.listed.fetch_add(ways.len(), Relaxed);
        sort_by_bits(&mut ways, 32..32 + bits_below(network.people() as usize));
        let (people, via) = ways.iter().map(|&way| (Slot((way >> 32) as u32), Slot(way as u32))).unzip();
        TwoHopBvh { people: HubBvh::over(network, people), via, hubs: own_hubs }
    }
}
