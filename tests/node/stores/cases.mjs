// Runs one of the shared cases. It needs nothing from Node, so that workerd can run it too.
function expect(actual, expected, step) {
  if (actual !== expected) throw new Error(`${JSON.stringify(step)} gave ${actual}`);
}

export async function runCase(store, steps) {
  const prefix = crypto.randomUUID().replaceAll("-", "");
  for (const step of steps) {
    const [action, key, ...rest] = step;
    if (action === "wait") {
      await new Promise((resolve) => setTimeout(resolve, key * 1000));
    } else if (action === "race") {
      const [length] = rest;
      const claims = Array.from({ length }, (_, i) => store.claim(prefix + key, `racer${i}`, 600));
      const answers = (await Promise.all(claims)).sort();
      expect(answers.join(), `${"busy,".repeat(length - 1)}claimed`, step);
    } else if (action === "claim") {
      const [token, lease, expected] = rest;
      expect(await store.claim(prefix + key, token, lease), expected, step);
    } else {
      await store[action](prefix + key, ...rest);
    }
  }
}
