//! Finds the secret.

use crate::arguments::Arguments;
use crate::encoding;
use crate::host::{Host, Stop};
use crate::problem::Problem;
use cashfree_webhooks::Verifier;

const VARIABLE: &str = "CASHFREE_WEBHOOK_SECRET";

pub const HOW_TO_GIVE: &str =
    "Set CASHFREE_WEBHOOK_SECRET, or name a file that holds only the secret with --secret-file.";

fn unusable(message: &str) -> Problem {
    Problem { code: "invalid_secret", ..Problem::usage(message, HOW_TO_GIVE) }
}

pub fn find(host: &mut Host, arguments: &Arguments) -> Result<String, Stop> {
    let secret = match &arguments.secret_file {
        Some(path) => from_file(host, path)?,
        None => host.secret_variable.clone().ok_or_else(|| unusable("There is no secret."))?,
    };
    Verifier::new(&secret).map_err(|error| unusable(error.message()))?;
    Ok(secret)
}

fn from_file(host: &mut Host, path: &str) -> Result<String, Stop> {
    // Not its path, which may be the secret itself, given by mistake.
    let name = "the secret file";
    let bytes = encoding::decode(&host.read(path, name)?, name)?.bytes;
    let text = String::from_utf8(bytes).map_err(|_| unusable("The secret file is not text."))?;
    if text.contains(VARIABLE) {
        return Err(unusable("The secret file sets a variable, as a .env file does.").into());
    }
    if text.trim().contains(['\n', '\r']) {
        return Err(unusable("The secret file has more than one line.").into());
    }
    Ok(text)
}
