mapsdir = $(pkgdatadir)/maps

AM_CPPFLAGS = -I$(srcdir)/src -I$(srcdir)/tests -D_XOPEN_SOURCE=700 -DFOGPATH_MAPS_DIR='"$(mapsdir)"'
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
