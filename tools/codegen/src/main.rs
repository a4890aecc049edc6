//! Writes what is generated from the core's declarations. Run it from the repository's root.
//!
//! `codegen` rewrites the files, `codegen --check` fails if one is out of date, and
//! `codegen --schema` prints the catalogue as JSON, for tests.

mod python;
mod receiver;
mod reference;
mod schema;
mod statements;
mod steps;
mod typescript;

use std::process::ExitCode;
use std::{fs, io};

pub const NOTICE: &str = "Generated from the core by `make generate`. Do not edit.";

const PYTHON: &str = "bindings-python/cashfree_webhooks";
const TYPESCRIPT: &str = "bindings-node/ts/generated";

/// A file, with the lines between `# generated: name` and `# end generated` replaced.
fn with_region(path: String, name: &str, content: &str) -> io::Result<(String, String)> {
    let text = fs::read_to_string(&path)?;
    let opening = format!("# generated: {name}\n");
    let missing = || io::Error::other(format!("{path} has no region {name}"));
    let (before, rest) = text.split_once(&opening).ok_or_else(missing)?;
    let closing = rest.find("# end generated").ok_or_else(missing)?;
    let after = &rest[rest[..closing].trim_end_matches(' ').len()..];
    Ok((path, [before, &opening, content, after].concat()))
}

fn files() -> io::Result<Vec<(String, String)>> {
    let mut files = vec![
        (format!("{PYTHON}/events.pyi"), python::events()),
        with_region(format!("{PYTHON}/_types.pyi"), "names", &python::names())?,
        with_region(format!("{PYTHON}/_native.pyi"), "verifier", &python::verifier())?,
        (format!("{PYTHON}/_receiver/typed_routes.pyi"), receiver::python_routes()),
        (format!("{TYPESCRIPT}/events.ts"), typescript::events()),
        (format!("{TYPESCRIPT}/records.ts"), typescript::records()),
        (format!("{TYPESCRIPT}/constants.ts"), typescript::constants()),
        ("docs/events.md".into(), reference::page()),
        (format!("{PYTHON}/_steps.py"), steps::python()),
        (format!("{TYPESCRIPT}/steps.ts"), steps::typescript()),
        (format!("{TYPESCRIPT}/statements.ts"), statements::typescript()),
    ];
    let in_package = |(name, text)| (format!("{PYTHON}/stores/_statements/{name}"), text);
    files.extend(statements::python().into_iter().map(in_package));
    Ok(files)
}

fn main() -> io::Result<ExitCode> {
    let mode = std::env::args().nth(1);
    if mode.as_deref() == Some("--schema") {
        println!("{:#}", schema::catalogue());
        return Ok(ExitCode::SUCCESS);
    }
    let mut exit = ExitCode::SUCCESS;
    for (path, content) in files()? {
        if fs::read_to_string(&path).is_ok_and(|current| current == content) {
            continue;
        }
        if mode.is_some() {
            eprintln!("{path} is out of date; run `make generate`");
            exit = ExitCode::FAILURE;
        } else {
            fs::write(path, content)?;
        }
    }
    Ok(exit)
}

/// Each item in quotes, with `separator` between.
pub fn quoted(items: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    items
        .into_iter()
        .map(|item| format!("{:?}", item.to_string()))
        .collect::<Vec<_>>()
        .join(separator)
}

/// The concatenation of `write` for each item.
pub fn each<T>(items: impl IntoIterator<Item = T>, write: impl FnMut(T) -> String) -> String {
    items.into_iter().map(write).collect()
}
