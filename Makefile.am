mapsdir = $(pkgdatadir)/maps

# These must come before any system header, so they cannot live in config.h. Strict POSIX hides
# SIGWINCH on macOS, and 32-bit systems otherwise fail on large files and inode numbers.
features = -D_XOPEN_SOURCE=700 -D_DARWIN_C_SOURCE -D_FILE_OFFSET_BITS=64

AM_CPPFLAGS = -I$(srcdir)/src -I$(srcdir)/tests $(features) -DFOGPATH_MAPS_DIR='"$(mapsdir)"'
AM_CFLAGS = $(FOG_CFLAGS)
ARFLAGS = cr

bin_PROGRAMS = fogpath
fogpath_SOURCES = src/cli/main.c
fogpath_LDADD = libfogpath.a

noinst_LIBRARIES = libfogpath.a
libfogpath_a_SOURCES = $(engine_sources)
if HAVE_CURSES
libfogpath_a_SOURCES += $(screen_sources)
endif

EXTRA_DIST = bootstrap src/README
EXTRA_PROGRAMS =
CLEANFILES = $(EXTRA_PROGRAMS)

include $(srcdir)/man/pages.am
include $(srcdir)/maps/maps.am
include $(srcdir)/src/sources.am
include $(srcdir)/tests/tests.am
include $(srcdir)/tests/bench/bench.am
include $(srcdir)/tests/fuzz/fuzz.am
include $(srcdir)/tests/latency/latency.am
