//! Imports point one way.

use std::fs;
use std::path::{Path, PathBuf};

/// Each may use only those before it.
const LAYERS: [&str; 12] = [
    "error",
    "body",
    "value",
    "catalogue",
    "event",
    "read",
    "verify",
    "receive",
    "incident",
    "orders",
    "reconcile",
    "testing",
];

fn files(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| files(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

#[test]
fn no_folder_uses_a_later_one() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for file in files(root.clone()).into_iter().filter(|file| *file != root.join("lib.rs")) {
        let top = file.strip_prefix(&root).unwrap().iter().next().unwrap().to_str().unwrap();
        let place = LAYERS.iter().position(|layer| *layer == top.trim_end_matches(".rs"));
        let place = place.unwrap_or_else(|| panic!("{top} has no place in the order"));
        let text = fs::read_to_string(&file).unwrap();
        for later in &LAYERS[place + 1..] {
            assert!(!text.contains(&format!("crate::{later}")), "{file:?} uses {later}");
        }
    }
}
