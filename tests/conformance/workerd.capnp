using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [(name = "main", worker = (
    compatibilityDate = "2025-01-01",
    modules = [
      (name = "worker.js", esModule = embed "worker.js"),
      (name = "main.wasm", wasm = embed "main.wasm"),
    ],
  ))],
  sockets = [(name = "http", http = (), service = "main")],
);
