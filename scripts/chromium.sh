#!/bin/sh
# Install Debian's Chromium for the workbench's tests where that is possible; otherwise say what to install.
for name in chromium chromium-browser google-chrome; do
    command -v "$name" >/dev/null && exit 0
done

if command -v apt-get >/dev/null; then
    [ "$(id -u)" -eq 0 ] && as_root="" || as_root="sudo -n"
    $as_root apt-get update -qq 2>/dev/null &&
        $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium >/dev/null &&
        exit 0
fi
echo "The workbench's browser tests need Chromium on PATH. On Debian, run: sudo apt-get install chromium"
