//! An attempt's state as text, since JavaScript holds no handle. Each field is one character.

use crate::request::Request;
use cashfree_webhooks::internal::receive::{
    Code, Database, EventKind, Facts, Handlers, Happened, InboxMode, Nesting, Routing, Stage,
    State, StoreKind, Via, event_kind,
};
use cashfree_webhooks::{ConfigurationError, Event};
use std::str::Bytes;

pub trait Packed: Sized {
    fn pack(self, text: &mut String);
    fn unpack(text: &mut Bytes<'_>) -> Option<Self>;

    fn packed(self) -> String {
        let mut text = String::new();
        self.pack(&mut text);
        text
    }
}

/// Takes an argument that an earlier reply gave.
pub fn unpacked<T: Packed>(request: &mut Request<'_>) -> Result<T, ConfigurationError> {
    T::unpack(&mut request.text().bytes())
        .ok_or_else(|| ConfigurationError::invalid_option("the step", "one that the core gave"))
}

/// The share of an attempt's facts that comes with its event or its entry.
#[derive(Clone, Copy)]
pub struct ArrivalFacts {
    pub event: EventKind,
    pub has_former_mark: bool,
    pub has_shared_mark: bool,
    pub needs_own_handler: bool,
    pub has_outlived_marks: bool,
}

impl ArrivalFacts {
    pub fn of(event: Option<&Event>) -> Self {
        Self {
            event: event.map_or(EventKind::Damaged, event_kind),
            has_former_mark: event.is_some_and(|event| event.former_key().is_some()),
            has_shared_mark: event.is_some_and(|event| event.shared_key().is_some()),
            needs_own_handler: false,
            has_outlived_marks: false,
        }
    }
}

impl Packed for u8 {
    fn pack(self, text: &mut String) {
        text.push(char::from(b'0' + self));
    }

    fn unpack(text: &mut Bytes<'_>) -> Option<Self> {
        text.next()?.checked_sub(b'0')
    }
}

impl Packed for bool {
    fn pack(self, text: &mut String) {
        u8::from(self).pack(text);
    }

    fn unpack(text: &mut Bytes<'_>) -> Option<Self> {
        Some(u8::unpack(text)? == 1)
    }
}

impl<A: Packed, B: Packed> Packed for (A, B) {
    fn pack(self, text: &mut String) {
        self.0.pack(text);
        self.1.pack(text);
    }

    fn unpack(text: &mut Bytes<'_>) -> Option<Self> {
        Some((A::unpack(text)?, B::unpack(text)?))
    }
}

macro_rules! packed_enums {
    ($($name:ident),*) => {$(
        impl Packed for $name {
            fn pack(self, text: &mut String) {
                (self as u8).pack(text);
            }

            fn unpack(text: &mut Bytes<'_>) -> Option<Self> {
                Self::ALL.get(usize::from(u8::unpack(text)?)).copied()
            }
        }
    )*};
}

macro_rules! packed_struct {
    ($name:ident: $($field:ident),*) => {
        impl Packed for $name {
            fn pack(self, text: &mut String) {
                $(self.$field.pack(text);)*
            }

            fn unpack(text: &mut Bytes<'_>) -> Option<Self> {
                Some(Self { $($field: Packed::unpack(text)?),* })
            }
        }
    };
}

packed_enums!(
    Code, Database, EventKind, Happened, InboxMode, Nesting, Routing, Stage, StoreKind, Via
);
packed_struct!(ArrivalFacts: event, has_former_mark, has_shared_mark, needs_own_handler,
    has_outlived_marks);
packed_struct!(Handlers: for_its_type, for_its_intended_type, for_every_event, for_some_type);
packed_struct!(Facts: store, database, is_driver, inbox, via, nesting, routing, event,
    has_former_mark, has_shared_mark, needs_own_handler, has_outlived_marks, sweeps);
packed_struct!(State: facts, stage, mark, unsettled, code, ended_by, reruns, has_run_handlers,
    is_joined, has_remade_tables, uses_spare_key, has_saved_after_failure, is_entry_forgotten, reports);
