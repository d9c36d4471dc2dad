#!/bin/sh
# Builds the readers with libFuzzer, ASan and UBSan, and fuzzes them. For `make fuzz`.
# An input that fails is kept as fuzz.d/crash-*; `fuzz.d/readers FILE` repeats it.
# shellcheck disable=SC2086 # flags are lists of words
set -eu

top=$(cd "$1" && pwd)
CLANG=${CLANG:-clang}
flags="-std=c11 -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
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
find "$src/base" "$src/grid" "$src/formats" "$src/judge/trace" \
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
count=0
for spec in forward backward adaptive astar theta theta,reopen cell-astar dfs forward,sense=bump; do
    { printf t%s $count && printf '0.H.\n.H..\n...$\n' |
        ../fogpath run -a $spec --trace --log --path -; } >corpus/trace-$count
    count=$((count + 1))
done

./readers -seed="${SEED:-1}" -runs="${RUNS:-50000}" -max_len=2048 -timeout=20 corpus >log 2>&1 || {
    tail -n 60 log
    exit 1
}
tail -n 1 log
