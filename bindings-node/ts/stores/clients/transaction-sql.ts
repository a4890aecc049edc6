// Finds BEGIN, COMMIT and ROLLBACK in what a handler sends, and puts other statements there.
import type { Dialect } from "../../generated/statements.js";

export type Verb = "begin" | "commit" | "rollback";
type Substitute = (verb: Verb) => string;

const MENTION = /\b(begin|start|commit|end|rollback|abort)\b/i;
const NOISE = String.raw`(\s+(work|transaction))?(\s+and(\s+no)?\s+chain)?`;
const MODE = String.raw`(\s+(deferred|immediate|exclusive|work|transaction|isolation|read)\b.*)?`;
const VERBS: readonly [Verb, RegExp][] = /* @__PURE__ */ (() => [
  ["begin", new RegExp(String.raw`^(begin|start\s+transaction)${MODE}$`, "is")],
  ["commit", new RegExp(`^(commit|end)${NOISE}$`, "i")],
  ["rollback", new RegExp(`^(rollback|abort)${NOISE}$`, "i")],
])();

const COMMENT = /--.*|\/\*[\s\S]*?\*\//g;
/** Semicolons, and the comments, strings and quoted names in which one does not count. */
const STANDARD =
  /;|--.*|\/\*[\s\S]*?\*\/|\be'(?:[^'\\]|\\[\s\S]|'')*'|'[^']*'|"[^"]*"|`[^`]*`|(\$\w*\$)[\s\S]*?\1/gi;
const WITH_BACKSLASHES =
  /;|(?:--\s|#).*|\/\*[\s\S]*?\*\/|'(?:[^'\\]|\\[\s\S])*'|"(?:[^"\\]|\\[\s\S])*"|`[^`]*`/g;

function statementsIn(sql: string, dialect: Dialect): string[] {
  const tokens = sql.matchAll(dialect.name === "mysql" ? WITH_BACKSLASHES : STANDARD);
  const ends = [...tokens].filter(([token]) => token === ";").map(({ index }) => index);
  return [-1, ...ends].map((start, place) => sql.slice(start + 1, ends[place]));
}

function rewriteText(sql: string, dialect: Dialect, substitute: Substitute): string {
  if (!MENTION.test(sql)) return sql;
  const statements = statementsIn(sql, dialect);
  const words = statements.map((statement) => statement.replace(COMMENT, " ").trim());
  // Among other statements, END may close the body of a trigger.
  const isAlone = words.filter(Boolean).length === 1;
  const rewritten = words.map((text, place) => {
    const [verb] = VERBS.find(([, pattern]) => pattern.test(text)) ?? [];
    return verb && (isAlone || !/^end$/i.test(text)) ? substitute(verb) : statements[place];
  });
  return rewritten.join(";");
}

/**
 * `query` is SQL in any form that a client takes: text, a template, or an object with `sql` or
 * `text`. It comes back as the same value unless it has to change.
 */
export function rewrite(query: unknown, dialect: Dialect, substitute: Substitute): unknown {
  if (typeof query === "string") return rewriteText(query, dialect, substitute);
  if (typeof query !== "object" || query === null) return query;
  const isTemplate = Array.isArray(query) && "raw" in query && query.length === 1;
  const text = isTemplate ? query[0] : (Object(query).text ?? Object(query).sql);
  if (typeof text !== "string") return query;
  const sql = rewriteText(text, dialect, substitute);
  if (sql === text) return query;
  if (isTemplate) return Object.assign([sql], { raw: [sql] });
  const changed = Object.getOwnPropertyDescriptors({ ...query, sql, text: sql });
  return Object.create(Object.getPrototypeOf(query), changed);
}
