//! The SQL that the `schema` command prints, for people who keep their own migrations.

use super::{DIALECTS, Operation, SCHEMA_MARKER, TABLES, postgres};

pub const SCHEMA_DIALECTS: [&str; 4] = ["postgres", "mysql", "sqlite", "supabase"];

/// `SupabaseStore` calls each as `cashfree_webhooks_<operation>`, with all of these arguments.
const FUNCTIONS: [(Operation, &str); 4] = [
    (Operation::Claim, "text"),
    (Operation::Complete, "void"),
    (Operation::Release, "void"),
    (Operation::Clear, "void"),
];
const ARGUMENTS: [(&str, &str); 4] =
    [("namespace", "text"), ("key", "text"), ("token", "text"), ("milliseconds", "bigint")];

/// `None` if the dialect is not one of [`SCHEMA_DIALECTS`]. It is safe to run twice.
pub fn schema(dialect: &str) -> Option<String> {
    let statements = match dialect {
        "supabase" => supabase(),
        _ if SCHEMA_DIALECTS.contains(&dialect) => {
            let dialect = DIALECTS.iter().find(|known| known.name == dialect)?;
            TABLES.iter().flat_map(|(_, [_, create, _])| dialect.statements(*create)).collect()
        }
        _ => return None,
    };
    Some(statements.join(";\n\n").replace(SCHEMA_MARKER, "") + ";\n")
}

/// The functions run with their caller's rights, so they open nothing that the table does not.
fn supabase() -> Vec<String> {
    let names = FUNCTIONS.map(|(operation, _)| format!("cashfree_webhooks_{operation}")).join(", ");
    let grants = format!(
        "REVOKE ALL ON FUNCTION {names} FROM PUBLIC;

DO $$
DECLARE public_role name;
BEGIN
  FOR public_role IN SELECT rolname FROM pg_roles WHERE {} LOOP
    EXECUTE 'REVOKE ALL ON FUNCTION {names} FROM ' || public_role;
  END LOOP;
  IF to_regrole('service_role') IS NOT NULL THEN
    GRANT EXECUTE ON FUNCTION {names} TO service_role;
    GRANT SELECT, INSERT, UPDATE, DELETE ON {} TO service_role;
  END IF;
END $$",
        postgres::PUBLIC_ROLES,
        super::MARKS,
    );
    let mut statements = postgres::uncast(Operation::Create);
    statements.extend(FUNCTIONS.map(function));
    statements.extend([grants, "NOTIFY pgrst, 'reload schema'".into()]);
    statements
}

fn function((operation, result): (Operation, &str)) -> String {
    let arguments = ARGUMENTS.map(|(name, kind)| format!("p_{name} {kind}")).join(", ");
    let body = ARGUMENTS.iter().fold(postgres::uncast(operation).concat(), |sql, (name, _)| {
        sql.replace(&format!("{{{name}}}"), &format!("p_{name}"))
    });
    format!(
        "CREATE OR REPLACE FUNCTION cashfree_webhooks_{operation}(\n  {arguments}\n\
         ) RETURNS {result} LANGUAGE sql SET search_path FROM CURRENT AS $$\n  {body}\n$$"
    )
}
