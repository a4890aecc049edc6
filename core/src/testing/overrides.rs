//! Writes a value at a path of a sample, as the catalogue says that field is written.

use super::dialect::{self, Dialect};
use super::input::Input;
use super::json::Json;
use crate::body::MAX_DEPTH;
use crate::error::{ConfigurationCode, ConfigurationError};
use crate::value::amount;
use crate::value::shape::{Field, Kind, Shape};
use crate::value::time::Parts;

type Outcome<T = ()> = Result<T, ConfigurationError>;

/// One place in a sample.
#[derive(Clone)]
pub(super) struct Place {
    dialect: Dialect,
    /// For errors.
    path: String,
    kind: Kind,
    example: Option<&'static str>,
    is_numeric_id: bool,
}

/// `a.b[0]` and `a.b.0` are the same path.
pub(super) fn segments(path: &str) -> Vec<&str> {
    path.split(['.', '[']).map(|segment| segment.strip_suffix(']').unwrap_or(segment)).collect()
}

impl Place {
    pub fn new(dialect: Dialect, path: &str, kind: Kind) -> Self {
        Self { dialect, path: path.into(), kind, example: None, is_numeric_id: false }
    }

    fn inner(&self, name: &str, kind: Kind) -> Self {
        Self::new(self.dialect, &format!("{}.{}", self.path, name.escape_debug()), kind)
    }

    fn field(&self, shape: &Shape, field: &Field) -> Self {
        let is_numeric_id = dialect::is_numeric_id(shape, field);
        Self { example: field.example, is_numeric_id, ..self.inner(field.name, field.kind) }
    }

    fn expected(&self, what: &str) -> ConfigurationError {
        ConfigurationError::invalid_option(&self.path, what)
    }

    /// An object with each field's example.
    pub fn examples(&self, shape: &Shape) -> Outcome<Json> {
        let member = |field: &Field| {
            let is_record = matches!(field.kind, Kind::Record(_));
            let mut value = Json::Absent;
            match field.example.or((is_record && field.is_required).then_some("{}")) {
                Some(example) => self.field(shape, field).set(&mut value, &[], &input(example))?,
                None if !is_record && self.dialect.sends_null(shape, field) => value = Json::Null,
                None => {}
            }
            Ok((field.name.into(), value))
        };
        shape.fields.iter().map(member).collect::<Outcome<_>>().map(Json::Object)
    }

    /// Sets what `path` names below this place, whose value is `node`.
    pub fn set(&self, node: &mut Json, path: &[&str], value: &Input) -> Outcome {
        if self.path.matches('.').count() >= MAX_DEPTH - 2 {
            return Err(self.expected(&format!("nested less than {MAX_DEPTH} deep")));
        }
        let Some((name, rest)) = path.split_first() else { return self.replace(node, value) };
        match self.kind {
            Kind::Record(shape) | Kind::RecordOrText(shape) => {
                let field = shape.fields.iter().find(|field| field.name == *name);
                let field = field.ok_or_else(|| self.no_field(name))?;
                self.open(node, shape)?;
                let is_held = node.with_member(name, |member| member.has_value());
                if dialect::is_one_of(shape) && !is_held && *value != Input::Null {
                    *node = Json::Absent;
                }
                node.with_member(name, |member| self.field(shape, field).set(member, rest, value))
            }
            Kind::List(kind) => self.set_item(node, *kind, name, rest, value),
            Kind::Any if matches!(node, Json::List(_)) => {
                self.set_item(node, Kind::Any, name, rest, value)
            }
            Kind::Any => self.set_key(node, name, rest, value),
            Kind::Tags => self.set_key(node, &path.join("."), &[], value),
            _ => Err(self.no_field(name)),
        }
    }

    /// Gives an object that has no value its examples.
    fn open(&self, node: &mut Json, shape: &Shape) -> Outcome {
        if !matches!(node, Json::Object(_)) {
            *node = self.examples(shape)?;
        }
        Ok(())
    }

    fn set_key(&self, node: &mut Json, key: &str, rest: &[&str], value: &Input) -> Outcome {
        let kind = if matches!(self.kind, Kind::Tags) { Kind::Text } else { Kind::Any };
        node.with_member(key, |member| self.inner(key, kind).set(member, rest, value))
    }

    fn set_item(
        &self,
        node: &mut Json,
        kind: Kind,
        index: &str,
        rest: &[&str],
        value: &Input,
    ) -> Outcome {
        let mut items = if let Json::List(items) = std::mem::take(node) { items } else { vec![] };
        let (length, number) = (items.len(), index.parse().ok());
        if number == Some(length) {
            items.push(Json::Absent);
        }
        let item = number.and_then(|number| items.get_mut(number)).ok_or_else(|| {
            unknown(
                format!("The list {} has no item \"{}\".", self.path, index.escape_debug()),
                format!("Count from 0. The index {length} adds an item."),
            )
        })?;
        self.inner(index, kind).set(item, rest, value)?;
        *node = Json::List(items);
        Ok(())
    }

