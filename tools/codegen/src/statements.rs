//! The store format, as Python modules and a TypeScript module.

use crate::{NOTICE, each, quoted};
use cashfree_webhooks::Source;
use cashfree_webhooks::internal::receive::store::{self, DIALECTS, Dialect, Operation};

const PYTHON_HEADER: &str = "# ruff: noqa: E501\n# fmt: off\n";

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").replace("( ", "(").replace(" )", ")")
}

/// The text around each parameter, the parameters' names, and whether it gives rows. A MongoDB
/// command is cut alike, so that a host fills it by writing each value as JSON.
fn statement(dialect: &Dialect, template: &str) -> (String, String, bool) {
    let is_command = dialect.name == "mongodb";
    let marked =
        |name: &str| if is_command { format!("\"{{{name}}}\"") } else { format!("{{{name}}}") };
    let known = store::TEXT_PARAMETERS.iter().chain(&store::INTEGER_PARAMETERS);
    let text = known
        .fold(one_line(template), |text, name| text.replace(&marked(name), &format!("\0{name}\0")));
    assert!(is_command || !text.contains(['{', '%', '?']), "a client would misread {text}");
    let gives_rows = is_command
        || (text.starts_with("SELECT") && !text.contains(" INTO @"))
        || text.contains("AS answer");
    let parts = text.split('\0');
    (quoted(parts.clone().step_by(2), ", "), quoted(parts.skip(1).step_by(2), ", "), gives_rows)
}

/// The members of a dictionary or an object, with `write` for each statement.
fn operations(dialect: &Dialect, write: fn(String, String, bool) -> String) -> String {
    each(Operation::ALL, |operation| {
        let statements = each(dialect.statements(*operation), |template| {
            let (pieces, names, gives_rows) = statement(dialect, &template);
            format!("        {},\n", write(pieces, names, gives_rows))
        });
        format!("    \"{operation}\": [\n{statements}    ],\n")
    })
}

fn errors(Dialect { errors, .. }: &Dialect) -> String {
    let classes = [
        ("missing_table", errors.missing_table),
        ("locked", errors.locked),
        ("conflict", errors.conflict),
        ("lost", errors.lost),
        ("unfit", errors.unfit),
    ];
    let members =
        each(classes, |(class, codes)| each(codes, |code| format!("{code:?}: {class:?}, ")));
    format!("{{{}}}", members.trim_end_matches(", "))
}

fn lua() -> String {
    each(store::REDIS, |(operation, script)| {
        format!("    {operation:?}: {:?},\n", one_line(script))
    })
}

fn constants() -> [(&'static str, String); 12] {
    [
        ("MEMORY_RETENTION", store::MEMORY_RETENTION.to_string()),
        ("DURABLE_RETENTION", store::DURABLE_RETENTION.to_string()),
        ("MAX_RETENTION", store::MAX_RETENTION.to_string()),
        ("DEFAULT_TIMEOUT", store::DEFAULT_TIMEOUT.to_string()),
        ("DEFAULT_NAMESPACE", format!("{:?}", store::DEFAULT_NAMESPACE)),
        ("NAMESPACE_PATTERN", format!("{:?}", store::NAMESPACE_PATTERN)),
        ("NAMESPACE_RULE", format!("{:?}", store::NAMESPACE_RULE)),
        ("REDIS_PREFIX", format!("{:?}", store::REDIS_PREFIX)),
        ("PAGE_SIZE", store::PAGE_SIZE.to_string()),
        ("SWEEP_EVERY", store::SWEEP_EVERY.to_string()),
        ("SCHEMA_MARKER", format!("{:?}", store::SCHEMA_MARKER)),
        ("SOURCES", format!("[{}]", quoted(Source::ALL, ", "))),
    ]
}

/// The members of a dictionary or an object: each table's operations by their job.
fn tables() -> String {
    each(store::TABLES, |(table, [check, create, clear])| {
        format!(
            "    \"{table}\": {{\"check\": \"{check}\", \"create\": \"{create}\", \"clear\": \"{clear}\"}},\n"
        )
    })
}

const TROUBLES: [&str; 5] = ["missing_table", "locked", "conflict", "lost", "unfit"];

/// A package's files by name. Each dialect is a module, so that a process loads only its own.
pub fn python() -> Vec<(String, String)> {
    let package = format!(
        "# {NOTICE}\n{PYTHON_HEADER}\nfrom typing import Literal\n\n{}\nREDIS = {{\n{}}}\n\n\
         Operation = Literal[{}]\nTrouble = Literal[{}]\nValues = dict[str, str | int]\n\
         # The text around each parameter, the parameters' names, and whether it gives rows.\n\
         Statement = tuple[list[str], list[str], bool]\n\n\
         TABLES: dict[str, dict[str, Operation]] = {{\n{}}}\n",
        each(constants(), |(name, value)| format!("{name} = {value}\n")),
        lua(),
        quoted(Operation::ALL, ", "),
        quoted(TROUBLES, ", "),
        tables(),
    );
    let write = |pieces, names, gives_rows| {
        format!("([{pieces}], [{names}], {})", if gives_rows { "True" } else { "False" })
    };
    let modules = DIALECTS.iter().map(|dialect| {
        let module = format!(
            "# {NOTICE}\n{PYTHON_HEADER}\nfrom . import Operation, Statement, Trouble\n\nFIX = {:?}\n\
             ERRORS: dict[str, Trouble] = {}\n\
             OPERATIONS: dict[Operation, list[Statement]] = {{\n{}}}\n",
            dialect.errors.fix,
            errors(dialect),
            operations(dialect, write),
        );
        (format!("{}.py", dialect.name), module)
    });
    modules.chain([("__init__.py".into(), package)]).collect()
}

pub fn typescript() -> String {
    let dialects = each(&DIALECTS, |dialect| {
        format!(
            "\nexport const {}: Dialect = {{\n  name: {:?},\n  fix: {:?},\n  errors: {},\n  operations: {{\n{}  }},\n}};\n",
            dialect.name.to_uppercase(),
            dialect.name,
            dialect.errors.fix,
            errors(dialect),
            operations(dialect, |pieces, names, gives_rows| format!(
                "[[{pieces}], [{names}], {gives_rows}]"
            )),
        )
    });
    format!(
        "// {NOTICE}\n\n{}\nexport const REDIS = {{\n{}}} as const;\n\n\
         export const TABLES = {{\n{}}} as const;\n\n\
         export type Operation = {};\nexport type Parameter = {};\nexport type Trouble = {};\n\
         export type Statement = readonly [around: readonly string[], parameters: readonly Parameter[], givesRows: boolean];\n\n\
         export interface Dialect {{\n  readonly name: {};\n  readonly fix: string;\n  \
         readonly errors: Readonly<Record<string, Trouble>>;\n  \
         readonly operations: Readonly<Record<Operation, readonly Statement[]>>;\n}}\n{dialects}",
        each(constants(), |(name, value)| format!("export const {name} = {value};\n")),
        lua(),
        tables(),
        quoted(Operation::ALL, " | "),
        quoted(store::TEXT_PARAMETERS.iter().chain(&store::INTEGER_PARAMETERS), " | "),
        quoted(TROUBLES, " | "),
        quoted(DIALECTS.iter().map(|dialect| dialect.name), " | "),
    )
}
