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

# `make release` leaves in release/ the tarball, a static program that was built from it, and their
# checksums. The name of the program says which machines it is for.
.PHONY: release
release: dist
	rm -rf release && mkdir release && cp $(distdir).tar.gz release
	cd release && tar xzf $(distdir).tar.gz
	cd release/$(distdir) && ./configure -q --with-curses CC='$(CC)' LDFLAGS='-static -s'
	$(MAKE) -C release/$(distdir) fogpath$(EXEEXT)
	cd release/$(distdir) && ./fogpath run maps/examples/detour.txt
	mv release/$(distdir)/fogpath$(EXEEXT) "release/$(distdir)-$$(uname -s)-$$(uname -m)"
	rm -rf release/$(distdir)
	cd release && sha256sum $(distdir)* >SHA256SUMS && cat SHA256SUMS

# An installed program must find the installed maps, and one without a screen must say so.
installcheck-local:
	cd / && '$(DESTDIR)$(bindir)/fogpath' run examples/detour.txt
if !HAVE_CURSES
	'$(DESTDIR)$(bindir)/fogpath' 2>&1 | grep 'has no screen'
endif

include $(srcdir)/man/pages.am
include $(srcdir)/maps/maps.am
include $(srcdir)/src/sources.am
include $(srcdir)/tests/tests.am
include $(srcdir)/tests/bench/bench.am
include $(srcdir)/tests/fuzz/fuzz.am
include $(srcdir)/tests/latency/latency.am
