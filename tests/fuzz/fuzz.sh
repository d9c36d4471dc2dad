#!/bin/sh
# Builds the readers with libFuzzer, ASan and UBSan, and fuzzes them. For `make fuzz`.
# An input that fails is kept as fuzz.d/crash-*; `fuzz.d/readers FILE` repeats it.
# shellcheck disable=SC2086 # flags are lists of words
set -eu

top=$(cd "$1" && pwd)
CLANG=${CLANG:-clang}
flags="-std=c11 -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
    -DCHECKS_COSTLY_INVARIANTS=1
    -I$PWD -I$top/src -D_XOPEN_SOURCE=700 -DFOGPATH_MAPS_DIR=\"\""
command -v "$CLANG" >/dev/null || {
    echo "make fuzz needs clang with libFuzzer (Debian: clang libclang-rt-dev)" >&2
    exit 2
}
rm -rf fuzz.d/corpus
mkdir -p fuzz.d/corpus
cd fuzz.d

# Only the readers are built anew. What they call in the searches comes from the usual library.
src=$top/src
find "$src/base" "$src/grid" "$src/formats" "$src/judge/trace" "$src/judge/trail.c" \
    "$src/judge/results" \
    "$src/lab/rows.c" "$src/lab/saved_studies.c" "$src/lab/shard_check.c" \
    "$src/search/spec.c" "$top/tests/fuzz/readers.c" -name '*.c' |
    xargs -P 2 -n 8 "$CLANG" $flags -fsanitize=fuzzer-no-link -c
"$CLANG" $flags -fsanitize=fuzzer -o readers ./*.o ../libfogpath.a -lm -lpthread

# Each line of seeds.txt is one input, as a format of printf(1).
count=0
grep -v '^#' "$top/tests/fuzz/seeds.txt" | while IFS= read -r seed; do
    count=$((count + 1))
    # shellcheck disable=SC2059
    printf "$seed" >corpus/seed-$count
done
{ printf r0 && ../fogpath run --format csv "$top/maps/examples/ties.txt"; } >corpus/run
{ printf r0 && ../fogpath compare -a forward -a adaptive --per-map --format csv \
    "$top/maps/examples/ties.txt"; } >corpus/compare
# A trace's input has its SPEC and its map before it, so that the fuzzer varies those too.
count=0
for map in '0.H.\n.H..\n...$\n' '0.#\nH..\n.H$\n' '1 1\n4 3\n3 2\n2 1 1\n3 2 1\n'; do
    for spec in forward backward adaptive forward,sense=bump backward,weight=2 dstar-lite astar \
        theta theta,reopen astar,no-squeeze cell-astar,corners=any dijkstra bfs dfs greedy; do
        count=$((count + 1))
        # shellcheck disable=SC2059
        { printf "t0$spec\n$map%%%%\n" && printf "$map" |
            ../fogpath run -a $spec --trace --log --path - 2>/dev/null; } >corpus/trace-$count || true
    done
done

./readers -seed="${SEED:-1}" -runs="${RUNS:-50000}" -max_len=2048 -timeout=20 corpus >log 2>&1 || {
    tail -n 60 log
    exit 1
}
tail -n 1 log
