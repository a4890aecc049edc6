//! Imports point one way.

use std::fs;
use std::path::{Path, PathBuf};

/// Each may use only those before it.
const LAYERS: [&str; 19] = [
    "terminal",
    "problem",
    "encoding",
    "url",
    "arguments",
    "help",
    "host",
    "secret",
    "request",
    "saved",
    "events",
    "schema",
    "sample",
    "sign",
    "verify",
    "send",
    "probes",
    "check",
    "inbox",
];

fn files(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| files(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

/// The modules that `crate::one` and `crate::{one, two}` name.
fn imports(text: &str) -> impl Iterator<Item = &str> {
    let is_in_name = |letter: char| letter.is_alphanumeric() || letter == '_';
    text.split("crate::").skip(1).flat_map(move |path| {
        let group = path.strip_prefix('{').and_then(|group| group.split(';').next());
        let names = group.unwrap_or(path).split(move |letter| !is_in_name(letter));
        names.take(if group.is_some() { usize::MAX } else { 1 })
    })
}

#[test]
fn no_module_uses_a_later_one() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for file in files(root.clone()).into_iter().filter(|file| *file != root.join("lib.rs")) {
        let top = file.strip_prefix(&root).unwrap().iter().next().unwrap().to_str().unwrap();
        let place = LAYERS.iter().position(|layer| *layer == top.trim_end_matches(".rs"));
        let place = place.unwrap_or_else(|| panic!("{top} has no place in the order"));
        for used in imports(&fs::read_to_string(&file).unwrap()) {
            assert!(!LAYERS[place + 1..].contains(&used), "{file:?} uses {used}");
        }
    }
}
