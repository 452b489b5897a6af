#!/bin/sh
# Install what WeasyPrint needs from the system where that is possible; otherwise say what to install.
python=$1
packages="libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core fonts-liberation"

if command -v apt-get >/dev/null; then
    installed=$(dpkg-query -W -f '${db:Status-Status}\n' $packages 2>/dev/null | grep -c '^installed')
    [ "$installed" -eq "$(echo $packages | wc -w)" ] && exit 0
    [ "$(id -u)" -eq 0 ] && as_root="" || as_root="sudo -n"
    $as_root apt-get update -qq 2>/dev/null &&
        $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $packages >/dev/null && exit 0
    echo "For PDF output, run: sudo apt-get install $packages"
elif ! "$python" -c "import weasyprint" >/dev/null 2>&1; then
    command -v brew >/dev/null && brew install pango && exit 0
    echo "For PDF output, install Pango and harfbuzz-subset with your system's package manager."
fi
