#!/bin/sh
# Times 'coordsim run' on one waveform table of 1 GB, and on many small ones. It needs awk and GNU time.
#   tests/Benchmarks/waveforms.sh PATH-TO-COORDSIM [FOLDER]
# A FOLDER is kept, and its tables are used again.
set -eu
program=$(realpath "$1")
if [ $# -gt 1 ]; then folder=$2; else folder=$(mktemp -d); trap 'rm -r "$folder"' EXIT; fi
cd "$folder"

# Three phases at 50 Hz with 2 kV of noise, every 20 ns, and an impulse of 900 kV on the first.
table() {
    awk -v rows="$1" 'BEGIN {
        print "time [us],Ua [kV],Ub [kV],Uc [kV]"
        for (i = 0; i < rows; i++) {
            t = i / 50; age = t - rows / 100; angle = t * 3.14159265e-4; noise = 4 * rand() - 2
            surge = age > 0 && age < 200 ? 933 * (exp(-age / 68.2) - exp(-age / 0.405)) : 0
            printf "%.2f,%.5f,%.5f,%.5f\n", t, 340 * sin(angle) + noise + surge, 340 * sin(angle - 2.094) + noise, 340 * sin(angle + 2.094)
        }
    }'
}

run() {
    cat > s.yaml <<END
coordsim: 1
strengths: { s: { lightning: { u50: 1100 kV$2 } } }
insulation: { a: { strength: s }, b: { strength: s }, ab: { strength: s } }
events:
  g: { class: lightning, per_year: 1, samples: $1, stress: { a: { column: Ua }, b: { column: Ub }, ab: { column: Ua, minus: Ub } } }
END
    /usr/bin/time -f "$1$2: %e s, %U + %S s of processor time, %M kB" "$program" run s.yaml --out result > screen.txt
}

[ -f long.csv ] || table 24700000 > long.csv
table 2000 > short.csv
for count in 100 1000 3000; do
    mkdir -p $count
    for i in $(seq $count); do cp short.csv "$count/r$i.csv"; done
    run "$count/r*.csv" ""
done
run long.csv ""
run long.csv ", crests: each"
run long.csv ", criterion: { leader: air-gap }"
