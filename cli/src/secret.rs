//! Finds the secrets.

use crate::arguments::{Arguments, HOW_TO_GIVE_SECRET};
use crate::encoding;
use crate::host::{Host, Stop};
use crate::problem::Problem;
use cashfree_webhooks::Verifier;

const VARIABLE: &str = "CASHFREE_WEBHOOK_SECRET";

fn unusable(message: &str) -> Problem {
    Problem { code: "invalid_secret", ..Problem::usage(message, HOW_TO_GIVE_SECRET) }
}

/// One secret or more, in the order given.
pub fn all(host: &mut Host, arguments: &Arguments) -> Result<Vec<String>, Stop> {
    let files = arguments.secret_files.iter().map(|path| from_file(host, path));
    let mut secrets = files.collect::<Result<Vec<_>, _>>()?;
    if secrets.is_empty() {
        secrets.push(host.secret_variable.clone().ok_or_else(|| unusable("There is no secret."))?);
    }
    for secret in &secrets {
        Verifier::new(secret).map_err(|error| unusable(error.message()))?;
    }
    Ok(secrets)
}

/// The secret to sign with, and a note if there was a choice.
pub fn for_signing(host: &mut Host, arguments: &Arguments) -> Result<(String, Vec<String>), Stop> {
    let mut secrets = all(host, arguments)?;
    let note = "A delivery has one signature, so only the last --secret-file was used.";
    let notes = Vec::from_iter((secrets.len() > 1).then(|| note.to_owned()));
    Ok((secrets.pop().unwrap_or_default(), notes))
}

fn from_file(host: &mut Host, path: &str) -> Result<String, Stop> {
    // Not its path, which may be the secret itself, given by mistake.
    let name = "the secret file";
    let bytes = encoding::decode(&host.read(path, name)?, name)?.bytes;
    let text = String::from_utf8(bytes).map_err(|_| unusable("The secret file is not text."))?;
    let lines = || text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
    let variables: Vec<_> = lines().filter_map(assignment).collect();
    if !variables.is_empty() {
        return Ok(from_variables(&variables)?);
    }
    if text.trim().starts_with('{') && text.contains("\":") {
        return Err(unusable("The secret file is JSON, and not the secret alone.").into());
    }
    if lines().count() > 1 {
        return Err(unusable("The secret file has more than one line.").into());
    }
    Ok(text)
}

/// A line of a `.env`, shell or YAML file: the name in capitals, and the value as it is written.
fn assignment(line: &str) -> Option<(String, &str)> {
    let prefixes = ["export ", "set ", "$env:"];
    let line = prefixes.iter().find_map(|prefix| line.strip_prefix(prefix)).unwrap_or(line);
    let (name, value) = line.split_once(['=', ':'])?;
    let (name, capitals) = (name.trim(), name.trim().to_ascii_uppercase());
    let is_word = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_.-".contains(&byte));
    // A secret may have an equals sign of its own, as Base64 does at its end.
    let is_name = (name == capitals && name.contains('_')) || names_a_secret(&capitals);
    let is_padding = !value.is_empty() && value.bytes().all(|byte| byte == b'=');
    let may_be_base64 = is_padding || (value.is_empty() && name != capitals);
    (is_word && is_name && !may_be_base64).then_some((capitals, value.trim()))
}

fn names_a_secret(name: &str) -> bool {
    name.contains("SECRET") || name.ends_with("KEY")
}

fn from_variables(variables: &[(String, &str)]) -> Result<String, Problem> {
    let is_cashfrees = |name: &str| name.contains("CASHFREE") || name.starts_with("CF_");
    // Among several, a bare SECRET_KEY is the framework's.
    let may_be_it =
        |name: &str| names_a_secret(name) && (is_cashfrees(name) || variables.len() == 1);
    let has_ours = variables.iter().any(|(name, _)| name == VARIABLE);
    let chosen = variables.iter().filter(|(name, _)| match has_ours {
        true => name == VARIABLE,
        false => may_be_it(name),
    });
    let hint = format!("Set {VARIABLE} in it once, or name a file that holds the secret alone.");
    let refuse =
        |what| Problem { hint: hint.clone(), ..unusable(&format!("The secret file {what}.")) };
    match chosen.collect::<Vec<_>>().as_slice() {
        [] => {
            Err(refuse("sets variables, as a .env file does, but none named as Cashfree's secret"))
        }
        [(_, value)] => match shlex::split(value).as_deref() {
            Some([]) => Err(refuse("sets the secret to nothing")),
            // Loaders of .env files disagree on what these mean.
            Some([secret]) if !value.contains(['$', '\\', '`']) => Ok(secret.clone()),
            _ => Err(refuse("sets the secret with a space, a $, a backslash or an open quote")),
        },
        _ => Err(refuse("sets more than one variable that could be Cashfree's secret")),
    }
}
