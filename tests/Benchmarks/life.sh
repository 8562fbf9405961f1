#!/bin/bash
# Processor time of a whole 'life fit' of 100 000 rows, plots and report included. Usage: life.sh PATH-TO-COORDSIM
set -euo pipefail
coordsim=$1
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

# Weibull lives of shape 2, withdrawals at random, and for each life an interval of its own around it.
awk 'BEGIN {
    srand(1); print "life,time,status,sound,found,stress"
    for (i = 0; i < 100000; i++) {
        life = 1000 * sqrt(-log(1 - rand())) + 1e-3; left = 3000 * rand() + 1e-3
        sound = life * (0.99 - 0.1 * rand()); found = life * (1.01 + 0.1 * rand())
        printf "%.7g,%.7g,%d,%.7g,%.7g,%d\n", life, life < left ? life : left, life < left, sound, found,
            4 + i % 4
    }
}' > "$folder/lives.csv"
head -21 "$folder/lives.csv" > "$folder/few.csv"

fit() {
    local TIMEFORMAT="%R s elapsed, %U s user, %S s system: $*"
    time "$coordsim" life fit "$folder/$1" "${@:2}" --out "$folder/out" > /dev/null 2> "$folder/warnings"
}

fit few.csv --time life
fit lives.csv --time life
fit lives.csv --time time --failed status=1
fit lives.csv --time time --failed status=1 --method rank-x
fit lives.csv --time life --method moments
fit lives.csv --time found --after sound
fit lives.csv --time time --failed status=1 --stress stress --law power --at 2
