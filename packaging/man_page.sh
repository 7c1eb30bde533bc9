#!/usr/bin/env bash
# Writes the man page from the program's own help, so that the two cannot differ. Usage: man_page.sh PROGRAM FILE.gz
set -euo pipefail
program=$1

# Turns "  name   meaning" lines into a list, and the usage line into a synopsis.
as_roff() {
    sed -E -e 's/\\/\\e/g' -e 's/-/\\-/g' -e '/^$/d' \
        -e 's/^Usage: (.*)/\\fB\1\\fR\n.PP/' \
        -e 's/^  ([^ ]+( [^ ]+)?) +(.*)/.TP\n\\fB\1\\fR\n\3/'
}

{
    cat <<PAGE
.TH PULSEWARD 1 "" "$("$program" --version)"
.SH NAME
pulseward \\- an open patient monitor
.SH SYNOPSIS
.B pulseward
.RI [ COMMAND "] [" OPTIONS ]
.SH DESCRIPTION
Pulseward is a bedside monitor, a nurses' station and a review desk.
With no arguments it monitors a simulated patient.
It is research software, not a certified medical device.
.SH COMMANDS
PAGE
    for command in $("$program" --help | sed -nE 's/^  ([a-z]+) .*/\1/p'); do
        echo ".SS $command"
        HOME='~' XDG_DATA_HOME='' "$program" "$command" --help | as_roff
    done
    cat <<'PAGE'
.SH EXIT STATUS
0 on success, 1 on a failure, and 2 on wrong usage.
.SH FILES
.TP
.I ~/.local/share/pulseward
Settings, pairing and stays.
.TP
.I /etc/default/pulseward
The options of the services pulseward\-bed and pulseward\-kiosk.
.TP
.I /usr/share/doc/pulseward
The manual.
PAGE
} | gzip -9n >"$2"