    fn replace(&self, node: &mut Json, value: &Input) -> Outcome {
        use Kind::{Any, List, Record, RecordOrText, Tags};
        match (self.kind, value) {
            (_, Input::Null) => *node = Json::Null,
            (Record(_) | RecordOrText(_) | List(_) | Tags, Input::Text(text))
                if text.starts_with(['{', '[']) =>
            {
                let parsed = Input::from_json(text).ok_or_else(|| self.expected("valid JSON"))?;
                self.replace(node, &parsed)?;
            }
            (Record(shape) | RecordOrText(shape), Input::Map(members)) => {
                self.open(node, shape)?;
                for (path, value) in members {
                    self.set(node, &segments(path), value)?;
                }
            }
            (Tags | Any, Input::Map(members)) => {
                if !matches!(node, Json::Object(_)) {
                    *node = Json::Object(Vec::new());
                }
                for (key, value) in members {
                    self.set_key(node, key, &[], value)?;
                }
            }
            (List(_) | Any, Input::List(items)) => {
                *node = Json::List(Vec::new());
                for (index, item) in items.iter().enumerate() {
                    self.set(node, &[&index.to_string()], item)?;
                }
            }
            _ => *node = self.scalar(value).ok_or_else(|| self.expected(describe(self.kind)))?,
        }
        Ok(())
    }

    fn scalar(&self, value: &Input) -> Option<Json> {
        use Input::{Bool, Float, Number, Text, Time};
        let is_number = |text: &str| matches!(Input::from_json(text), Some(Number(_)));
        let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        Some(match (self.kind, value) {
            (Kind::Amount, Text(text) | Number(text)) => {
                let amount = amount::canonical(text)?.into_owned();
                (if self.dialect.has_text_amounts() { Json::Text } else { Json::Bare })(amount)
            }
            (Kind::Int, Text(text) | Number(text)) => {
                Json::Bare(amount::scaled(text, 0).ok()?.to_string())
            }
            (Kind::Bool, Bool(truth)) => self.truth(*truth),
            (Kind::Bool, Text(text) | Number(text)) => match text.as_str() {
                "true" | "1" => self.truth(true),
                "false" | "0" => self.truth(false),
                _ => return None,
            },
            (Kind::Time, Text(text)) => Parts::parse(text).map(|_| Json::Text(text.clone()))?,
            (Kind::Time, Time(time)) => Json::Text(dialect::time_like(
                self.example.unwrap_or(self.dialect.event_time()),
                time,
            )?),
            (Kind::Id, Text(id) | Number(id))
                if self.is_numeric_id && is_digits(id) && is_number(id) =>
            {
                Json::Bare(id.clone())
            }
            (Kind::Id | Kind::Reference | Kind::Text, Text(text) | Number(text))
            | (Kind::Choice(_) | Kind::RecordOrText(_) | Kind::Any, Text(text))
            | (Kind::Text | Kind::Any, Time(text)) => Json::Text(text.clone()),
            (Kind::Any, Number(text) | Float(text)) if is_number(text) => Json::Bare(text.clone()),
            (Kind::Any, Bool(truth)) => Json::Bare(truth.to_string()),
            _ => return None,
        })
    }

    fn truth(&self, truth: bool) -> Json {
        let is_digit = self.dialect.is_form();
        Json::Bare(if is_digit { u8::from(truth).to_string() } else { truth.to_string() })
    }

    fn no_field(&self, name: &str) -> ConfigurationError {
        let mut known = vec![("event_time", "event_time".to_owned())];
        list_fields(Kind::Record(self.dialect.event.shape), "data", &mut known);
        let wanted = format!("{}.{}", self.path, name.escape_debug());
        // The right name in the wrong object is as common as a wrong name.
        let nearest = known.into_iter().min_by_key(|(field, path)| {
            let respelt = |text: &str| text.replace('_', "").to_ascii_lowercase();
            let (name, field) = (respelt(name), respelt(field));
            let is_part = name.len() > 1 && field.ends_with(&name);
            let distance = strsim::osa_distance(&name, &field);
            (if is_part { distance.min(2) } else { distance }, strsim::osa_distance(&wanted, path))
        });
        let nearest = nearest.map(|(_, path)| path).unwrap_or_default();
        unknown(
            format!("{} has no field {wanted}. The nearest is {nearest}.", self.dialect.event.name),
            "Name each field as event.data does, in snake_case.".into(),
        )
    }
}

/// The name and the path of every field inside `kind`.
fn list_fields(kind: Kind, path: &str, fields: &mut Vec<(&'static str, String)>) {
    match kind {
        Kind::List(item) => list_fields(*item, &format!("{path}.0"), fields),
        Kind::Record(shape) | Kind::RecordOrText(shape) => {
            for field in shape.fields {
                let path = format!("{path}.{}", field.name);
                list_fields(field.kind, &path, fields);
                fields.push((field.name, path));
            }
        }
        _ => {}
    }
}

/// An example from the catalogue.
pub(super) fn input(example: &str) -> Input {
    if example == "null" { Input::Null } else { example.into() }
}

fn unknown(message: String, hint: String) -> ConfigurationError {
    ConfigurationError::new(ConfigurationCode::InvalidOption, message, hint)
}

fn describe(kind: Kind) -> &'static str {
    match kind {
        Kind::Amount => {
            "a decimal string such as \"170.50\", a Decimal or an integer. A float may have lost digits"
        }
        Kind::Id | Kind::Reference | Kind::Text => "text or an exact number",
        Kind::Choice(_) => "text",
        Kind::Time => "a datetime, a Date, or ISO 8601 text",
        Kind::Int => "an integer",
        Kind::Bool => "true or false",
        Kind::Any => "something that JSON can hold",
        Kind::List(_) => "a list",
        Kind::Tags | Kind::Record(_) | Kind::RecordOrText(_) => "a mapping of names to values",
    }
}
