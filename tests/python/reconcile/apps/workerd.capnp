using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  sockets = [(name = "http", http = (), service = "main")],
  services = [
    (name = "main", worker = (
      # From before `fetch` had the option `cache`.
      compatibilityDate = "2024-01-01",
      modules = [
        (name = "shop.js", esModule = embed "shop.js"),
        (name = "main.wasm", wasm = embed "main.wasm"),
        (name = "reconcile.wasm", wasm = embed "reconcile.wasm"),
      ],
    )),
    (name = "internet", network = (allow = ["local"])),
  ],
);
