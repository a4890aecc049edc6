// Runs vectors through the package. It imports nothing, so any JavaScript runtime can load it.

function bodyOf(vector) {
  const bytes =
    vector.body_base64 === undefined
      ? new TextEncoder().encode(vector.body)
      : Uint8Array.from(atob(vector.body_base64), (character) => character.charCodeAt(0));
  const body = new Uint8Array(Math.max(bytes.length, vector.padded_to ?? 0)).fill(0x20);
  body.set(bytes);
  return body;
}

function outcomeOf(library, vector) {
  const { tolerance, max_body_bytes: maxBodyBytes } = vector.options;
  try {
    const options = { source: vector.source, tolerance, maxBodyBytes };
    const verifier = new library.Verifier(vector.secrets, options);
    const event = verifier.verify(bodyOf(vector), vector.headers, { now: new Date(vector.now_ms) });
    return { event: JSON.parse(JSON.stringify(event)) };
  } catch (error) {
    if (error instanceof library.VerificationError || error instanceof library.ConfigurationError) {
      return { error: error.code, message: error.message, hint: error.hint };
    }
    throw new Error(`${vector.name}: ${error}`, { cause: error });
  }
}

function withSortedKeys(_key, value) {
  if (value === null || typeof value !== "object" || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function isExpected(vector, outcome) {
  if (vector.error) {
    return (
      outcome.error === vector.error && vector.hint.every((part) => outcome.hint.includes(part))
    );
  }
  const text = (event) => JSON.stringify(event, withSortedKeys);
  return !vector.event || text(outcome.event) === text(vector.event);
}

/** `library` is the package's exports. `failures` names each vector with an unexpected outcome. */
export function run(library, vectors) {
  const outcomes = vectors.map((vector) => outcomeOf(library, vector));
  const failed = vectors.filter((vector, index) => !isExpected(vector, outcomes[index]));
  const failures = failed.map((vector) => vector.name);
  return { engine: library.engine, count: outcomes.length, failures, outcomes };
}
