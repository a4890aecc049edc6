# Sourced, in a subshell, to unpack Debian's packages. Needs no root, and installs nothing.

# `open_debian ARCH [EDIT]` fetches package lists of our own, as if nothing were installed. EDIT is
# a sed command for our copy of the machine's sources.
open_debian() {
  local cache=${XDG_CACHE_HOME:-$HOME/.cache}/cashfree-webhooks
  mkdir -p "$cache"
  debian_arch=$1
  debian_work=$(mktemp -d "$cache/apt.XXXXXX")
  trap 'rm -rf "$debian_work"' EXIT
  cd "$debian_work"
  mkdir -p lists/partial archives/partial sources
  touch status
  for list in /etc/apt/sources.list /etc/apt/sources.list.d/*; do
    [ ! -f "$list" ] || sed -E "${2:-}" "$list" >"sources/${list##*/}"
  done
  debian apt-get update || echo "apt-get update failed for some source; trying the others" >&2
}

debian() {
  "$1" -qq -o "Dir::State::Lists=$debian_work/lists" -o "Dir::State::Status=$debian_work/status" \
    -o "Dir::Cache=$debian_work" -o "Dir::Cache::Archives=$debian_work/archives" \
    -o "Dir::Etc::SourceParts=$debian_work/sources" -o Dir::Etc::SourceList=/dev/null \
    -o "APT::Architecture=$debian_arch" -o "APT::Architectures=$debian_arch" \
    -o "APT::Sandbox::User=$(id -un)" -o Debug::NoLocking=true "${@:2}"
}

# `unpack_debian FOLDER` makes the folder, whole or not at all, from what was downloaded.
unpack_debian() {
  find . -maxdepth 2 -name '*.deb' -print0 | xargs -0 -I{} dpkg -x {} root
  mv -T root "$1"
}
