# shellcheck shell=bash
# Completes pulseward's commands and options from its own help. Anything else is a file.
_pulseward() {
    local program=$1 word=$2 before=$3 command=bedside choices=
    if ((COMP_CWORD > 1)) && [[ ${COMP_WORDS[1]} != -* ]]; then
        command=${COMP_WORDS[1]}
    fi
    if [[ $word == -* ]]; then
        choices="--help $("$program" "$command" --help 2>/dev/null | sed -nE 's/^  (--[a-z0-9-]+).*/\1/p')"
    elif ((COMP_CWORD == 1)); then
        choices=$("$program" --help 2>/dev/null | sed -nE 's/^  ([a-z]+) .*/\1/p')
    elif [[ $before == --scenario ]]; then
        choices=$("$program" simulate --list 2>/dev/null | sed -nE 's/^ *([a-z-]+) .*/\1/p')
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _pulseward pulseward
