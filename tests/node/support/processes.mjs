// Servers in child processes, on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** The path of a command that the tests' packages install. */
export const bin = (name) => `${ROOT}tests/node_modules/.bin/${name}`;

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

export async function waitUntil(condition, what, seconds = 120) {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(50)) {
    const result = await condition();
    if (result) return result;
  }
  throw new Error(`gave up waiting for ${what}`);
}

function isListening(port) {
  const probe = connect(port, "127.0.0.1");
  return once(probe, "connect")
    .then(
      () => true,
      () => false,
    )
    .finally(() => probe.destroy());
}

/** Starts `command`, which gets its port as `{port}` and as PORT. Call `stop` when done. */
export async function serve(command, { env, cwd, port: chosen } = {}) {
  const port = chosen ?? (await freePort());
  const [program, ...args] = command.map((part) => part.replaceAll("{port}", port));
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, PORT: port, ...env },
    detached: true,
  });
  let output = "";
  let hasEnded = false;
  const record = (chunk) => {
    output += chunk;
  };
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", record);
  const ended = once(child, "close")
    .catch(record)
    .then(() => {
      hasEnded = true;
    });
  const stop = async () => {
    if (!hasEnded) process.kill(-child.pid, "SIGKILL");
    await ended;
  };
  try {
    await waitUntil(() => {
      if (hasEnded) throw new Error(`${program} exited:\n${output}`);
      return isListening(port);
    }, `${program} to listen`);
  } catch (error) {
    await stop();
    throw error;
  }
  return { port, url: `http://127.0.0.1:${port}`, process: child, output: () => output, stop };
}
