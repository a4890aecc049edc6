//! The text of `--help`.

use crate::arguments::{Command, Grammar};

const OVERVIEW: &str = "\
Test and debug Cashfree Payments webhooks on your own machine. Independent of Cashfree.

Usage: cashfree-webhooks COMMAND [OPTIONS]

Commands:
  events          List the event types of each source
  sample TYPE     Print a realistic body
  sign [FILE]     Sign a body, and print its headers or a curl line
  verify [FILE]   Verify a body or a saved request, or diagnose why it is refused
  send TYPE URL   Post a signed sample, or a file's body, to your endpoint
  check URL       Audit your endpoint with good and bad deliveries
  schema          Print the SQL that creates the stores' tables
  inbox APP ...   List, run or drain the events that your receiver's inbox holds

Options:
  --json          Print the result, or the error, as one line of JSON
  -h, --help      Show help; after a command, its options and examples
  -V, --version   Show the version

The secret comes from CASHFREE_WEBHOOK_SECRET or --secret-file, never from an argument.
The exit code is 0 for success, 1 for a refusal or a failure, and 2 for wrong usage.

Examples:
  cashfree-webhooks send PAYMENT_SUCCESS_WEBHOOK http://127.0.0.1:8000/webhook
  cashfree-webhooks check http://127.0.0.1:8000/webhook
  cashfree-webhooks verify request.http";

const OPTIONS: [(&str, &str); 16] = [
    ("--source NAME", "The Cashfree product"),
    ("--type TYPE", "The event to send (default: the source's first)"),
    ("--set PATH=VALUE", "Change a field of event.data; may be repeated"),
    ("--curl URL", "Print a curl line that posts the exact bytes to URL"),
    ("-H, --header LINE", "A header as 'Name: value', or @FILE of them; may be repeated"),
    ("--entry NUMBER", "Which delivery, from 1, of a file that holds several"),
    ("--tolerance SECONDS", "Refuse a timestamp further than this from now"),
    ("--now TIME", "Take this as the time: epoch seconds, milliseconds or ISO 8601"),
    ("--timeout SECONDS", "How long to wait for each reply (default: 10)"),
    ("--secret-file FILE", "Read the secret from FILE, not from CASHFREE_WEBHOOK_SECRET"),
    ("--dialect NAME", "postgres, mysql, sqlite or supabase"),
    ("--page NUMBER", "For list: which 100 entries (default: 1)"),
    ("--limit NUMBER", "For drain: the most entries to run (default: 100)"),
    ("--max-age SECONDS", "For summary: fail if an entry is older than this"),
    ("--json", "Print the result, or the error, as one line of JSON"),
    ("-h, --help", "Show this help"),
];

fn about(command: Command) -> (&'static str, &'static [&'static str]) {
    match command {
        Command::Events => (
            "Lists the event types of each source, or of one.",
            &["events", "events --source payouts"],
        ),
        Command::Sample => (
            "Prints a realistic, unsigned body. It needs no secret.",
            &[
                "sample PAYMENT_SUCCESS_WEBHOOK --set order.order_id=order_7",
                "sample TRANSFER_SUCCESS --source payouts",
            ],
        ),
        Command::Sign => (
            "Signs the bytes of FILE, or of standard input, and prints the headers. For a source\n\
             that signs inside the body, it prints the signed body.",
            &["sign body.json", "sign body.json --curl http://127.0.0.1:8000/webhook"],
        ),
        Command::Verify => (
            "Verifies FILE, or standard input: a body with -H headers, or a request saved as HTTP,\n\
             a curl command, a HAR file, a Lambda event, or a tunnel's or request catcher's JSON.\n\
             Prints the event, or the refusal and the mistake under which the signature matches.\n\
             A saved delivery is usually old, so its age is reported but not refused, unless\n\
             --tolerance or --now is given. --now alone allows 300 seconds.\n\
             --secret-file may be repeated, and each secret is tried.",
            &[
                "verify request.http",
                "verify request.http --now 2026-03-02T11:04:05+05:30",
                "verify body.json -H @headers.txt",
            ],
        ),
        Command::Send => (
            "Posts a signed sample to URL and prints the reply. Redirects are not followed.\n\
             The sample's ids are the same each time, so a handler that drops duplicates runs\n\
             again only when --set changes them. In place of TYPE, a file's path or - sends\n\
             that body, or the body of that saved request, signed afresh.",
            &[
                "send PAYMENT_SUCCESS_WEBHOOK http://127.0.0.1:8000/webhook",
                "send PAYMENT_FAILED_WEBHOOK http://127.0.0.1:8000/webhook --set \
                 payment.cf_payment_id=7",
                "send body.json http://127.0.0.1:8000/webhook",
            ],
        ),
        Command::Check => (
            "Audits your own endpoint. Sends a valid delivery, a ping, a forged delivery, an\n\
             unsigned one, a duplicate and a 42-minute-old retry, and judges each reply.\n\
             The handler will see these test events. Their ids are new on each run.",
            &[
                "check http://127.0.0.1:8000/webhook",
                "check http://127.0.0.1:8000/payouts --source payouts --type TRANSFER_SUCCESS",
            ],
        ),
        Command::Schema => (
            "Prints the SQL that creates the stores' tables, for your own migrations. It is safe\n\
             to run twice. supabase gives the table and the functions that SupabaseStore calls.",
            &["schema --dialect postgres", "schema --dialect supabase"],
        ),
        Command::Inbox => (
            "Loads your app and works on its receiver's inbox. APP is module:receiver for the\n\
             wheel's command, and file.mjs:receiver for npm's. ACTION is one of:\n\
             \n  list          List the entries and why they wait, oldest first\
             \n  show KEY      Print one with its event, which has the customer's details\
             \n  run KEY       Run one now, even if it is dead or not yet due\
             \n  drain         Run those that are due, and fail if any does\
             \n  discard KEY   Delete one without running it\
             \n  summary       Count them by reason, and give the age of the oldest",
            &[
                "inbox shop:receiver drain",
                "inbox shop:receiver run payments:PAYMENT_SUCCESS_WEBHOOK:77:SUCCESS",
                "inbox shop:receiver summary --max-age 900",
            ],
        ),
    }
}

fn default_source(command: Command) -> &'static str {
    match command {
        Command::Events => " (default: all of them)",
        Command::Sample | Command::Send | Command::Check => {
            " (default: payments, or the one with TYPE)"
        }
        _ => " (default: payments)",
    }
}

pub fn text(grammar: Option<&Grammar>) -> String {
    let Some(Grammar { command, name, operands, options }) = grammar else {
        return OVERVIEW.to_owned();
    };
    let (summary, examples) = about(*command);
    let usage = [&[*name], *operands, &["[OPTIONS]"]].concat().join(" ");
    let mut text = format!("{summary}\n\nUsage: cashfree-webhooks {usage}\n\nOptions:\n");
    for (spelling, meaning) in OPTIONS {
        let is_taken = |word| options.contains(&word) || matches!(word, "--json" | "--help");
        if spelling.split(' ').any(is_taken) {
            let default = if spelling == "--source NAME" { default_source(*command) } else { "" };
            text += &format!("  {spelling:<22}{meaning}{default}\n");
        }
    }
    text += "\nExamples:";
    examples.iter().fold(text, |text, example| text + "\n  cashfree-webhooks " + example)
}
