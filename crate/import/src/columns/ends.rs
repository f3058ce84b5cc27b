//! Which two columns hold the ends of each tie.

use super::choice::{chosen, unclear};
use super::header::Header;
use super::words;
use crate::ImportOptions;
use crate::directory::whole_number;
use crate::error::{ColumnRole, Error, RowProblem};
use crate::numbers::{is_arrow, is_missing, looks_fractional, looks_like_a_time, looks_numeric};
use crate::readers::is_yes_or_no;
use crate::sheet::Sheet;
use std::collections::HashSet;

/// How many cells are looked at, to tell what the columns hold.
const CELLS_COMPARED: usize = 600_000;
/// More columns than this that could hold people are not compared with each other.
const MAX_CANDIDATES: usize = 12;

/// `None` when there are only ties, so that anything could be a person.
pub type IsPerson<'a> = Option<&'a dyn Fn(&str) -> bool>;

#[derive(Clone, Copy)]
pub struct Ends {
    pub columns: [usize; 2],
    /// Whether other columns could have been meant, so that the user is to be told.
    pub is_guessed: bool,
}

pub fn find_ends(sheet: &Sheet, options: &ImportOptions, is_person: IsPerson) -> Result<Ends, Error> {
    let (source, target) = (chosen(sheet, &options.source)?, chosen(sheet, &options.target)?);
    let header = Header::new(&sheet.names);
    let certain = source.zip(target).map(<[usize; 2]>::from).or(header.ends()).or((sheet.width == 2).then_some([0, 1]));
    let found = if certain.is_some() { certain } else { guess(sheet, &header, is_person)? };
    if certain.is_none() && is_part_of_a_matrix(sheet, found) {
        return Err(sheet.error(0, RowProblem::NotSquare));
    }
    let columns = found.map(|ends| [source.unwrap_or(ends[0]), target.unwrap_or(ends[1])]);
    let columns =
        columns.filter(|[source, target]| source != target).ok_or_else(|| unclear(sheet, ColumnRole::Ends))?;
    let is_open = source.or(target).is_none();
    if is_open && is_person.is_none() && numbers_two_kinds(sheet, &header, columns) {
        return Err(sheet.error(0, RowProblem::TwoKinds(columns.map(|column| sheet.column_name(column)))));
    }
    // In "drug,target,source" the names that mean ends elsewhere mean other things.
    let is_odd = is_open && columns[0].min(columns[1]) > 0 && !share_values(sheet, columns);
    Ok(Ends { columns, is_guessed: certain.is_none() || is_odd })
}

fn share_values(sheet: &Sheet, [a, b]: [usize; 2]) -> bool {
    let values: HashSet<_> = sheet.values(a).collect();
    sheet.values(b).any(|value| values.contains(value))
}

/// Whether the ends are such as users and films, each numbered from 1, who would be taken for one another.
fn numbers_two_kinds(sheet: &Sheet, header: &Header, ends: [usize; 2]) -> bool {
    let [source, target] = ends.map(|end| header.has(end, words::THINGS));
    source != target && header.ends().is_none() && share_values(sheet, ends)
}

/// What a column holds in the first rows.
#[derive(Default)]
struct Profile {
    /// How many of its cells could be people, and the different ones among them.
    people: usize,
    distinct: HashSet<Box<str>>,
}

