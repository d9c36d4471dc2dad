#!/bin/sh
# Builds the benchmark with whichever baselines this machine has, and runs it. For `make bench`.
# The baselines are looked for here, not by configure, since the program never needs them.
# shellcheck disable=SC2086 # commands and flags are lists of words
set -eu

top=$1
shift
here=$top/tests/bench
out=bench.d
COMPILE="$COMPILE -I$top/src -I$top/tests -D_XOPEN_SOURCE=700"
CXX=${CXX:-c++}
rm -rf $out
mkdir $out

has_header() { echo "#include <$2>" | $1 -E - >/dev/null 2>&1; }

baselines=
if has_header "$CC" libtcod/path.h; then
    baselines="-DHAVE_LIBTCOD $here/libtcod.c -ltcod"
else
    echo "skipped: libtcod is not installed (Debian: libtcod-dev)"
fi

if has_header "$CXX -x c++" boost/graph/astar_search.hpp; then
    $CXX $CFLAGS -DNDEBUG -I"$top/tests" -c "$here/boost_graph.cpp" -o $out/boost_graph.o
    baselines="$baselines -DHAVE_BOOST_GRAPH $out/boost_graph.o -lstdc++"
else
    echo "skipped: Boost.Graph is not installed (Debian: libboost-graph-dev and g++)"
fi

$COMPILE "$here/main.c" "$here/classics.c" "$here/fog.c" "$here/known.c" "$here/scale.c" \
    $baselines libfogpath.a $LIBS -o $out/bench
cd $out
exec ./bench "$@"
