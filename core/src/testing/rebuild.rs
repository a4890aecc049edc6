//! Writes a re-serialised body again, in the ways that it may first have been written.

use super::input::Input;
use super::json::quoted;
use super::tokens::tokens;
use crate::body;
use crate::catalogue::listing::all_shapes;
use crate::value::amount::{self, MAX_SAFE_INTEGER};
use crate::value::shape::Kind;
use std::borrow::Cow;

/// How many differently named amounts are tried in every combination.
const SEARCHED_AMOUNTS: usize = 10;

/// How far JavaScript can move an integer of up to 19 digits.
const LARGEST_ROUNDING: u64 = 1024;

#[derive(Clone, Copy, PartialEq)]
enum Spacing {
    Compact,
    /// The default of Python's `json.dumps`.
    Spaced,
    Indented(&'static str),
}

#[derive(Clone, Copy, PartialEq)]
enum Escapes {
    AsGiven,
    /// Only what JSON demands.
    Fewest,
    /// Also all that is not ASCII, as Python does.
    Ascii,
    /// Also `<`, `>` and `&`, as Go does.
    Html,
}

#[derive(Clone, Copy, PartialEq)]
enum Amounts {
    AsGiven,
    /// Two places, except for the names whose bit is set, which have as few as they can.
    TwoPlacesBut(u32),
    /// Two places for those with a point. Python keeps `5` and `5.0` apart.
    WhereFractional,
    /// At least one place, as Java and Python write a float.
    OnePlace,
    Shortest,
}

/// One way to write a body.
#[derive(Clone, Copy)]
pub(super) struct Style {
    spacing: Spacing,
    escapes: Escapes,
    amounts: Amounts,
    /// What to write for the integer that JavaScript may have rounded.
    id: Option<u64>,
}

const CASHFREE: Style = Style {
    spacing: Spacing::Compact,
    escapes: Escapes::Fewest,
    amounts: Amounts::TwoPlacesBut(0),
    id: None,
};

enum Piece<'a> {
    Other(&'a str),
    Text(&'a str),
    /// With the index of its name.
    Amount(&'a str, usize),
    RoundedId(&'a str),
}

/// A JSON object, cut where its spellings can differ.
pub(super) struct Pieces<'a> {
    pieces: Vec<Piece<'a>>,
    amount_names: usize,
    rounded_id: Option<u64>,
}

impl<'a> Pieces<'a> {
    pub fn of(json: &'a [u8]) -> Option<Self> {
        body::parse(json).ok().filter(|document| !document.is_flat_form)?;
        let text = str::from_utf8(json).ok()?;
        let fields = all_shapes().into_iter().flat_map(|shape| shape.fields);
        let declared: Vec<_> = fields.filter(|field| matches!(field.kind, Kind::Amount)).collect();
        let is_amount = |name: &str| {
            name.to_ascii_lowercase().contains("amount")
                || name.ends_with("Balance")
                || declared.iter().any(|field| field.name == name)
        };
        let (mut pieces, mut names, mut name, mut rounded_id) = (vec![], vec![], "", None);
        for token in tokens(json).filter_map(|token| text.get(token)) {
            let is_number = token.starts_with(|c: char| c.is_ascii_digit() || c == '-');
            let large = token.parse().ok().filter(|id| *id > MAX_SAFE_INTEGER.unsigned_abs());
            pieces.push(if token.starts_with('"') {
                name = token.trim_matches('"');
                Piece::Text(token)
            } else if large.is_some_and(|id| *rounded_id.get_or_insert(id) == id) {
                Piece::RoundedId(token)
            } else if is_number && (token.contains('.') || is_amount(name)) {
                if !names.contains(&name) && names.len() < SEARCHED_AMOUNTS {
                    names.push(name);
                }
                let index = names.iter().position(|known| *known == name);
                Piece::Amount(token, index.unwrap_or(SEARCHED_AMOUNTS))
            } else {
                Piece::Other(token)
            });
        }
        Some(Self { pieces, amount_names: names.len(), rounded_id })
    }

    /// The styles of whole serialisers, Cashfree's first.
    pub fn usual_styles() -> impl Iterator<Item = Style> {
        use {Amounts::*, Escapes::*, Spacing::*};
        let amounts = [TwoPlacesBut(0), Amounts::AsGiven, WhereFractional, Shortest, OnePlace];
        [Compact, Spaced, Indented("  "), Indented("    ")].into_iter().flat_map(move |spacing| {
            [Fewest, Escapes::AsGiven, Ascii, Html].into_iter().flat_map(move |escapes| {
                amounts.map(|amounts| Style { spacing, escapes, amounts, id: None })
            })
        })
    }

    /// Cashfree's style with each subset of the amounts left short, then with each id that rounds
    /// to the one given.
    pub fn rarer_styles(&self) -> impl Iterator<Item = Style> + use<> {
        let mut subsets: Vec<u32> = (1..1 << self.amount_names).collect();
        subsets.sort_by_key(|subset| subset.count_ones());
        let subsets = subsets.into_iter().map(Amounts::TwoPlacesBut);
        let ids = self.rounded_id.into_iter().flat_map(|rounded| {
            let near = rounded - LARGEST_ROUNDING * 2..rounded.saturating_add(LARGEST_ROUNDING * 2);
            near.filter(move |id| *id as f64 == rounded as f64)
        });
        subsets.map(|amounts| Style { amounts, ..CASHFREE }).chain(ids.flat_map(|id| {
            [CASHFREE.amounts, Amounts::AsGiven].map(|amounts| Style {
                amounts,
                id: Some(id),
                ..CASHFREE
            })
        }))
    }

    /// `None` if the result would be longer than `limit`, as deep indentation can make it.
    pub fn write(&self, style: Style, limit: usize) -> Option<Vec<u8>> {
        let (mut out, mut depth, mut previous) = (String::new(), 0_usize, "");
        for piece in &self.pieces {
            let mark = if let Piece::Other(mark) = piece { *mark } else { "" };
            let (opened, closes) = (matches!(previous, "{" | "["), matches!(mark, "}" | "]"));
            depth = (depth + usize::from(opened)).saturating_sub(closes.into());
            match style.spacing {
                Spacing::Compact => {}
                Spacing::Indented(unit) if opened != closes || previous == "," => {
                    out.push('\n');
                    out.push_str(&unit.repeat(depth));
                }
                _ if matches!(previous, ":" | ",") => out.push(' '),
                _ => {}
            }
            out.push_str(&match *piece {
                Piece::Other(token) => token.into(),
                Piece::Text(token) => escaped(token, style.escapes).unwrap_or(token.into()),
                Piece::Amount(token, name) => {
                    respelt(token, name, style.amounts).map_or(token.into(), Cow::Owned)
                }
                Piece::RoundedId(token) => {
                    style.id.map_or(token.into(), |id| id.to_string().into())
                }
            });
            previous = mark;
            if out.len() > limit {
                return None;
            }
        }
        Some(out.into_bytes())
    }
}

fn respelt(token: &str, name: usize, style: Amounts) -> Option<String> {
    let two_places = amount::canonical(token)?;
    let shortest = two_places.trim_end_matches('0').trim_end_matches('.');
    match style {
        Amounts::AsGiven => None,
        Amounts::WhereFractional if !token.contains('.') => None,
        Amounts::TwoPlacesBut(short) if short >> name & 1 == 1 => Some(shortest.into()),
        Amounts::TwoPlacesBut(_) | Amounts::WhereFractional => Some(two_places.to_string()),
        Amounts::OnePlace if !shortest.contains('.') => Some(format!("{shortest}.0")),
        Amounts::OnePlace | Amounts::Shortest => Some(shortest.into()),
    }
}

/// `None` if the string stays as it is.
fn escaped(token: &str, style: Escapes) -> Option<Cow<'_, str>> {
    if style == Escapes::AsGiven || (token.is_ascii() && !token.contains(['\\', '<', '>', '&'])) {
        return None;
    }
    let Input::Text(text) = Input::from_json(token)? else { return None };
    let mut out = String::new();
    for character in quoted(&text).chars() {
        let is_escaped = match style {
            Escapes::Ascii => !character.is_ascii(),
            Escapes::Html => "<>&\u{2028}\u{2029}".contains(character),
            _ => false,
        };
        if is_escaped {
            let mut units = [0; 2];
            out.extend(
                character.encode_utf16(&mut units).iter().map(|unit| format!("\\u{unit:04x}")),
            );
        } else {
            out.push(character);
        }
    }
    Some(out.into())
}