fn guess(sheet: &Sheet, header: &Header, is_person: IsPerson) -> Result<Option<[usize; 2]>, Error> {
    let could_be_id = |cell: &str| {
        !is_missing(cell)
            && !is_arrow(cell)
            && !looks_like_a_time(cell)
            && (!looks_fractional(cell) || whole_number(cell).is_some())
    };
    let (mut rows, mut profiles) = (0, Vec::from_iter((0..sheet.width).map(|_| Profile::default())));
    sheet.scan_first(CELLS_COMPARED / sheet.width.max(1), &mut |row| {
        rows += 1;
        for (column, profile) in profiles.iter_mut().enumerate() {
            if is_person.unwrap_or(&could_be_id)(row.cell(column)) {
                profile.people += 1;
                profile.distinct.insert(row.cell(column).into());
            }
        }
    })?;
    let holds_people = |column: &usize| profiles[*column].people * 2 > rows && !header.is_measure(*column);
    let mut likely: Vec<usize> = (0..sheet.width).filter(holds_people).collect();
    let mut by_name = header.possible_ends();
    by_name.retain(|ends| ends.iter().all(|end| likely.contains(end)));
    if !by_name.is_empty() {
        return Ok(best_named(&by_name, header, &profiles));
    }
    if (0..sheet.width).any(|column| header.has(column, words::SEQUENCE)) {
        return Ok(None);
    }

    if likely.len() > 2 && likely[0] == 0 {
        // Ties' own numbers and a data frame's index look like people's ids too.
        let counts_up = sheet.counts_up(0);
        let is_adjacency_list = sheet.names.is_empty() && sheet.values(likely[2]).count() < sheet.sample.len();
        let is_index = counts_up && sheet.names.first().is_some_and(|name| ["", "X"].contains(&name.as_str()));
        if header.ends_in_id(0) && sheet.is_unique(0) || is_index {
            likely.remove(0);
        } else if is_adjacency_list || (counts_up && profiles[likely[2]].distinct.len() > 1) {
            return Ok(None);
        }
    }
    let most = likely.iter().map(|&column| profiles[column].people).max().unwrap_or(0);
    let fullest: Vec<usize> =
        likely.iter().copied().filter(|&column| profiles[column].people * 20 >= most * 19).collect();
    let (fullest, shared) = (<[usize; 2]>::try_from(fullest).ok(), sharing_most(&likely, &profiles));
    Ok(match likely[..] {
        [source, target] => Some([source, target]),
        // Without names, source, target and then weights is by far the commonest layout. But first names and
        // surnames have nothing in common, and more names after them.
        [first @ 0..=1, second, third, ..]
            if second == first + 1 && header.is_unnamed(first) && header.is_unnamed(second) =>
        {
            let is_plausible =
                is_person.is_some() || share_values(sheet, [first, second]) || sheet.share(third, looks_numeric) > 0.5;
            Some([first, second]).filter(|&usual| is_plausible && shared.is_none_or(|shared| shared == usual))
        }
        _ => fullest.or(shared),
    })
}

/// The only pair, or the only pair of ids, or the one that names far more people than any other.
fn best_named(pairs: &[[usize; 2]], header: &Header, profiles: &[Profile]) -> Option<[usize; 2]> {
    let of_ids: Vec<_> = pairs.iter().copied().filter(|&[source, _]| header.has(source, "id")).collect();
    if let (&[only], _) | (_, &[only]) = (pairs, &of_ids[..]) {
        return Some(only);
    }
    let variety = |ends: [usize; 2]| ends.iter().map(|&end| profiles[end].distinct.len()).sum();
    clear_winner(pairs.iter().map(|&ends| (variety(ends), ends)).collect())
}

/// People stand at either end of their ties, so the two ends have far more values in common than other columns.
fn sharing_most(columns: &[usize], profiles: &[Profile]) -> Option<[usize; 2]> {
    if columns.len() > MAX_CANDIDATES {
        return None;
    }
    let common = |[a, b]: [usize; 2]| profiles[a].distinct.intersection(&profiles[b].distinct).count();
    let pairs = columns.iter().flat_map(|&a| columns.iter().filter(move |&&b| a < b).map(move |&b| [a, b]));
    let best = clear_winner(pairs.map(|ends| (common(ends), ends)).collect())?;
    Some(best).filter(|ends| ends.iter().all(|&end| common(best) >= 3.max(profiles[end].distinct.len() / 4)))
}

/// The one that scores at least twice as much as any other.
fn clear_winner(scored: Vec<(usize, [usize; 2])>) -> Option<[usize; 2]> {
    let (score, best) = *scored.iter().max()?;
    scored.iter().all(|&(other, ends)| ends == best || other * 2 <= score).then_some(best)
}

/// Nobody has most of the ties in a list, but most cells of a matrix are 0 or 1.
fn is_part_of_a_matrix(sheet: &Sheet, ends: Option<[usize; 2]>) -> bool {
    let is_sparse = |column: usize| sheet.share(column, is_yes_or_no) > 0.6;
    sheet.width > 3
        && ends.is_none_or(|ends| ends.into_iter().any(is_sparse))
        && (0..sheet.width).filter(|&column| is_sparse(column)).count() > 2
}
