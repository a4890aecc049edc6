"""Headless Chromium: the machine's own, or else Debian's, unpacked into the cache."""

import contextlib
import os

from playwright.sync_api import sync_playwright

from .services import downloads

QUIET = ["gpu", "quic", "background-networking", "component-update", "sync"]
ONLY_LOOPBACK = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"


@contextlib.contextmanager
def chromium(folder):
    program, env = downloads.installed("chromium"), dict(os.environ)
    if not program:
        root = downloads.debian("chromium", "chromium-common", "fonts-dejavu-core")
        program, env = root / "usr/lib/chromium/chromium", downloads.with_libraries(root)
        env["LD_LIBRARY_PATH"] = os.pathsep.join(
            [env.get("LD_LIBRARY_PATH", str(root)), *map(str, root.glob("usr/lib/*/pulseaudio"))]
        )
        # The machine may have no fonts of its own.
        fonts = f"<dir>{root}/usr/share/fonts</dir><cachedir>{folder}</cachedir>"
        prefer = "<prefer><family>DejaVu Sans</family></prefer>"
        sans = f"<alias><family>sans-serif</family>{prefer}</alias>"
        (folder / "fonts.conf").write_text(f"<fontconfig>{fonts}{sans}</fontconfig>")
        env["FONTCONFIG_FILE"] = str(folder / "fonts.conf")
    flags = [ONLY_LOOPBACK, *(f"--disable-{name}" for name in QUIET)]
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=program, args=flags, env=env) as browser,
    ):
        yield browser
