//! Turns declarations into static tables and into typed Rust views.

/// Declares open enums.
macro_rules! choices {
    ($($(#[doc = $doc:literal])+ $name:ident { $($value:ident),* $(,)? })*) => {$(
        $(#[doc = $doc])+
        ///
        /// Compare it with the constants; a value that Cashfree adds later passes through.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $name<'a>(pub(crate) &'a str);

        #[allow(non_upper_case_globals, missing_docs)]
        impl<'a> $name<'a> {
            $(pub const $value: Self = Self(stringify!($value));)*

            pub(crate) const CHOICES: &'static crate::value::shape::Choices = &crate::value::shape::Choices {
                name: stringify!($name),
                values: &[$(stringify!($value)),*],
            };

            /// The value as text.
            pub fn as_str(self) -> &'a str {
                self.0
            }
        }
    )*};
}

/// Declares objects. A field is `name | other_name: kind required = "example"`, where only the
/// name and the kind are needed.
macro_rules! shapes {
    ($($(#[doc = $doc:literal])+ $name:ident {
        $($field:ident $(| $other:ident)*: $kind:ident $(($($of:tt)+))? $($required:ident)? $(= $example:literal)?,)*
    })*) => {$(
        $(#[doc = $doc])+
        #[derive(Debug, Clone, Copy, PartialEq, Default)]
        pub struct $name<'a>(pub(crate) crate::Object<'a>);

        #[allow(missing_docs)]
        impl<'a> $name<'a> {
            pub(crate) const SHAPE: &'static crate::value::shape::Shape = {
                static SHAPE: crate::value::shape::Shape = crate::value::shape::Shape {
                    name: stringify!($name),
                    #[cfg(feature = "testing")]
                    doc: concat!($($doc),+),
                    fields: &[$(crate::value::shape::Field {
                        name: shapes!(@name $field),
                        other_names: &[$(stringify!($other)),*],
                        kind: shapes!(@kind $kind $($($of)+)?),
                        is_required: shapes!(@is $($required)?),
                        #[cfg(feature = "testing")]
                        example: shapes!(@option $($example)?),
                    }),*],
                };
                &SHAPE
            };

            /// The same object by name, with any fields that are not declared.
            pub fn fields(self) -> crate::Object<'a> {
                self.0
            }

            $(pub fn $field(self) -> shapes!(@output [$($required)?] 'a $kind $($($of)+)?) {
                let value = self.0.declared(shapes!(@name $field)).unwrap_or_default();
                shapes!(@finish [$($required)?] shapes!(@view value $kind $($($of)+)?))
            })*
        }
    )*};

    (@name r#type) => { "type" };
    (@name $field:ident) => { stringify!($field) };
    (@is) => { false };
    (@is required) => { true };
    (@option) => { None };
    (@option $example:literal) => { Some($example) };
    (@finish [] $view:expr) => { $view };
    // An event whose required field is missing is `UNKNOWN`, so the default is never seen.
    (@finish [required] $view:expr) => { $view.unwrap_or_default() };

    (@kind id) => { crate::value::shape::Kind::Id };
    (@kind reference) => { crate::value::shape::Kind::Reference };
    (@kind text) => { crate::value::shape::Kind::Text };
    (@kind amount) => { crate::value::shape::Kind::Amount };
    (@kind time) => { crate::value::shape::Kind::Time };
    (@kind int) => { crate::value::shape::Kind::Int };
    (@kind bool) => { crate::value::shape::Kind::Bool };
    (@kind tags) => { crate::value::shape::Kind::Tags };
    (@kind any) => { crate::value::shape::Kind::Any };
    (@kind choice $of:ident) => { crate::value::shape::Kind::Choice($of::CHOICES) };
    (@kind record $of:ident) => { crate::value::shape::Kind::Record($of::SHAPE) };
    (@kind record_or_text $of:ident) => { crate::value::shape::Kind::RecordOrText($of::SHAPE) };
    (@kind list $kind:ident $($of:ident)?) => { crate::value::shape::Kind::List(&shapes!(@kind $kind $($of)?)) };

    (@output [] $($type:tt)+) => { Option<shapes!(@type $($type)+)> };
    (@output [required] $($type:tt)+) => { shapes!(@type $($type)+) };
    (@type $a:lifetime amount) => { crate::Amount<$a> };
    (@type $a:lifetime time) => { crate::Time<$a> };
    (@type $a:lifetime int) => { i64 };
    (@type $a:lifetime bool) => { bool };
    (@type $a:lifetime tags) => { crate::Object<$a> };
    (@type $a:lifetime any) => { crate::Value<$a> };
    (@type $a:lifetime record_or_text $of:ident) => { super::RecordOrText<$a, $of<$a>> };
    (@type $a:lifetime list $($item:ident)+) => { Vec<shapes!(@type $a $($item)+)> };
    (@type $a:lifetime $record_or_choice:ident $of:ident) => { $of<$a> };
    (@type $a:lifetime $text:ident) => { &$a str };

    (@view $value:ident amount) => { shapes!(@pick $value Amount) };
    (@view $value:ident time) => { shapes!(@pick $value Time) };
    (@view $value:ident int) => { shapes!(@pick $value Int) };
    (@view $value:ident bool) => { shapes!(@pick $value Bool) };
    (@view $value:ident tags) => { shapes!(@pick $value Object) };
    (@view $value:ident any) => { Some($value).filter(|value| *value != crate::Value::Null) };
    (@view $value:ident choice $of:ident) => { $value.as_str().map($of) };
    (@view $value:ident record $of:ident) => { shapes!(@pick $value Object).map($of) };
    (@view $value:ident record_or_text $of:ident) => {
        shapes!(@view $value record $of).map(super::RecordOrText::Record).or($value.as_str().map(super::RecordOrText::Text))
    };
    (@view $value:ident list $($item:ident)+) => {
        shapes!(@pick $value List).map(|list| list.iter().filter_map(|item| shapes!(@view item $($item)+)).collect())
    };
    (@view $value:ident $text:ident) => { $value.as_str() };
    (@pick $value:ident $variant:ident) => {
        if let crate::Value::$variant(inner) = $value { Some(inner) } else { None }
    };
}

