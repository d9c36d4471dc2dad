AC_INIT([fogpath], [0.2.0])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_SRCDIR([src/cli/main.c])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_SEARCH_LIBS([sqrt], [m])
AC_SEARCH_LIBS([pthread_create], [pthread], [], [AC_MSG_ERROR([POSIX threads are missing])])

dnl FOG_TRY_FLAG(FLAG): add FLAG to FOG_CFLAGS if the compiler takes it.
AC_DEFUN([FOG_TRY_FLAG], [
  fog_saved=$CFLAGS
  CFLAGS="$CFLAGS -Werror $1"
  AC_COMPILE_IFELSE([AC_LANG_SOURCE([[int flag;]])], [FOG_CFLAGS="$FOG_CFLAGS $1"])
  CFLAGS=$fog_saved])

dnl A fused multiply-add rounds differently, which would make counts depend on the processor.
FOG_TRY_FLAG([-std=c11 -ffp-contract=off -fno-math-errno])
dnl So does the x87, which 32-bit x86 uses unless told otherwise.
AC_CHECK_DECL([__i386__], [FOG_TRY_FLAG([-msse2 -mfpmath=sse])])
FOG_TRY_FLAG([-Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes])
FOG_TRY_FLAG([-Wformat=2 -Wno-format-nonliteral -Wvla -Wwrite-strings])
AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [FOG_CFLAGS="$FOG_CFLAGS -Werror"])
AC_SUBST([FOG_CFLAGS])

dnl The screen is optional: course machines often lack the ncurses headers.
AC_ARG_WITH([curses], [AS_HELP_STRING([--without-curses], [build everything but the screen])])
have_curses=no
AS_IF([test "$with_curses" != no], [
  AC_CHECK_HEADERS([ncursesw/curses.h curses.h], [have_curses=headers; break])
  AS_IF([test $have_curses = headers], [
    have_curses=no
    AC_SEARCH_LIBS([setupterm], [tinfow tinfo ncursesw ncurses])
    AC_SEARCH_LIBS([wadd_wch], [ncursesw ncurses], [have_curses=yes])])])
AS_IF([test $have_curses = yes],
  [AC_DEFINE([HAVE_CURSES], [1], [Define to build the screen.])],
  [test "$with_curses" = yes], [AC_MSG_ERROR([ncursesw was asked for and is missing])])
AM_CONDITIONAL([HAVE_CURSES], [test $have_curses = yes])

dnl Only `make check` needs Check.
AC_CHECK_HEADER([check.h], [have_check=yes], [have_check=no])
CHECK_LIBS=`pkg-config --libs check 2>/dev/null || echo -lcheck`
AC_SUBST([CHECK_LIBS])
AM_CONDITIONAL([HAVE_CHECK], [test $have_check = yes])

AC_CONFIG_HEADERS([config.h])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT

AS_IF([test $have_curses = no], [AC_MSG_NOTICE([
  Building without the screen, which needs the ncursesw headers; README names the package.
  Every other command works; start with `fogpath run'.])])
