// Two Workers in workerd take turns at the calls. They share one D1 database, kept in a folder.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { Miniflare } from "miniflare";

export async function openOnD1(client, folder, host) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("d1-worker.mjs", import.meta.url))],
    bundle: true,
    format: "esm",
    conditions: ["workerd"],
    loader: { ".wasm": "copy" },
    outdir: folder,
    write: false,
  });
  // The first is the entry.
  const modules = outputFiles.reverse().map(({ path, contents }) => ({
    type: path.endsWith(".wasm") ? "CompiledWasm" : "ESModule",
    path,
    contents,
  }));
  async function callHost(request) {
    const [name, argument] = await request.json();
    await host[name](argument);
    return new Response();
  }
  const names = ["first", "second"];
  const workers = names.map((name) => ({
    name,
    routes: [`*/${name}`],
    modules,
    modulesRoot: folder,
    bindings: { CLIENT: client, SECRET: host.secret },
    d1Databases: { DB: "shop" },
    serviceBindings: { HOST: callHost },
  }));
  const miniflare = new Miniflare({ cf: false, host: "127.0.0.1", d1Persist: folder, workers });
  const send = async (name, init) =>
    (await miniflare.dispatchFetch(`http://localhost/${name}`, init)).text();
  await send(names[0]);
  // What one Worker keeps, only that Worker can reuse.
  const next = (body) => (/"(keep|reuse)\b/.test(body) ? "first" : names.reverse()[0]);
  return (body) => send(next(body), { method: "POST", body });
}