/// Declares every event, by family:
/// `Variant("TYPE" | "OTHER_SPELLING"): Shape, Basis, id IDENTITY, key KEY`, then if needed
/// `, status STATUS, older Layout, sample { "path" = "example" }`.
macro_rules! events {
    ($($family:ident {$(
        #[doc = $doc:literal]
        $variant:ident($name:literal $(| $other:literal)*): $shape:ident, $basis:ident, id $identity:expr,
        key $key:expr $(, status $status:expr)? $(, older $layout:ident)?
        $(, sample { $($path:literal = $example:literal),* $(,)? })?;
    )*})*) => {
        /// An event's payload. Each variant is one type of one product.
        #[derive(Debug, Clone, Copy, PartialEq)]
        #[non_exhaustive]
        pub enum Data<'a> {
            $($(
                #[doc = concat!("`", $name, "`:", $doc)]
                $variant($shape<'a>),
            )*)*
            /// A type that this release does not know, or one whose required field is unreadable.
            Unknown(crate::Object<'a>),
        }

        pub(super) enum Index {
            $($($variant,)*)*
        }

        impl<'a> Data<'a> {
            pub(crate) fn new(declaration: Option<&super::EventType>, data: crate::Object<'a>) -> Self {
                match declaration.map(|declaration| declaration.index) {
                    $($(Some(index) if index == Index::$variant as usize => Self::$variant($shape(data)),)*)*
                    _ => Self::Unknown(data),
                }
            }
        }

        /// Every declared event.
        pub static EVENTS: &[super::EventType] = &[$($(super::EventType {
            index: Index::$variant as usize,
            #[cfg(feature = "testing")]
            variant: stringify!($variant),
            family: super::family::Family::$family,
            name: $name,
            other_names: &[$($other),*],
            shape: $shape::SHAPE,
            identity: $identity,
            key: &$key,
            status: events!(@status $($status)?),
            basis: super::declaration::Basis::$basis,
            older_layout: events!(@layout $($layout)?),
            #[cfg(feature = "testing")]
            doc: $doc,
            #[cfg(feature = "testing")]
            examples: &[$($(($path, $example)),*)?],
        },)*)*];
    };
    (@status) => { None };
    (@status $status:expr) => { Some(&$status) };
    (@layout) => { None };
    (@layout $layout:ident) => { Some(super::declaration::OlderLayout::$layout) };
}
