// A user's project outside the checkout, with the packed tarball installed by npm.
import { execFile } from "node:child_process";
import {
  copyFileSync,
  cpSync,
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "../../support/processes.mjs";

export const OFFLINE = {
  WRANGLER_SEND_METRICS: "false",
  // Without its banner, wrangler does not look for a newer version.
  WRANGLER_HIDE_BANNER: "true",
  NEXT_TELEMETRY_DISABLED: "1",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
};

export async function run(program, args, { cwd, env } = {}) {
  try {
    const options = { cwd, env: { ...process.env, ...OFFLINE, ...env } };
    return await promisify(execFile)(program, args, options);
  } catch (error) {
    throw new Error(`${error.message}\n${error.signal ?? ""}${error.stdout}`);
  }
}

const temporary = [];
process.on("exit", () => {
  for (const directory of temporary) rmSync(directory, { recursive: true, force: true });
});

export function emptyDirectory() {
  temporary.push(mkdtempSync(join(tmpdir(), "cashfree-webhooks-")));
  return temporary.at(-1);
}

export function write(directory, name, text) {
  mkdirSync(dirname(join(directory, name)), { recursive: true });
  writeFileSync(join(directory, name), text);
}

/** Copies a file or a directory of the checkout. */
export function copy(from, directory, name) {
  const filter = (path) => !/[/\\]\.(next|wrangler|dev\.vars)$/.test(path);
  cpSync(ROOT + from, join(directory, name), { recursive: true, filter });
}

export async function newProject() {
  const directory = emptyDirectory();
  const { name, version } = JSON.parse(readFileSync(`${ROOT}package.json`));
  write(directory, "package.json", '{ "private": true }');
  const flags = ["--offline", "--no-audit", "--no-fund", "--no-update-notifier"];
  await run("npm", ["install", ...flags, `${ROOT}dist/${name}-${version}.tgz`], { cwd: directory });
  return directory;
}

function linkTree(from, to) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const paths = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) linkTree(...paths);
    else if (entry.isFile()) {
      try {
        linkSync(...paths);
      } catch {
        copyFileSync(...paths);
      }
    }
  }
}

/** Adds the tests' own copies of packages. Turbopack follows no symbolic link out of a project. */
export function addPackages(directory, names) {
  for (const name of names) {
    const [from, to] = [`${ROOT}tests`, directory].map((base) => join(base, "node_modules", name));
    if (!existsSync(from) || existsSync(to)) continue;
    linkTree(from, to);
    const { dependencies, optionalDependencies } = JSON.parse(readFileSync(`${from}/package.json`));
    addPackages(directory, Object.keys({ ...dependencies, ...optionalDependencies }));
  }
}
